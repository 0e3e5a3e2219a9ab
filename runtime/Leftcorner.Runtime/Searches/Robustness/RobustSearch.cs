using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Robust parsing, after Imaichi and others: a sentence that the grammar rejects is searched again, now with violations
/// allowed at a cost. <see cref="RivalSearches"/> may then find a cheaper repair. If none finds an analysis within its
/// allowance, the sentence is given as fragments.
/// </summary>
internal sealed record RobustSearch : IFallbackSearch
{
    public Outcome Run(Request request, SearchOptions options, Workspace workspace, Outcome failure)
    {
        var costs = request.Grammar.Settings.Relaxations;
        var arcs = failure.Arcs?.Weighted(1 - options.ViolationWeight, CostOfPassingOver(costs, options));
        var search = new RepairedSearch(request, options, arcs).WithCorrections(workspace);
        var space = SearchSpace.Borrow();
        int[] ends = search.BeginIn(space, workspace.Budget);

        // With nothing to relax there will be no sentence, and an arc that is dearer than a fragment is of no use.
        double fragmentCost = costs.Fragment * Math.Max(options.ViolationWeight, OfferQueue.Rounding);
        bool seeksOnlyFragments = arcs is not null && !RelaxesAnything(costs, options);
        bool found = search.RunIn(space, ceiling: seeksOnlyFragments ? fragmentCost : double.PositiveInfinity);
        var statistics = failure.Statistics.Plus(space.Statistics());

        // A guide has no arcs for words that the input does not have.
        var rivals = arcs is null ? new RivalSearches(search, space, workspace) : null;
        var analyses = found ? search.AnalysesIn(space) : Fragments(search, space, fragmentCost, ends);
        return rivals?.FindCheaper(statistics) ?? new(analyses, statistics);
    }

    public Outcome Reconsider(Request request, SearchOptions options, Workspace workspace, Outcome success)
    {
        double slipCost = request.Grammar.Settings.Relaxations.Spelling;
        var exact = success.Analyses!;
        try
        {
            if (
                slipCost > options.MaxViolationCost
                || !SwallowedSlip.MayBeIn(exact, slipCost * options.ViolationWeight)
            )
            {
                return success;
            }

            var repaired = Run(request, options with { MaxViolationCost = slipCost }, workspace, success);
            return repaired.Analyses is { } rival && SwallowedSlip.IsShownBy(rival.Best(), exact.Best())
                ? repaired
                : success;
        }
        catch (ParseLimitException)
        {
            // The sentence is within the limits, even if second thoughts about it are not.
            return success;
        }
    }

    /// <summary>The cheapest cover by fragments, if there may be one. It releases the space.</summary>
    private static Analyses? Fragments(RepairedSearch search, SearchSpace space, double cost, int[] ends)
    {
        double extraCost = search.Request.Grammar.Settings.Relaxations.Extra;
        var cover = Relaxation.IsAllowed(cost)
            ? new FragmentCover(space, search.Arcs, cost, extraCost).Find(ends)
            : null;
        space.Release();
        return cover is null
            ? null
            : new(search.Request, cover) { Repairs = RepairReader.Instance, Attachments = search.Arcs };
    }

    private static double CostOfPassingOver(RelaxationCosts costs, SearchOptions options) =>
        costs.Extra <= options.MaxViolationCost ? costs.Extra * options.ViolationWeight : double.PositiveInfinity;

    private static bool RelaxesAnything(RelaxationCosts costs, SearchOptions options)
    {
        double[] violations = [costs.Value, costs.Condition, costs.Order, costs.Extra, costs.Unknown, costs.Spelling];
        return Array.Exists(violations, cost => cost <= options.MaxViolationCost);
    }
}
