using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Results;

namespace Leftcorner.Guidance;

/// <summary>The analyses of a best-first search that has found one. It keeps its chart, and goes on from there when more are asked for.</summary>
internal sealed class ResumableAnalyses(Request request, PackedForest first, EdgeChart chart, BestFirstAgenda agenda) : Analyses(request, first)
{
    /// <summary>How far an exact search goes past its bound at a time, so that a forest is not copied out for each tree.</summary>
    private const double Stride = 1;

    private readonly List<ParseTree> found = [];
    private IEnumerator<ParseTree>? search;

    /// <summary>The exhaustive forest, if the search had to build it.</summary>
    public PackedForest? Exhaustive { get; init; }

    public override AnalysisCount Count() => IsRelaxed ? 0 : Exhaustive is not null ? Counting.Count(Exhaustive)
        : Results.Exhaustive.Parse(Request, default) is { Analyses: { } all } ? all.Count() : 0;

    public override IEnumerable<ParseTree> All()
    {
        for (int i = 0; At(i) is { } tree; i++)
        {
            yield return tree;
        }
    }

    /// <summary>Tells trees apart across forests, in which their nodes have different numbers.</summary>
    private static string Identity(PackedForest forest, Choice[] choices) => string.Join(" ", choices.Select(choice => forest.Nodes[choice.Node] switch
    {
        { Kind: NodeKind.Word } node when forest.Words[node.Symbol] is var arc => $"{arc.Start}-{arc.End}:{arc.Symbol}:{arc.Cost}:{arc.Note?.Value?.GetHashCode()}",
        { Kind: NodeKind.Condition } node => forest.Solutions[node.Symbol].ToString(),
        var node => $"{node.Kind}{forest.Ways[choice.Way].Label}",
    }));

    private ParseTree? At(int index)
    {
        lock (found)
        {
            search ??= Continue().GetEnumerator();
            while (found.Count <= index && search.MoveNext())
            {
                found.Add(search.Current);
            }

            return index < found.Count ? found[index] : null;
        }
    }

    private IEnumerable<ParseTree> Continue()
    {
        // The caller's token was for the parse, which is over.
        chart.Budget = Request.NewBudget(default);
        HashSet<string> seen = [];
        for (var forest = Forest; ; forest = chart.Extract(agenda.Roots))
        {
            double bound = agenda.Bound;
            var ranking = Rank(forest);
            foreach (var choices in ranking.All())
            {
                if (agenda.IsExact && choices.Sum(choice => choice.Way == Way.None ? 0 : ranking.Forest.Ways[choice.Way].Cost) > bound + BestFirstAgenda.Rounding && seen.Count > 0)
                {
                    break;
                }

                if (seen.Add(Identity(ranking.Forest, choices)))
                {
                    yield return Tree(ranking.Forest, choices);
                }
            }

            if (double.IsPositiveInfinity(bound) && (forest != Forest || Exhaustive is null))
            {
                yield break;
            }

            agenda.RunTo(bound + Stride, int.MaxValue);
            if (agenda.Roots.Count == 0 && !agenda.RunToRoot(double.PositiveInfinity, int.MaxValue))
            {
                yield break;
            }
        }
    }
}
