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
    private const int MostRounds = 2;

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
        supplying = MayBeCheaper(LeastMissingCost) ? WithinLimits(() => WithWordsMissingIn(searched)) : null;
    }

    private Request Request => first.Request;

    private double MissingCost => Request.Grammar.MissingCost;

    private double LeastMissingCost => MissingCost * MissingWords.PhraseFactor;

    /// <summary>Null if there is nothing cheaper. The first search must have released its space.</summary>
    public Outcome? FindCheaper(ParseStatistics before)
    {
        var respaced = WithinLimits(() => Respace(before));
        return WithinLimits(() => Supply(before)) ?? respaced;
    }

    /// <summary>What the first search has found stands, if looking for better takes too much.</summary>
    private static T? WithinLimits<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ParseLimitException)
        {
            return default;
        }
    }

    private Outcome? Respace(ParseStatistics before)
    {
        bool isSpacedByUser = Request.Input.Words is null && !Request.Pretokenized;
        if (!isSpacedByUser || !MayBeCheaper(Request.Grammar.Settings.Relaxations.Spelling))
        {
            return null;
        }

        Outcome? cheapest = null;
        foreach (var respacing in new SpaceFinder(Request, workspace).FindAll())
        {
            var search = (first with { Respacing = respacing, Repaired = [] }).WithCorrections(workspace);
            var space = SearchSpace.Borrow();
            if (Run(search, space, before) is { } found)
            {
                cheapest = found;
            }
            else
            {
                space.Release();
            }
        }

        return cheapest;
    }

    /// <summary>A rule shows that it lacks a second word only once it has been given the first.</summary>
    private Outcome? Supply(ParseStatistics before)
    {
        var search = MayBeCheaper(LeastMissingCost) ? supplying : null;
        for (int words = 1; search is not null; words++)
        {
            var space = SearchSpace.Borrow();
            if (Run(search, space, before) is { Analyses: { } analyses } found)
            {
                return Invention.IsIn(analyses, margin: MissingCost * first.Options.ViolationWeight) ? null : found;
            }

            bool mayLackMore = words < MostRounds && MayBeCheaper((words + 1) * MissingCost);
            var next = mayLackMore ? WithWordsMissingIn(space) : null;
            search = next?.Supplied.Length > search.Supplied.Length ? next : null;
            space.Release();
        }

        return null;
    }

    private RepairedSearch WithWordsMissingIn(SearchSpace searched)
    {
        var missing = new MissingWords(Request, searched, workspace.Budget);
        return first with
        {
            Repaired = [.. first.Repaired, .. missing.InsidePhrases()],
            Supplied = [.. missing.BetweenWords()],
        };
    }

    private bool MayBeCheaper(double violationCost) =>
        first.Allows(violationCost) && violationCost * first.Options.ViolationWeight <= costToBeat;

    /// <summary>If it finds something cheaper, it releases the space.</summary>
    private Outcome? Run(RepairedSearch search, SearchSpace space, ParseStatistics before)
    {
        search.BeginIn(space, workspace.Budget);
        if (!search.RunIn(space, costToBeat))
        {
            return null;
        }

        costToBeat = space.Agenda.CostOfCheapestRoot - Liberty.Cost;
        var statistics = before.Plus(space.Statistics());
        return new(search.AnalysesIn(space), statistics);
    }
}
