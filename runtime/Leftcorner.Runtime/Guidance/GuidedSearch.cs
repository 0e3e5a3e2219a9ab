using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

internal static class GuidedSearch
{
    /// <summary>Past this many chart entries for each word, the guide is not helping, and an exhaustive parse without heads is cheaper.</summary>
    private const int Patience = 100;

    public static Outcome Parse(in Request request, CancellationToken cancellation)
    {
        // The result keeps the chart in order to resume, so it cannot be the thread's.
        var (scanner, chart, budget) = (new Scanner(), new EdgeChart(), request.NewBudget(cancellation));
        var lattice = scanner.Lattice;
        request.Scan(scanner, budget);
        var arcs = new ArcCosts(request, scanner, 1, budget);
        var agenda = Begin(request, chart, lattice, arcs, LikeliestEnd(lattice));
        int patience = (int)Math.Min(int.MaxValue, Patience * (arcs.Count + 10L) * (1 + request.Options.Beam));
        if (agenda.RunToRoot(double.PositiveInfinity, patience))
        {
            return new(new ResumableAnalyses(request, chart.Extract(agenda.Roots), chart, agenda) { Attachments = arcs }, chart.Statistics());
        }

        var outcome = double.IsPositiveInfinity(agenda.Bound) && lattice.Ends.Count == 1 ? default : Exhaustive.Parse(request, cancellation);
        var statistics = outcome.Statistics;
        if (outcome.Analyses?.Forest is not { } all)
        {
            return new(null, statistics.Plus(chart.Statistics()));
        }

        int end = all.Nodes[all.WaysOf(all.Nodes[all.Root])[0].First].End;
        if (!agenda.Ends.ContainsKey(end))
        {
            statistics = statistics.Plus(chart.Statistics());
            agenda = Begin(request, chart, lattice, arcs, end);
        }

        PackedForest forest = agenda.RunToRoot(double.PositiveInfinity, agenda.IsExact ? int.MaxValue : patience) || (agenda.IsExact && agenda.Roots.Count > 0)
            ? chart.Extract(agenda.Roots) : new HeadRefinement(request.Grammar, arcs).Apply(all, cancellation);
        return new(new ResumableAnalyses(request, forest, chart, agenda) { Attachments = arcs, Exhaustive = all }, statistics.Plus(chart.Statistics()));

        BestFirstAgenda Begin(in Request request, EdgeChart chart, Lattice lattice, ArcCosts arcs, int end)
        {
            var agenda = new BestFirstAgenda(chart, request.Grammar, lattice, arcs, request.Options) { Ends = { [end] = EdgeChart.None } };
            chart.Begin(request.Code, lattice, request.Start, budget, agenda, null);
            return agenda;
        }
    }

    /// <summary>Final punctuation is passed over only if the grammar cannot use it, which it surely cannot if no word ends there.</summary>
    private static int LikeliestEnd(Lattice lattice)
    {
        int end = lattice.Ends[lattice.Ends.Count - 1];
        foreach (ref var arc in lattice.Arcs.Span)
        {
            end = arc.To > end && lattice.IsEnd(arc.To) ? arc.To : end;
        }

        return end;
    }
}
