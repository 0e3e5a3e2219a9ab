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
    private const int GuidedPatience = 100, Patience = 20_000;

    public static Outcome Parse(in Request request, ParseStatistics spent, CancellationToken cancellation)
    {
        var (scanner, chart, budget) = (new Scanner(), new EdgeChart(), request.NewBudget(cancellation));
        var (lattice, options, costs) = (scanner.Lattice, request.Options, request.Grammar.Settings.Relaxations);
        request.Scan(scanner, budget);
        scanner.FindWords();
        var arcs = options.Guide is null ? null : new ArcCosts(request, scanner, 1 - options.ViolationWeight, budget);
        var agenda = new BestFirstAgenda(chart, request.Grammar, lattice, arcs, options);
        int[] ends = lattice.Ends.Span.ToArray();
        Array.ForEach(ends, end => agenda.Ends[end] = EdgeChart.None);
        Repairs.Add(request, lattice);
        for (int arc = 0; arc < lattice.Arcs.Count; arc++)
        {
            if (lattice.Arcs[arc].Symbol == TableFormat.None)
            {
                agenda.Ends[lattice.Arcs[arc].From] = arc;
            }
        }

        chart.Begin(request.Code, lattice, request.Start, budget, agenda, costs);
        int patience = (int)Math.Min(options.Limits.ChartSize / 8, (agenda.IsExact ? Patience : GuidedPatience) * (lattice.Words.Count + 10L));
        Analyses? analyses = null;
        if (agenda.RunToRoot(double.PositiveInfinity, patience) || agenda.Roots.Count > 0)
        {
            analyses = new ResumableAnalyses(request, chart.Extract(agenda.Roots), chart, agenda) { IsRelaxed = true, Attachments = arcs };
        }
        else if (!double.IsPositiveInfinity(costs.Fragment) && Cover(chart, agenda, lattice, arcs, ends, costs.Fragment * Math.Max(options.ViolationWeight, BestFirstAgenda.Rounding)) is { } forest)
        {
            analyses = new(request, forest) { IsRelaxed = true, Attachments = arcs };
        }

        return new(analyses, spent.Plus(chart.Statistics()));
    }

    /// <summary>The cheapest row of constituents and stray words that reaches an end. A stray word costs as much as two fragments.</summary>
    private static PackedForest? Cover(EdgeChart chart, BestFirstAgenda agenda, Lattice lattice, ArcCosts? arcs, int[] ends, double each)
    {
        List<(int From, int To, int Child, double Cost, double Rank)> pieces = [];
        for (int entry = chart.Count - 1; entry >= 0; entry--)
        {
            if (chart[entry].Key is { IsPhrase: true } key && key.Start < key.End)
            {
                pieces.Add((key.Start, key.End, entry, each, each + agenda.CostOf(entry) + (arcs?.Estimate(key.Start, key.End, agenda.HeadOf(entry), sum: true) ?? 0)));
            }
        }

        foreach (var word in lattice.Words.Span)
        {
            pieces.Add((word.From, word.To, Link.Word(lattice.Arcs.Add(word with { Symbol = TableFormat.None })), (2 * each) + word.Cost, (2 * each) + word.Cost));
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
        for (int position = ends.Where(end => best[end] is not null).OrderBy(end => best[end]!.Value.Rank).First(); position > 0;)
        {
            var piece = pieces[best[position]!.Value.Piece];
            row.Add((piece.Child, piece.Cost));
            position = piece.From;
        }

        row.Reverse();
        return chart.ExtractFragments(row);
    }
}
