using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>Where in its last word a prefix may end. It may always end inside a phrase.</summary>
internal enum PrefixEnd
{
    Anywhere,
    AfterWord,

    /// <summary>At a <c>&amp;</c>, with no space to come. Only a text of a grammar that joins words can.</summary>
    AtSeam,
}

/// <summary>
/// Finds how a prefix can go on. It proposes every class of words and every listed phrase that the prefix has begun,
/// and keeps those that <see cref="Continuations"/> finds in some sentence.
/// </summary>
internal sealed class Completer
{
    /// <summary>A longer word list is offered by its name, and by the entries that the prefix has begun.</summary>
    private const int LongestOffered = 1_000;

    private readonly Request request;
    private readonly Workspace workspace;
    private readonly Vocabulary vocabulary;
    private readonly List<Candidate> words = [];
    private readonly bool holdsBack;

    public Completer(Request request, Workspace workspace, PrefixEnd end)
    {
        this.request = request;
        this.workspace = workspace;
        vocabulary = new(request.Code, workspace.Budget);
        if (end != PrefixEnd.AtSeam)
        {
            workspace.Scan(request, ScanPurpose.Sentence);
            IsComplete = workspace.Recognize(request.Code, request.Start, forForest: false);
        }

        workspace.Scan(request, ScanPurpose.Prefix);
        holdsBack = workspace.Scanner.HoldsBack;
        if (end == PrefixEnd.AtSeam)
        {
            workspace.Lattice.Cuts[workspace.Lattice.Length] = Cut.Seam;
        }

        SpellOut(Viable(Propose(finishesWords: end == PrefixEnd.Anywhere)));
    }

    /// <summary>Whether the prefix is a sentence already.</summary>
    public bool IsComplete { get; }

    private bool LeadsNowhere => !IsComplete && words.Count == 0;

    /// <summary>The prefix is read more loosely only if it leads nowhere, or the grammar asks for that.</summary>
    public static Completion Complete(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        var grammar = request.Grammar;
        bool mayLoosen = Loosening.IsAllowed(grammar, request.Pretokenized);
        bool beginsLoose = mayLoosen && grammar.Has(GrammarTraits.LoosePunctuation | GrammarTraits.LooseAccents);
        var completer = CompleteAt(beginsLoose ? Matching.Loose : Matching.Exact);
        if (completer.LeadsNowhere && mayLoosen && !beginsLoose)
        {
            completer = CompleteAt(Matching.Loose);
        }

        if (completer.LeadsNowhere && completer.holdsBack)
        {
            completer = CompleteAt(Matching.LastResort);
        }

        bool isComplete = completer.IsComplete || (mayLoosen && IsSentenceAtOtherLevel());
        var endings = completer.Endings();
        var items = new CompletionItems(completer.request, completer.words, endings);
        return new(Array.AsReadOnly(completer.NextWords()), completer.Suggestions(endings), items.Make, isComplete);

        Completer CompleteAt(Matching level) => new(request.At(level), workspace, PrefixEnd.Anywhere);

        // The exact level has been tried already, unless completion began at the loose one.
        bool IsSentenceAtOtherLevel() =>
            beginsLoose
                ? Loosening.IsSentence(workspace, request.Code, request.Input, request.Start, pretokenized: false)
                : Loosening.Recognize(workspace, request.Code, request.Input, request.Start, forForest: false, out _);
    }

    /// <summary>What can follow, in ordinal order, each once.</summary>
    public string[] NextWords()
    {
        List<string> all = [];
        foreach (var word in words)
        {
            if (word.Rest is not null)
            {
                all.Add(word.Rest);
            }
        }

        List<string> distinct = [];
        foreach (string next in StableSort.Sorted(all, string.CompareOrdinal))
        {
            if (distinct.Count == 0 || distinct[^1] != next)
            {
                distinct.Add(next);
            }
        }

        return distinct.ToArray();
    }

    /// <summary>What can be typed, which the name of an open word cannot.</summary>
    private IReadOnlyList<Suggestion> Suggestions(HashSet<string> endings)
    {
        var typeable = words.Where(word => !word.IsClass || word.Word.Symbol < request.Grammar.FirstOpenWord);
        var distinct = typeable.Select(word => SuggestionOf(word, endings)).Distinct();
        return [.. distinct.OrderBy(edit => edit.Start).ThenBy(edit => edit.Text, StringComparer.Ordinal)];
    }

    /// <summary>The next words that would be written against the last word of the prefix.</summary>
    private HashSet<string> Endings()
    {
        bool endsInWord = request.Input.Text is [.., char last] && !char.IsWhiteSpace(last);
        bool mayHaveEndings = endsInWord && request.Grammar.Has(GrammarTraits.JoinsWords);
        return mayHaveEndings ? [.. new Completer(request, workspace, PrefixEnd.AtSeam).NextWords()] : [];
    }

    /// <summary>An ending is offered as the whole word, so that an editor does not put a space before it.</summary>
    private Suggestion SuggestionOf(Candidate word, HashSet<string> endings)
    {
        string text = request.Input.Text;
        int start = word.Start;
        if (start == text.Length && endings.Contains(word.Word.Spelling))
        {
            while (start > 0 && !char.IsWhiteSpace(text[start - 1]))
            {
                start--;
            }
        }

        string stem = text.Substring(start, word.Start - start);
        return new(start, stem + word.Word.Spelling);
    }

    private List<Candidate> Propose(bool finishesWords)
    {
        var lattice = workspace.Lattice;
        List<Candidate> candidates = [];
        foreach (int symbol in vocabulary.Representatives())
        {
            foreach (int position in lattice.Ends.Span)
            {
                candidates.Add(new(position, request.Input.Text.Length, new(symbol, ""), null) { IsClass = true });
            }

            workspace.Budget.Check(candidates.Count);
        }

        bool endsInPhrase = workspace.Scanner.PhraseReach == lattice.Length;
        if (request.Input.Words is null && (finishesWords || endsInPhrase))
        {
            new BegunWords(request, workspace.Scanner).AddTo(candidates, vocabulary);
        }

        return candidates;
    }

    private List<Candidate> Viable(List<Candidate> candidates) =>
        new Continuations(request, workspace, vocabulary).Viable(candidates);

    /// <summary>Replaces each class by its words.</summary>
    private void SpellOut(List<Candidate> candidates)
    {
        List<Candidate> entries = [];
        foreach (var candidate in candidates)
        {
            int symbol = candidate.Word.Symbol;
            if (!candidate.IsClass)
            {
                words.Add(candidate);
            }
            else if (vocabulary.IsList(symbol) && vocabulary.CountOf(symbol) <= LongestOffered)
            {
                foreach (var entry in vocabulary.Entries(symbol))
                {
                    entries.Add(candidate.For(entry, isClass: false));
                }
            }
            else
            {
                foreach (string spelling in vocabulary.SpellingsOfClass(symbol))
                {
                    words.Add(candidate.For(new(symbol, spelling), isClass: true));
                }
            }

            workspace.Budget.Check(words.Count + entries.Count);
        }

        // A condition may tell a list's entries apart, so they are tried one by one.
        if (entries.Count > 0)
        {
            words.AddRange(Viable(entries));
        }
    }
}
