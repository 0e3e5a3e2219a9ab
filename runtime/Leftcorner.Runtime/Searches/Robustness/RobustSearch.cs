using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Robust parsing, after Imaichi and others: a sentence that the grammar rejects is searched again, now with violations
/// allowed at a cost. If missing words could be cheaper than what that finds, it is searched once more with those. If
/// neither finds an analysis within its allowance, the sentence is given as fragments.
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
        var budget = workspace.Budget;
        var arcs = failure.Arcs?.Weighted(1 - options.ViolationWeight, CostOfPassingOver(costs, options));
        var search = new RepairedSearch(request, options, arcs, Corrections(request, options, workspace), []);
        var space = SearchSpace.Borrow();
        int[] ends = search.BeginIn(space, budget);

        // With nothing to relax there will be no sentence, and an arc that is dearer than a fragment is of no use.
        double fragmentCost = costs.Fragment * Math.Max(options.ViolationWeight, OfferQueue.Rounding);
        bool seeksOnlyFragments = arcs is not null && !RelaxesAnything(costs, options);
        double ceiling = seeksOnlyFragments ? fragmentCost : double.PositiveInfinity;
        bool found = space.Agenda.RunToRoot(ceiling, Allowance(request, space));
        var statistics = failure.Statistics.Plus(space.Statistics());

        double costToBeat = found ? space.Agenda.CostOfCheapestRoot - Liberty.Cost : double.PositiveInfinity;
        var supplying = WithMissingWords(search, space, costToBeat, budget);
        var analyses = found ? search.AnalysesIn(space) : Fragments(search, space, fragmentCost, ends);
        return (supplying is null ? null : Supply(supplying, costToBeat, statistics, budget))
            ?? new(analyses, statistics);
    }

    private static Arc[] Corrections(Request request, SearchOptions options, Workspace workspace)
    {
        if (request.Grammar.Settings.Relaxations.Spelling > options.MaxViolationCost)
        {
            return [];
        }

        workspace.Scan(request, ScanPurpose.Everything);
        workspace.Scanner.FindWords();
        return [.. new SpellingCorrector(request, workspace.Scanner, workspace.Budget).FindAll()];
    }

    /// <summary>Null if no missing word could give a cheaper analysis. A guide has no arcs for such words.</summary>
    private static RepairedSearch? WithMissingWords(
        RepairedSearch search,
        SearchSpace searched,
        double costToBeat,
        Budget budget
    )
    {
        double cost = search.Request.Grammar.MissingCost;
        bool isAllowed = search.Arcs is null && Relaxation.IsAllowed(cost) && cost <= search.Options.MaxViolationCost;
        if (!isAllowed || cost * search.Options.ViolationWeight > costToBeat)
        {
            return null;
        }

        var missing = new MissingWords(search.Request, searched, budget);
        return search with
        {
            Repaired = [.. search.Repaired, .. missing.InsidePhrases()],
            Supplied = [.. missing.BetweenWords()],
        };
    }

    /// <summary>Null unless missing words give a cheaper analysis that can be trusted.</summary>
    private static Outcome? Supply(RepairedSearch search, double costToBeat, ParseStatistics before, Budget budget)
    {
        var space = SearchSpace.Borrow();
        search.BeginIn(space, budget);
        if (!space.Agenda.RunToRoot(costToBeat, Allowance(search.Request, space)))
        {
            space.Release();
            return null;
        }

        var statistics = before.Plus(space.Statistics());
        var analyses = search.AnalysesIn(space);
        double margin = search.Request.Grammar.MissingCost * search.Options.ViolationWeight;
        return Invention.IsIn(analyses, margin) ? null : new Outcome(analyses, statistics);
    }

    /// <summary>The cheapest cover by fragments, if there may be one. It releases the space.</summary>
    private static Analyses? Fragments(RepairedSearch search, SearchSpace space, double cost, int[] ends)
    {
        double extraCost = search.Request.Grammar.Settings.Relaxations.Extra;
        var cover = Relaxation.IsAllowed(cost)
            ? new FragmentCover(space, search.Arcs, cost, extraCost).Find(ends)
            : null;
        space.Release();
        return cover is null ? null : new(search.Request, cover) { IsRelaxed = true, Attachments = search.Arcs };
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
}
