using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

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

    /// <param name="request">The prefix.</param>
    /// <param name="workspace">Where to parse.</param>
    /// <param name="finishesWords">Whether the prefix may end inside a word. It may always end inside a phrase.</param>
    public Completer(Request request, Workspace workspace, bool finishesWords)
    {
        this.request = request;
        this.workspace = workspace;
        vocabulary = new(request.Code, workspace.Budget);

        workspace.Scan(request, ScanPurpose.Sentence);
        IsComplete = workspace.Recognize(request.Code, request.Start, forForest: false);
        workspace.Scan(request, ScanPurpose.Prefix);
        SpellOut(Viable(Propose(finishesWords)));
    }

    /// <summary>Whether the prefix is a sentence already.</summary>
    public bool IsComplete { get; }

    public static Completion Complete(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        var completer = new Completer(request, workspace, finishesWords: true);
        return new(Array.AsReadOnly(completer.NextWords()), completer.Suggestions(), completer.IsComplete);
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
    private IReadOnlyList<Suggestion> Suggestions()
    {
        var typeable = words.Where(word => !word.IsClass || word.Word.Symbol < request.Grammar.FirstOpenWord);
        var distinct = typeable.Select(word => new Suggestion(word.Start, word.Word.Spelling)).Distinct();
        return [.. distinct.OrderBy(edit => edit.Start).ThenBy(edit => edit.Text, StringComparer.Ordinal)];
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
            else if (vocabulary.IsList(symbol) && vocabulary.ListOf(symbol).Count <= LongestOffered)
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
