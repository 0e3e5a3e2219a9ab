using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Makes the <see cref="Completion"/> of a prefix. That is read more loosely only if it leads nowhere, or the grammar
/// asks for that.
/// </summary>
internal sealed class Completer
{
    private readonly Request request;
    private readonly Workspace workspace;
    private readonly PrefixCharts charts;
    private readonly bool mayLoosen;
    private readonly bool beginsLoose;

    private Completer(Request request, Workspace workspace, PrefixCharts charts)
    {
        this.request = request;
        this.workspace = workspace;
        this.charts = charts;
        mayLoosen = Loosening.IsAllowed(request.Grammar, request.Pretokenized);
        beginsLoose = mayLoosen && request.Grammar.Has(GrammarTraits.LoosePunctuation | GrammarTraits.LooseAccents);
    }

    public static Completion Complete(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        using var charts = new BorrowedCharts();
        return new Completer(request, workspace, charts).Make(ranksNow: false);
    }

    /// <summary>Kept charts will soon hold another text, so the items cannot wait to be ranked.</summary>
    public static Completion Complete(Request request, KeptCharts charts)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        return new Completer(request, workspace, charts).Make(ranksNow: true);
    }

    private Completion Make(bool ranksNow)
    {
        var words = CompleteAt(beginsLoose ? Matching.Loose : Matching.Exact);
        if (words.LeadsNowhere && mayLoosen && !beginsLoose)
        {
            words = CompleteAt(Matching.Loose);
        }

        if (words.LeadsNowhere && words.HoldsBack)
        {
            words = CompleteAt(Matching.LastResort);
        }

        bool isComplete = words.IsComplete || (mayLoosen && IsSentenceAtOtherLevel());
        var ranking = new CompletionRanking(words.Request, words.Viable);
        if (ranksNow)
        {
            ranking.WeighIn(charts.ForPrefix(words.Request.Matching));
        }

        var next = words.Next();
        var edits = new CompletionItems(words.Request, words.Viable, Endings(words.Request));
        return new(Array.AsReadOnly(next.Spellings), edits.Suggestions, () => edits.Ranked(ranking), isComplete);
    }

    private ViableWords CompleteAt(Matching level) => new(request.At(level), workspace, charts, PrefixEnd.Anywhere);

    /// <summary>
    /// It tries the levels that <see cref="Loosening"/> does. The exact one has been tried already, unless completion
    /// began at the loose one.
    /// </summary>
    private bool IsSentenceAtOtherLevel()
    {
        if (beginsLoose && charts.Recognize(ScanAt(Matching.Exact), workspace))
        {
            return true;
        }

        var loose = ScanAt(Matching.Loose);
        return (workspace.Scanner.IsLoosened && charts.Recognize(loose, workspace))
            || (workspace.Scanner.HoldsBack && charts.Recognize(ScanAt(Matching.LastResort), workspace));
    }

    private Request ScanAt(Matching level)
    {
        var leveled = request.At(level);
        workspace.Scan(leveled, ScanPurpose.Sentence);
        return leveled;
    }

    /// <summary>The next words that would be written against the last word of the prefix, in ordinal order.</summary>
    private string[] Endings(Request leveled)
    {
        bool endsInWord = request.Input.Text is [.., char last] && !char.IsWhiteSpace(last);
        bool mayHaveEndings = endsInWord && request.Grammar.Has(GrammarTraits.JoinsWords);
        return mayHaveEndings ? new ViableWords(leveled, workspace, charts, PrefixEnd.AtSeam).Next().Spellings : [];
    }
}
