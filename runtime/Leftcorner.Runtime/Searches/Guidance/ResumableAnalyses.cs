using System.Runtime.ExceptionServices;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// The analyses of a best-first search that has found one. When more are asked for, the search goes on from its chart.
/// If a later parse has taken that back, the search first begins again in a new one.
/// </summary>
internal sealed class ResumableAnalyses : Analyses
{
    /// <summary>
    /// How far a search goes past its bound at a time, so that a forest is not copied out for each tree.
    /// </summary>
    private const double Stride = 1;

    private readonly List<ParseTree> found = [];
    private readonly SearchSpace.Loan loan;
    private readonly Action<SearchSpace, Budget> beginAgain;
    private readonly double firstBound;
    private readonly int firstAllowance;
    private readonly bool isExact;
    private IEnumerator<ParseTree>? search;
    private ExceptionDispatchInfo? failure;

    /// <param name="request">The sentence.</param>
    /// <param name="first">The analyses found so far.</param>
    /// <param name="space">Where the search stands. This releases it.</param>
    /// <param name="beginAgain">Begins the same search in another space.</param>
    public ResumableAnalyses(
        Request request,
        PackedForest first,
        SearchSpace space,
        Action<SearchSpace, Budget> beginAgain
    )
        : base(request, first)
    {
        this.beginAgain = beginAgain;
        firstBound = space.Agenda.Bound;
        firstAllowance = space.Agenda.Allowance;
        isExact = space.Agenda.IsExact;
        loan = space.Release();
    }

    /// <summary>The search has built only some analyses, so counting them takes an exhaustive parse.</summary>
    public override AnalysisCount Count()
    {
        if (IsRelaxed)
        {
            return 0;
        }

        using var workspace = Workspace.Borrow(Request.Limits, Request.Cancellation);
        var forest = ExhaustiveSearch.FindForest(Request, workspace);
        return forest is null ? 0 : Counting.Count(forest, workspace.Budget);
    }

    public override IEnumerable<ParseTree> All()
    {
        for (int i = 0; TreeAt(i) is { } tree; i++)
        {
            yield return tree;
        }
    }

    private static double CostOf(PackedForest forest, Choice[] tree) =>
        tree.Where(choice => choice.Packed != Node.None).Sum(choice => forest.Packed[choice.Packed].Cost);

    private ParseTree? TreeAt(int index)
    {
        lock (found)
        {
            search ??= Search().GetEnumerator();
            while (found.Count <= index && MoveNext(search))
            {
                found.Add(search.Current);
            }

            return index < found.Count ? found[index] : null;
        }
    }

    /// <summary>A search that a limit or a C# goal has stopped must not look as if it had found everything.</summary>
    private bool MoveNext(IEnumerator<ParseTree> trees)
    {
        failure?.Throw();
        try
        {
            return trees.MoveNext();
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }

    /// <summary>Gives the new trees of each forest, and then searches on for a larger one.</summary>
    private IEnumerable<ParseTree> Search()
    {
        var given = new TreeIdentities();
        var budget = Request.NewBudget();
        var ranking = Ranked(budget);
        double bound = firstBound;
        SearchSpace? space = null;
        while (true)
        {
            foreach (var tree in ranking.All(Request.Limits, Request.Cancellation))
            {
                budget.Spend(tree.Length);
                bool cheaperMayCome = isExact && CostOf(ranking.Forest, tree) > bound + OfferQueue.Rounding;
                if (cheaperMayCome && given.Count > 0)
                {
                    break;
                }

                if (given.Add(ranking.Forest, tree))
                {
                    yield return Tree(ranking.Forest, tree);
                    budget.Restart(Request.Limits, Request.Cancellation);
                }
            }

            if (double.IsPositiveInfinity(bound))
            {
                yield break;
            }

            space ??= Resume(budget);
            space.Agenda.RunTo(bound + Stride, int.MaxValue);
            if (!space.Agenda.RunToRoot(double.PositiveInfinity, int.MaxValue))
            {
                yield break;
            }

            ranking = Rank(space.ReadForest(), budget);
            bound = space.Agenda.Bound;
        }
    }

    private SearchSpace Resume(Budget budget)
    {
        if (loan.Take() is { } own)
        {
            own.Chart.Attach(Request.Code, budget);
            return own;
        }

        // Stopping where the first search did keeps ties in the same order.
        var space = new SearchSpace();
        beginAgain(space, budget);
        space.Agenda.RunToRoot(double.PositiveInfinity, firstAllowance);
        return space;
    }
}
