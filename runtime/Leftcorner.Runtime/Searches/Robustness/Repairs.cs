using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Adds to a lattice the arcs that overlook something: an unknown word, or extra words before another.
/// Each has a <see cref="RepairNote"/>. The lattice's words must have been found.
/// </summary>
internal sealed class Repairs(Request request, Lattice lattice, double maxViolationCost, Budget budget)
{
    /// <summary>How many extra words in a row can be passed over.</summary>
    private const int LongestRun = 3;

    private readonly RelaxationCosts costs = request.Grammar.Settings.Relaxations;

    // For each position, the cheapest word that ends there, if it may be passed over.
    private readonly ExtraWord?[] extraBefore = new ExtraWord?[lattice.Length + 1];

    /// <param name="supplied">The arcs of missing words, before which nothing is passed over.</param>
    public void AddAll(Arc[] supplied)
    {
        if (Relaxation.IsAllowed(costs.Unknown))
        {
            GuessUnknownWords();
        }

        if (costs.Extra <= maxViolationCost)
        {
            FindExtraWords();
            PassOverBeforeEachArc();
            PassOverAtEnd();
        }

        foreach (var arc in supplied)
        {
            lattice.Arcs.Add(arc);
        }

        lattice.Index();
    }

    private static Arc Overlooking(Arc arc, Violation violation, double cost) =>
        arc with
        {
            Note = new RepairNote(arc.Note, violation, cost),
        };

    /// <summary>A word that only free text or a correction can read is still unknown.</summary>
    private void GuessUnknownWords()
    {
        bool[] isReached = new bool[lattice.Length + 1];
        foreach (ref var arc in lattice.Arcs.Span)
        {
            isReached[arc.To] |=
                arc.Note is not RepairNote && !WordKinds.Is(request.Grammar, arc.Symbol, OpenWordKind.Text);
        }

        foreach (var word in lattice.Words.Span)
        {
            if (!isReached[word.To] && !lattice.IsEnd(word.From))
            {
                AddGuesses(word);
                budget.Check(lattice.Arcs.Count);
            }
        }
    }

    /// <summary>Takes a word for each category that has a rule of one word.</summary>
    private unsafe void AddGuesses(Arc word)
    {
        var grammar = request.Grammar;
        string text = lattice.TextOf(word);
        for (int category = 0; category < grammar.CategoryCount; category++)
        {
            if ((grammar.Categories[category].Traits & CategoryTraits.Lexical) != 0)
            {
                string message = $"\"{text}\" is unknown; it was taken for {grammar.CategoryName(category)}.";
                var violation = new Violation(ViolationKind.Unknown, word.Start, word.End, message);
                lattice.Arcs.Add(Overlooking(word with { Symbol = category }, violation, costs.Unknown));
            }
        }
    }

    private void FindExtraWords()
    {
        foreach (var word in lattice.Words.Span)
        {
            bool hasCheaper = extraBefore[word.To]?.Word.Cost <= word.Cost;
            if (!hasCheaper)
            {
                string message = $"\"{lattice.TextOf(word)}\" does not fit here, and was passed over.";
                extraBefore[word.To] = new(word, new(ViolationKind.Extra, word.Start, word.End, message));
            }
        }
    }

    private void PassOverBeforeEachArc()
    {
        int count = lattice.Arcs.Count;
        for (int i = 0; i < count; i++)
        {
            foreach (var longer in ReachingBack(lattice.Arcs[i]))
            {
                lattice.Arcs.Add(longer);
            }

            budget.Check(lattice.Arcs.Count);
        }
    }

    /// <summary>Extra words at the end hang on an arc of no symbol, which no rule reads.</summary>
    private void PassOverAtEnd()
    {
        int end = lattice.EarliestEnd;
        var nothing = new Arc
        {
            From = end,
            To = end,
            Symbol = TableFormat.None,
        };
        foreach (var trailing in ReachingBack(nothing))
        {
            lattice.Arcs.Add(trailing);
            lattice.Ends.Add(trailing.From);
        }
    }

    /// <summary>An arc as it is after passing over one or more of the words before it.</summary>
    private IEnumerable<Arc> ReachingBack(Arc arc)
    {
        for (int run = 1; run <= LongestRun && run * costs.Extra <= maxViolationCost; run++)
        {
            if (extraBefore[arc.From] is not { } extra)
            {
                yield break;
            }

            arc.From = extra.Word.From;
            arc.Cost += extra.Word.Cost;
            arc = Overlooking(arc, extra.Violation, costs.Extra);
            yield return arc;
        }
    }

    private sealed record ExtraWord(Arc Word, Violation Violation);
}
