using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// Forest rescoring with a beam, for a pass whose costs depend on a state that a node's children decide, such as its
/// head word. Bottom up, each node is split into one node for each state, and each packed node pays for the states that
/// it joins. The new forest has no cycles. An instance serves one forest.
/// </summary>
/// <param name="source">The forest to split.</param>
/// <param name="budget">What the work counts against.</param>
/// <param name="beam">How many states a node keeps, cheapest first.</param>
internal abstract class StateSplitting<TState>(PackedForest source, Budget budget, int beam)
    where TState : IEquatable<TState>
{
    private readonly ForestBuilder result = new(source, budget, source.Nodes.Length, source.Packed.Length);
    private readonly NodeSplits<TState> splits = new();
    private readonly List<(TState State, double Cost)> combined = [];

    // For each node of the source, the new nodes that it became. They are kept one place up, for a missing child.
    private readonly NodeRange[] ranges = new NodeRange[source.Nodes.Length + 1];

    // For each new node, its state and the cost of its cheapest tree.
    private Pool<(TState State, double Inside)> summaries = new(source.Nodes.Length);

    protected PackedForest Source => source;

    /// <summary>
    /// Whether the derivations of the states past the beam go to the dearest state in it. Their trees then stay, at
    /// costs that are not exact.
    /// </summary>
    protected virtual bool KeepsEveryTree => false;

    /// <summary>What the pass holds beside the forest, in the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    protected virtual long OwnSize => 0;

    /// <summary>
    /// A forest that keeps every tree counts twice. It can have beam² packed nodes for each of the source's, so it
    /// outgrows its arrays again and again, and each time they are held twice while they are copied.
    /// </summary>
    private long Size => (KeepsEveryTree ? 2 * result.Size : result.Size) + splits.Size + OwnSize;

    public PackedForest Split()
    {
        // A missing child has become the single node None.
        ranges[0] = new(Node.None, Node.None + 1);

        // A derivation that leads back into a cycle finds no states yet. A node with only those gets another turn.
        var order = source.BottomUp(budget);
        bool splitAny;
        do
        {
            splitAny = false;
            foreach (int index in order.Nodes)
            {
                if (ranges[index + 1].IsEmpty)
                {
                    ranges[index + 1] = SplitNode(source.Nodes[index]);
                    splitAny |= !ranges[index + 1].IsEmpty;
                }
            }
        } while (splitAny && order.IsCyclic);

        return result.Build(ranges[source.Root + 1].First);
    }

    /// <summary>The state of a word or condition.</summary>
    protected abstract TState StateOfLeaf(in Node node);

    /// <summary>
    /// Lists the states that a packed node gives a node, each with its cost. It lists at least one. A missing child has
    /// the default state.
    /// </summary>
    protected abstract void Combine(
        in Node node,
        in PackedNode packed,
        TState? first,
        TState? second,
        List<(TState State, double Cost)> results
    );

    /// <summary>What a state is likely to cost further up. It only decides which states the beam keeps.</summary>
    protected virtual double OutsideEstimate(in Node node, TState state) => 0;

    private NodeRange SplitNode(in Node node)
    {
        splits.Clear();
        if (node.IsLeaf)
        {
            splits.AddLeaf(StateOfLeaf(node));
        }

        foreach (ref readonly var packed in source.PackedOf(node))
        {
            if (packed.Derives(node.Origin, out int first))
            {
                Join(node, packed, ranges[first + 1], ranges[packed.Second + 1]);
            }
        }

        int firstNode = result.Nodes.Count;
        if (splits.Count <= beam)
        {
            KeepAll(node);
        }
        else
        {
            KeepBeam(node);
        }

        return new(firstNode, result.Nodes.Count);
    }

    /// <summary>Derives a node from each pair of the nodes that a packed node's children became.</summary>
    private void Join(in Node node, in PackedNode packed, NodeRange firsts, NodeRange seconds)
    {
        budget.Steps += (long)firsts.Count * seconds.Count;
        budget.Check(Size);

        // A forest has one root, whatever its states.
        bool isRoot = node.Kind is NodeKind.Root or NodeKind.Fragments;
        for (int first = firsts.First; first < firsts.End; first++)
        {
            for (int second = seconds.First; second < seconds.End; second++)
            {
                var left = first == Node.None ? default : summaries[first];
                var right = second == Node.None ? default : summaries[second];
                combined.Clear();
                Combine(node, packed, left.State, right.State, combined);
                foreach (var (state, cost) in combined)
                {
                    int split = isRoot && splits.Count > 0 ? 0 : splits.FindOrAdd(state);
                    var derivation = packed;
                    derivation.Origins = node.Origin;
                    derivation.Cost += cost;
                    derivation.First = first;
                    derivation.Second = second;
                    splits.AddDerivation(split, derivation, left.Inside + right.Inside + packed.Cost + cost);
                }
            }
        }
    }

    private void KeepAll(in Node node)
    {
        for (int split = 0; split < splits.Count; split++)
        {
            int firstPacked = result.Packed.Count;
            splits.CopyDerivations(split, 0, result);
            AddNode(node, split, firstPacked);
        }
    }

    private void KeepBeam(in Node node)
    {
        var ranked = new (double Total, int Split)[splits.Count];
        for (int split = 0; split < ranked.Length; split++)
        {
            ranked[split] = (splits.InsideOf(split) + OutsideEstimate(node, splits.StateOf(split)), split);
        }

        Array.Sort(ranked);
        for (int i = 0; i < beam; i++)
        {
            int firstPacked = result.Packed.Count;
            splits.CopyDerivations(ranked[i].Split, 0, result);
            if (i == beam - 1 && KeepsEveryTree)
            {
                MergeIntoLastOfBeam(ranked);
            }

            AddNode(node, ranked[i].Split, firstPacked);
        }
    }

    /// <summary>
    /// A merged state pays now what it would have paid later, so it never overtakes the one it joins.
    /// </summary>
    private void MergeIntoLastOfBeam((double Total, int Split)[] ranked)
    {
        double keptOutside = ranked[beam - 1].Total - splits.InsideOf(ranked[beam - 1].Split);
        foreach (var (total, split) in ranked.AsSpan(beam))
        {
            double outside = total - splits.InsideOf(split);
            splits.CopyDerivations(split, Math.Max(0, outside - keptOutside), result);
        }
    }

    private void AddNode(in Node node, int split, int firstPacked)
    {
        result.AddNode(node, firstPacked);
        summaries.Add((splits.StateOf(split), splits.InsideOf(split)));
    }

    private readonly record struct NodeRange(int First, int End)
    {
        public int Count => End - First;

        public bool IsEmpty => First == End;
    }
}
