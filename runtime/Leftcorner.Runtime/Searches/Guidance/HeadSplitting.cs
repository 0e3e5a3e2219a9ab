using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>The pass that puts a guide's costs on an exhaustive forest.</summary>
internal sealed class ArcCostPass(GrammarTables grammar, ArcCosts arcs) : IForestPass
{
    public PackedForest Apply(PackedForest forest, in Input input, Budget budget) =>
        new HeadSplitting(forest, budget, grammar, arcs).Split();
}

/// <summary>A node's head word, or 0, and the list of the dependents that have come before their head.</summary>
internal readonly record struct HeadState(int Head, int Waiting);

/// <summary>
/// Splits each node by its head word, keeping the few best, so that each arc is paid where it is made.
/// </summary>
internal sealed class HeadSplitting(PackedForest source, Budget budget, GrammarTables grammar, ArcCosts arcs)
    : StateSplitting<HeadState>(source, budget, beam: 3)
{
    private const int EmptyList = 0;

    private readonly OutsideEstimator estimator = new(arcs);

    // Linked lists of words, each stored once, so that equal lists have equal numbers.
    private readonly List<(int Word, int Tail)> lists = [default];
    private readonly Dictionary<(int Word, int Tail), int> numberOfList = [];

    protected override long OwnSize => lists.Count;

    protected override HeadState StateOfLeaf(in Node node) =>
        node.Kind == NodeKind.Word ? new(arcs.Words.EndingAt[node.End], EmptyList) : default;

    protected override void Combine(
        in Node node,
        in PackedNode packed,
        HeadState first,
        HeadState second,
        List<(HeadState State, double Cost)> results
    )
    {
        if (node.Kind != NodeKind.Edge || packed.Row == Node.None)
        {
            results.Add(Close(first, isRoot: node.Kind == NodeKind.Root));
        }
        else if (packed.Second == Node.None)
        {
            results.Add(ReadDaughter(default, first.Head, packed.Row));
        }
        else
        {
            results.Add(ReadDaughter(first, second.Head, packed.Row));
        }
    }

    protected override double OutsideEstimate(in Node node, HeadState state)
    {
        double estimate = estimator.Estimate(node.Start, node.End, state.Head, Prospects.All, sums: true);
        for (int list = state.Waiting; list != EmptyList; list = lists[list].Tail)
        {
            int word = lists[list].Word;
            int rank = 0;
            estimate += arcs[word, arcs.NextHead(word, node.End, ref rank)];
        }

        return estimate;
    }

    private (HeadState State, double Cost) Close(HeadState edge, bool isRoot)
    {
        // Under an empty head, the first dependent stands in.
        int head = edge.Head;
        for (int list = edge.Waiting; list != EmptyList; list = lists[list].Tail)
        {
            head = lists[list].Word;
        }

        double rootCost = isRoot ? arcs[head, 0] : 0;
        return (new(head, EmptyList), CostOfAttaching(edge.Waiting, head) + rootCost);
    }

    private (HeadState State, double Cost) ReadDaughter(HeadState edge, int word, int transition)
    {
        if (word == 0)
        {
            return (edge, 0);
        }

        if ((grammar.LabelOf(transition).Marks & DaughterMarks.Head) != 0)
        {
            return (new(word, EmptyList), CostOfAttaching(edge.Waiting, word));
        }

        if (edge.Head != 0)
        {
            return (edge, arcs[word, edge.Head]);
        }

        return (new(0, Prepend(word, edge.Waiting)), 0);
    }

    private double CostOfAttaching(int dependents, int head)
    {
        double cost = 0;
        for (int list = dependents; list != EmptyList; list = lists[list].Tail)
        {
            cost += arcs[lists[list].Word, head];
        }

        return cost;
    }

    private int Prepend(int word, int tail)
    {
        if (!numberOfList.TryGetValue((word, tail), out int list))
        {
            list = lists.Count;
            lists.Add((word, tail));
            numberOfList[(word, tail)] = list;
        }

        return list;
    }
}
