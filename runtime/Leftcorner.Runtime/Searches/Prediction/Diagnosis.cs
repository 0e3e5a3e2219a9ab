using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Explains a rejected text by its longest viable prefix: the longest beginning that some sentence shares, and what
/// could have followed it.
/// </summary>
internal sealed class Diagnosis
{
    private readonly Request request;
    private readonly Workspace workspace;
    private readonly PrefixCharts charts;
    private readonly ErrorSites sites;

    // The latest place that is known to follow a viable prefix, and what can stand there, once that is known.
    private ErrorSite site;
    private Expectation? expectation;

    private Diagnosis(Request request, Workspace workspace, PrefixCharts charts)
    {
        this.request = request;
        this.charts = charts;
        this.workspace = workspace;
        sites = new(request, workspace);
        site = sites.Reached[0];
    }

    public static ParseError Explain(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        using var charts = new BorrowedCharts();
        try
        {
            return new Diagnosis(request, workspace, charts).Run();
        }
        catch (ParseLimitException limit)
        {
            return new(limit);
        }
    }

    private ParseError Run()
    {
        FindLastViableSite();
        GoOnIntoPhrase();
        var expected = expectation ?? ExpectationAt(site) ?? new([], mayEnd: false);
        if (site.Word is null)
        {
            return ErrorWording.Unfinished(site.Offset, expected);
        }

        int[] symbols = site.Placeholder is { } placeholder ? [placeholder] : sites.SymbolsAt(site);
        bool isKnown = symbols.Length > 0;
        return ErrorWording.WrongWord(
            isKnown ? ParseErrorKind.UnexpectedWord : ParseErrorKind.UnknownWord,
            site,
            expected,
            OpenWordWithWrongValue(symbols, expected),
            Suggest(site.Word, isKnown, expected),
            request.Grammar.Settings.Case
        );
    }

    /// <summary>
    /// A binary search. The chart reads on past a clash of values until the phrase that has it ends, so the last place
    /// may be too far. It is usually right, so it is tried first. The tries share one chart.
    /// </summary>
    private void FindLastViableSite()
    {
        int good = 0;
        int bad = sites.Reached.Count;
        for (int tried = bad - 1; tried > good; tried = (good + bad) / 2)
        {
            var found = ExpectationAt(sites.Reached[tried]);
            bool isRuledOut = found is { MayEnd: false, Words: [] };
            if (isRuledOut)
            {
                bad = tried;
            }
            else
            {
                good = tried;
                expectation = found;
            }
        }

        site = sites.Reached[good];
    }

    /// <summary>The next words may be the beginning of a listed phrase, which the chart never sees.</summary>
    private void GoOnIntoPhrase()
    {
        int reached = site.Offset + (site.Placeholder is null ? 0 : site.Word!.Length);
        foreach (var later in sites.InPhrases)
        {
            if (later.Offset <= reached)
            {
                continue;
            }

            if (ExpectationAt(later) is not { Words.Count: > 0 } found)
            {
                return;
            }

            site = later;
            expectation = found;
        }
    }

    /// <summary>Null if trying every next word passes a limit that the text itself did not.</summary>
    private Expectation? ExpectationAt(ErrorSite place)
    {
        try
        {
            var prefix = request.For(request.Input.Before(place.Offset));
            var end = place.IsAtSeam ? PrefixEnd.AtSeam : PrefixEnd.AfterWord;
            return new ViableWords(prefix, workspace, charts, end).Next();
        }
        catch (ParseLimitException)
        {
            return null;
        }
    }

    /// <summary>If the word is an open word that is expected there, only its value can be at fault.</summary>
    private string? OpenWordWithWrongValue(int[] symbols, Expectation expected)
    {
        foreach (int symbol in symbols)
        {
            string name = GrammarWords.Of(request.Grammar)[symbol].Spelling;
            if (symbol >= request.Grammar.FirstOpenWord && Array.Exists(expected.Spellings, word => word == name))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The nearest expected word. For an unknown word, any known one will do.</summary>
    private ListedWord? Suggest(string found, bool isKnown, Expectation expected)
    {
        var slips = new Slips(new TextPieces().KeyOf(found, request.Grammar.Settings.Case));
        foreach (var word in expected.Words)
        {
            if (!Vocabulary.IsInBrackets(word.Spelling))
            {
                slips.Consider(word);
            }
        }

        try
        {
            if (slips.Nearest is null && !isKnown)
            {
                new Vocabulary(request.Code, workspace.Budget).ShowTo(slips);
            }

            return slips.Nearest;
        }
        catch (ParseLimitException)
        {
            // The place of an error is worth giving even if no budget is left to suggest a word.
            return null;
        }
    }
}
