using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// The repairs that the first robust search does not try: a space that changes where words end, and missing words,
/// which could be anywhere. Each has a search of its own, which stops at the cost of the cheapest analysis so far.
/// </summary>
internal sealed class RivalSearches
{
    private readonly RepairedSearch first;
    private readonly Workspace workspace;
    private readonly RepairedSearch? supplying;
    private double costToBeat;

    /// <param name="first">The first search.</param>
    /// <param name="searched">Where it has just run.</param>
    /// <param name="workspace">Where to scan, and the budget.</param>
    public RivalSearches(RepairedSearch first, SearchSpace searched, Workspace workspace)
    {
        this.first = first;
        this.workspace = workspace;
        costToBeat = searched.Agenda.CostOfCheapestRoot - Liberty.Cost;
        if (MayBeCheaper(Request.Grammar.MissingCost))
        {
            var missing = new MissingWords(Request, searched, workspace.Budget);
            supplying = first with
            {
                Repaired = [.. first.Repaired, .. missing.InsidePhrases()],
                Supplied = [.. missing.BetweenWords()],
            };
        }
    }

    private Request Request => first.Request;

    /// <summary>Null if there is nothing cheaper. The first search must have released its space.</summary>
    public Outcome? FindCheaper(ParseStatistics before)
    {
        Outcome? cheapest = null;
        bool isSpacedByUser = Request.Input.Words is null && !Request.Pretokenized;
        double spellingCost = Request.Grammar.Settings.Relaxations.Spelling;
        if (isSpacedByUser && MayBeCheaper(spellingCost))
        {
            foreach (var respacing in new SpaceFinder(Request, workspace).FindAll())
            {
                var search = first with { Respacing = respacing, Repaired = [] };
                cheapest = Run(search.WithCorrections(workspace), before) ?? cheapest;
            }
        }

        double missingCost = Request.Grammar.MissingCost;
        if (
            supplying is not null
            && MayBeCheaper(missingCost)
            && Run(supplying, before) is { Analyses: { } found } outcome
        )
        {
            return Invention.IsIn(found, margin: missingCost * first.Options.ViolationWeight) ? cheapest : outcome;
        }

        return cheapest;
    }

    private bool MayBeCheaper(double violationCost) =>
        first.Allows(violationCost) && violationCost * first.Options.ViolationWeight <= costToBeat;

    private Outcome? Run(RepairedSearch search, ParseStatistics before)
    {
        var space = SearchSpace.Borrow();
        search.BeginIn(space, workspace.Budget);
        if (!search.RunIn(space, costToBeat))
        {
            space.Release();
            return null;
        }

        costToBeat = space.Agenda.CostOfCheapestRoot - Liberty.Cost;
        var statistics = before.Plus(space.Statistics());
        return new(search.AnalysesIn(space), statistics);
    }
}
