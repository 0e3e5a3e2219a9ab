using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Prediction;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Robustness;

/// <summary>Adds to a lattice the arcs that overlook something: a misspelt word, an unknown one, or extra words before another.</summary>
internal static class Repairs
{
    /// <summary>How many extra words in a row can be passed over.</summary>
    private const int LongestRun = 3;
    private const int MostCorrections = 8;

    public static void Add(in Request request, Lattice lattice, Budget budget)
    {
        var costs = request.Grammar.Settings.Relaxations;
        var words = lattice.Words.Span.ToArray();
        bool[] covered = new bool[lattice.Length + 1];
        foreach (ref var arc in lattice.Arcs.Span)
        {
            covered[arc.To] = true;
        }

        foreach (var word in words.Where(word => !covered[word.To] && !lattice.IsEnd(word.From)))
        {
            Correct(request, lattice, word, costs);
            budget.Check(lattice.Arcs.Count);
        }

        lattice.Index();
        int arcs = lattice.Arcs.Count;
        double most = request.Options.MaxViolationCost;

        // For each position, the cheapest word that ends there, and the complaint if it is passed over.
        var before = new (Arc Word, Violation Violation)?[lattice.Length + 1];
        foreach (var word in words.Where(word => costs.Extra <= most && !(before[word.To]?.Word.Cost <= word.Cost)))
        {
            before[word.To] = (
                word,
                new(
                    ViolationKind.Extra,
                    word.Start,
                    word.End,
                    $"\"{lattice.TextOf(word)}\" does not fit here, and was passed over."
                )
            );
        }

        for (int i = 0; i < arcs; i++)
        {
            foreach (var longer in Extended(before, lattice.Arcs[i], costs.Extra, most))
            {
                lattice.Arcs.Add(longer);
            }

            budget.Check(lattice.Arcs.Count);
        }

        // Extra words at the end hang on an arc of no length, which no rule reads.
        int last = lattice.Ends[lattice.Ends.Count - 1];
        var end = new Arc
        {
            From = last,
            To = last,
            Symbol = TableFormat.None,
        };
        foreach (
            var trailing in Extended(before, end, costs.Extra, most).Where(arc => !lattice.IsEnd(arc.From)).ToList()
        )
        {
            lattice.Arcs.Add(trailing);
            lattice.Ends.Add(trailing.From);
        }

        lattice.Index();
    }

    private static unsafe void Correct(in Request request, Lattice lattice, Arc word, RelaxationCosts costs)
    {
        string text = lattice.TextOf(word);
        var grammar = request.Grammar;
        var near = double.IsPositiveInfinity(costs.Spelling)
            ? []
            : new Vocabulary(request.Code).Near(new TextPieces().KeyOf(text, grammar.Settings.Case));
        foreach (var (known, distance) in near.Take(MostCorrections))
        {
            var violation = new Violation(
                ViolationKind.Spelling,
                word.Start,
                word.End,
                $"\"{text}\" may be a misspelling of \"{known.Spelling}\"."
            )
            {
                Correction = known.Spelling,
            };
            var note = (known.Note ?? new()) with { Token = word.Note?.Token };
            lattice.Arcs.Add(
                Overlooking(
                    word with
                    {
                        Symbol = known.Symbol,
                        Note = note,
                    },
                    violation,
                    costs.Spelling * (1 + distance) / 2
                )
            );
        }

        for (
            int category = 0;
            category < grammar.CategoryCount && !double.IsPositiveInfinity(costs.Unknown);
            category++
        )
        {
            if ((grammar.Categories[category].Traits & CategoryTraits.Lexical) != 0)
            {
                var violation = new Violation(
                    ViolationKind.Unknown,
                    word.Start,
                    word.End,
                    $"\"{text}\" is unknown; it was taken for {grammar.CategoryName(category)}."
                );
                lattice.Arcs.Add(Overlooking(word with { Symbol = category }, violation, costs.Unknown));
            }
        }
    }

    /// <summary>An arc as it is after passing over one or more of the words before it.</summary>
    private static IEnumerable<Arc> Extended(
        (Arc Word, Violation Violation)?[] before,
        Arc arc,
        double cost,
        double most
    )
    {
        for (int run = 1; run <= LongestRun && run * cost <= most && before[arc.From] is var (word, violation); run++)
        {
            yield return arc = Overlooking(arc with { From = word.From, Cost = arc.Cost + word.Cost }, violation, cost);
        }
    }

    private static Arc Overlooking(Arc arc, Violation violation, double cost)
    {
        var note = arc.Note ?? new();
        return arc with
        {
            Note = note with { Violations = [violation, .. note.Violations], Penalty = note.Penalty + (float)cost },
        };
    }
}
