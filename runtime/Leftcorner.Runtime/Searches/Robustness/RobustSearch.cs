using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Robust parsing, after Imaichi and others: a sentence that the grammar rejects is searched again, now with violations
/// allowed at a cost. If that finds no analysis within its allowance, the sentence is given as fragments.
/// </summary>
internal sealed record RobustSearch : IFallbackSearch
{
    // The allowance of chart entries for each word. A short sentence gets that of a few more words.
    private const int EntriesPerWordIfGuided = 100;
    private const int EntriesPerWordIfExact = 20_000;
    private const long SpareWords = 10;

    /// <summary>The allowance is at most this part of the limit on the chart.</summary>
    private const int PartsOfLimit = 8;

    public Outcome Run(Request request, SearchOptions options, Workspace workspace, Outcome failure)
    {
        var costs = request.Grammar.Settings.Relaxations;
        var arcs = failure.Arcs?.Weighted(1 - options.ViolationWeight, CostOfPassingOver(costs, options));
        var beginning = new Beginning(request, options, arcs);
        var space = SearchSpace.Borrow();
        int[] ends = beginning.BeginIn(space, workspace.Budget);

        // With nothing to relax there will be no sentence, and an arc that is dearer than a fragment is of no use.
        double fragmentCost = costs.Fragment * Math.Max(options.ViolationWeight, OfferQueue.Rounding);
        bool seeksOnlyFragments = arcs is not null && !RelaxesAnything(costs, options);
        double ceiling = seeksOnlyFragments ? fragmentCost : double.PositiveInfinity;
        bool found = space.Agenda.RunToRoot(ceiling, Allowance(request, space));
        var statistics = failure.Statistics.Plus(space.Statistics());
        if (found)
        {
            void BeginAgain(SearchSpace other, Budget budget) => beginning.BeginIn(other, budget);
            var analyses = new ResumableAnalyses(request, space.ReadForest(), space, BeginAgain)
            {
                IsRelaxed = true,
                Attachments = arcs,
            };
            return new(analyses, statistics);
        }

        var fragments = Relaxation.IsAllowed(fragmentCost)
            ? new FragmentCover(space, arcs, fragmentCost, costs.Extra).Find(ends)
            : null;
        space.Release();
        if (fragments is null)
        {
            return new(null, statistics);
        }

        return new(new(request, fragments) { IsRelaxed = true, Attachments = arcs }, statistics);
    }

    private static double CostOfPassingOver(RelaxationCosts costs, SearchOptions options) =>
        costs.Extra <= options.MaxViolationCost ? costs.Extra * options.ViolationWeight : double.PositiveInfinity;

    private static bool RelaxesAnything(RelaxationCosts costs, SearchOptions options)
    {
        double[] violations = [costs.Value, costs.Condition, costs.Order, costs.Extra, costs.Unknown, costs.Spelling];
        return Array.Exists(violations, cost => cost <= options.MaxViolationCost);
    }

    private static int Allowance(Request request, SearchSpace space)
    {
        int perWord = space.Agenda.IsExact ? EntriesPerWordIfExact : EntriesPerWordIfGuided;
        long entries = perWord * (space.Lattice.Words.Count + SpareWords);
        return (int)Math.Min(request.Limits.ChartSize / PartsOfLimit, entries);
    }

    /// <summary>All that it takes to begin the search, now or when its result wants more trees.</summary>
    private sealed class Beginning(Request request, SearchOptions options, ArcCosts? arcs)
    {
        /// <summary>Gives the positions at which the sentence may end with nothing passed over.</summary>
        public int[] BeginIn(SearchSpace space, Budget budget)
        {
            var lattice = space.Lattice;
            request.Scan(space.Scanner, budget, ScanPurpose.Everything);
            space.Scanner.FindWords();
            int[] plainEnds = lattice.Ends.ToArray();
            new Repairs(request, lattice, options.MaxViolationCost, budget).AddAll();

            List<SentenceEnd> ends = [.. plainEnds.Select(position => new SentenceEnd(position))];
            for (int i = 0; i < lattice.Arcs.Count; i++)
            {
                if (lattice.Arcs[i] is { Symbol: TableFormat.None, Note: RepairNote trailing } arc)
                {
                    ends.Add(new(arc.From, i, trailing.Penalty));
                }
            }

            var plan = new SearchPlan(options, arcs, [.. ends], new Relaxation(request.Grammar, lattice));
            space.Agenda.Begin(request, plan, budget);
            return plainEnds;
        }
    }
}
