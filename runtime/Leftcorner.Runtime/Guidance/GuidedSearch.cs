using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

internal static class GuidedSearch
{
    /// <summary>How many times its patience a search may take once the sentence is known to be grammatical. Past that, the guide is not helping.</summary>
    private const int SecondWind = 8;

    /// <summary>Parses, and also gives what the guide said, so that it is asked only once.</summary>
    public static (Outcome Outcome, ArcCosts Arcs) Parse(Request request, CancellationToken cancellation)
    {
        var (space, budget) = (SearchSpace.Borrow(), request.NewBudget(cancellation));
        var (lattice, chart, agenda) = (space.Lattice, space.Chart, space.Agenda);
        request.Scan(space.Scanner, budget);
        var arcs = new ArcCosts(request, space.Scanner, budget);
        int end = LikeliestEnd(lattice);

        // With this many entries, the search has cost about as much as recognising the sentence without heads will.
        double patience = Math.Min(
            request.Options.Limits.ChartSize / 64,
            (arcs.Count + 10.0) * (60 + (2 * arcs.Count)) * (1 + request.Options.Beam)
        );
        agenda.Begin(request, arcs, [(end, EdgeChart.None)], budget, null);
        ParseStatistics spent = default;
        if (!agenda.RunToRoot(double.PositiveInfinity, (int)patience))
        {
            (int last, spent) =
                double.IsPositiveInfinity(agenda.Bound) && lattice.Ends.Count == 1
                    ? (EdgeChart.None, default)
                    : Recognize(request, cancellation);
            if (last == EdgeChart.None)
            {
                spent = spent.Plus(chart.Statistics());
                space.Release();
                return (new(null, spent), arcs);
            }

            if (last != end)
            {
                (end, spent) = (last, spent.Plus(chart.Statistics()));
                agenda.Begin(request, arcs, [(end, EdgeChart.None)], budget, null);
            }

            if (
                !agenda.RunToRoot(double.PositiveInfinity, agenda.IsExact ? int.MaxValue : (int)(patience * SecondWind))
            )
            {
                var all = Exhaustive.Parse(request, cancellation);
                return Found(
                    new HeadRefinement(request.Grammar, arcs).Apply(all.Analyses!.Forest, cancellation),
                    spent.Plus(all.Statistics)
                );
            }
        }

        return Found(chart.Extract(agenda.Roots), spent);

        (Outcome, ArcCosts) Found(PackedForest forest, ParseStatistics before)
        {
            var statistics = before.Plus(chart.Statistics());
            return (new(new ResumableAnalyses(request, forest, space, Again) { Attachments = arcs }, statistics), arcs);
        }

        void Again(SearchSpace other)
        {
            request.Scan(other.Scanner, request.NewBudget(default));
            other.Agenda.Begin(request, arcs, [(end, EdgeChart.None)], request.NewBudget(default), null);
        }
    }

    private static (int End, ParseStatistics Statistics) Recognize(in Request request, CancellationToken cancellation)
    {
        var budget = request.NewBudget(cancellation);
        using var workspace = Workspace.Borrow();
        request.Scan(workspace.Scanner, budget);
        workspace.Recognize(request.Code, workspace.Lattice, request.Start, budget, forForest: false);
        return (workspace.End, workspace.Statistics());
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
