using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Guidance;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Robustness;

/// <summary>Searches again for a sentence that the grammar rejects, now with violations allowed at a cost.</summary>
internal static class RobustSearch
{
    /// <summary>Chart entries for each word, with and without a guide, after which the search settles for fragments.</summary>
    private const int GuidedPatience = 100,
        Patience = 20_000;

    public static Outcome Parse(Request request, ArcCosts? guide, ParseStatistics spent, CancellationToken cancellation)
    {
        var (space, options, costs) = (SearchSpace.Borrow(), request.Options, request.Grammar.Settings.Relaxations);
        var (lattice, chart, agenda) = (space.Lattice, space.Chart, space.Agenda);
        var arcs = guide?.Weighted(
            1 - options.ViolationWeight,
            costs.Extra <= options.MaxViolationCost ? costs.Extra * options.ViolationWeight : double.PositiveInfinity
        );
        int[] ends = Begin(space, request, arcs, cancellation);
        int patience = (int)
            Math.Min(
                options.Limits.ChartSize / 8,
                (agenda.IsExact ? Patience : GuidedPatience) * (lattice.Words.Count + 10L)
            );
        double fragment = costs.Fragment * Math.Max(options.ViolationWeight, BestFirstAgenda.Rounding);

        // With nothing to relax there will be no sentence, and an arc that is dearer than a fragment is of no use.
        bool relaxes =
            ((double[])[costs.Value, costs.Condition, costs.Order, costs.Extra, costs.Unknown, costs.Spelling]).Min()
            <= options.MaxViolationCost;
        bool found = agenda.RunToRoot(relaxes || arcs is null ? double.PositiveInfinity : fragment, patience);
        spent = spent.Plus(chart.Statistics());
        if (found)
        {
            return new(
                new ResumableAnalyses(request, chart.Extract(agenda.Roots), space, other =>
                    Begin(other, request, arcs, default)
                )
                {
                    IsRelaxed = true,
                    Attachments = arcs,
                },
                spent
            );
        }

        var forest = double.IsPositiveInfinity(fragment)
            ? null
            : Cover(chart, agenda, lattice, arcs, ends, fragment, costs.Extra);
        space.Release();
        return new(
            forest is null ? null : new Analyses(request, forest) { IsRelaxed = true, Attachments = arcs },
            spent
        );
    }

    /// <summary>Gives the positions at which the sentence may end with nothing passed over.</summary>
    private static int[] Begin(SearchSpace space, in Request request, ArcCosts? arcs, CancellationToken cancellation)
    {
        var (lattice, budget) = (space.Lattice, request.NewBudget(cancellation));
        request.Scan(space.Scanner, budget);
        space.Scanner.FindWords();
        int[] ends = lattice.Ends.Span.ToArray();
        Repairs.Add(request, lattice, budget);
        var trailing = Enumerable
            .Range(0, lattice.Arcs.Count)
            .Where(arc => lattice.Arcs[arc].Symbol == TableFormat.None)
            .Select(arc => (lattice.Arcs[arc].From, arc));
        space.Agenda.Begin(
            request,
            arcs,
            [.. ends.Select(end => (end, EdgeChart.None)), .. trailing],
            budget,
            request.Grammar.Settings.Relaxations
        );
        return ends;
    }

    /// <summary>The cheapest row of constituents and stray words that reaches an end. A stray word costs as much as two fragments.</summary>
    private static PackedForest? Cover(
        EdgeChart chart,
        BestFirstAgenda agenda,
        Lattice lattice,
        ArcCosts? arcs,
        int[] ends,
        double each,
        double extra
    )
    {
        // A word that a fragment passes over is no better than a stray one.
        double strayPerPenalty = extra > 0 ? 2 * each / extra : 0;
        List<(int From, int To, int Child, double Cost, double Rank)> pieces = [];
        for (int entry = chart.Count - 1; entry >= 0; entry--)
        {
            if (chart[entry].Key is { IsPhrase: true } key && key.Start < key.End)
            {
                double outlook = arcs?.Estimate(key.Start, key.End, agenda.HeadOf(entry), Prospects.All, sum: true)
                    ?? 0;
                pieces.Add(
                    (
                        key.Start,
                        key.End,
                        entry,
                        each,
                        each + agenda.CostOf(entry) + (agenda.PenaltyOf(entry) * strayPerPenalty) + outlook
                    )
                );
            }
        }

        foreach (var word in lattice.Words.Span)
        {
            pieces.Add(
                (
                    word.From,
                    word.To,
                    Link.Word(lattice.Arcs.Add(word with { Symbol = TableFormat.None })),
                    (2 * each) + word.Cost,
                    (2 * each) + word.Cost
                )
            );
        }

        // Among equals the latest constituent wins, which is the highest.
        var best = new (double Rank, int Piece)?[lattice.Length + 1];
        best[0] = (0, 0);
        foreach (int i in Enumerable.Range(0, pieces.Count).OrderBy(i => pieces[i].To))
        {
            if (best[pieces[i].From]?.Rank + pieces[i].Rank is { } rank && !(best[pieces[i].To]?.Rank <= rank))
            {
                best[pieces[i].To] = (rank, i);
            }
        }

        if (!ends.Any(end => best[end] is not null))
        {
            return null;
        }

        List<(int Child, double Cost)> row = [];
        for (
            int position = ends.Where(end => best[end] is not null).OrderBy(end => best[end]!.Value.Rank).First();
            position > 0;

        )
        {
            var piece = pieces[best[position]!.Value.Piece];
            row.Add((piece.Child, piece.Cost));
            position = piece.From;
        }

        row.Reverse();
        return chart.ExtractFragments(row);
    }
}
