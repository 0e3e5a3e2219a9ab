using System.Runtime.ExceptionServices;
using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Results;

namespace Leftcorner.Guidance;

/// <summary>
/// The analyses of a best-first search that has found one. When more are asked for, the search goes on from its chart. If a later
/// parse has taken that back, the search first begins again in a new one.
/// </summary>
internal sealed class ResumableAnalyses : Analyses
{
    /// <summary>How far an exact search goes past its bound at a time, so that a forest is not copied out for each tree.</summary>
    private const double Stride = 1;

    private readonly List<ParseTree> found = [];
    private readonly object ticket = new();
    private readonly SearchSpace lent;
    private readonly Action<SearchSpace> begin;
    private readonly double firstBound;
    private readonly int patience;
    private readonly bool isExact;
    private IEnumerator<ParseTree>? search;
    private ExceptionDispatchInfo? failure;

    /// <summary>Releases the space in which the search found this forest.</summary>
    public ResumableAnalyses(Request request, PackedForest first, SearchSpace space, Action<SearchSpace> begin)
        : base(request, first)
    {
        (lent, this.begin, firstBound, patience, isExact) = (
            space,
            begin,
            space.Agenda.Bound,
            space.Agenda.Patience,
            space.Agenda.IsExact
        );
        space.Release(ticket);
    }

    public override AnalysisCount Count() => IsRelaxed ? 0 : Exhaustive.Parse(Request, default).Analyses?.Count() ?? 0;

    public override IEnumerable<ParseTree> All()
    {
        for (int i = 0; At(i) is { } tree; i++)
        {
            yield return tree;
        }
    }

    /// <summary>Tells trees apart across forests, in which their nodes have different numbers.</summary>
    private static string Identity(PackedForest forest, Choice[] choices) =>
        string.Join(
            " ",
            choices.Select(choice =>
                forest.Nodes[choice.Node] switch
                {
                    { Kind: NodeKind.Word } node when forest.Words[node.Symbol] is var arc =>
                        $"{arc.Start}-{arc.End}:{arc.Symbol}:{arc.Cost}:{arc.Note?.Value?.GetHashCode()}",
                    { Kind: NodeKind.Condition } node => forest.Solutions[node.Symbol].ToString(),
                    var node => $"{node.Kind}{forest.Ways[choice.Way].Label}",
                }
            )
        );

    private ParseTree? At(int index)
    {
        lock (found)
        {
            search ??= Continue().GetEnumerator();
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

    private IEnumerable<ParseTree> Continue()
    {
        HashSet<string> seen = [];
        SearchSpace? space = null;
        for (
            var (ranking, bound) = (Ranking, firstBound);
            ;
            (ranking, bound) = (Rank(space.Chart.Extract(space.Agenda.Roots)), space.Agenda.Bound)
        )
        {
            foreach (var choices in ranking.All())
            {
                if (
                    isExact
                    && choices.Sum(choice => choice.Way == Way.None ? 0 : ranking.Forest.Ways[choice.Way].Cost)
                        > bound + BestFirstAgenda.Rounding
                    && seen.Count > 0
                )
                {
                    break;
                }

                if (seen.Add(Identity(ranking.Forest, choices)))
                {
                    yield return Tree(ranking.Forest, choices);
                }
            }

            if (double.IsPositiveInfinity(bound))
            {
                yield break;
            }

            space ??= Resume();
            space.Agenda.RunTo(bound + Stride, int.MaxValue);
            if (!space.Agenda.RunToRoot(double.PositiveInfinity, int.MaxValue))
            {
                yield break;
            }
        }
    }

    private SearchSpace Resume()
    {
        if (lent.Claim(ticket))
        {
            // The caller's token was for the parse, which is over.
            lent.Chart.Budget = Request.NewBudget(default);
            return lent;
        }

        // Stopping where the first search did keeps ties in the same order.
        var space = new SearchSpace();
        begin(space);
        space.Agenda.RunToRoot(double.PositiveInfinity, patience);
        return space;
    }
}
