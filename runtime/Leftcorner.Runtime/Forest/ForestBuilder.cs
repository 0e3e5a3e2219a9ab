using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// The forest that a pass is making of another, whose words and solutions it keeps. A pass adds a node's packed nodes,
/// and then the node. All of it counts against the budget.
/// </summary>
internal sealed class ForestBuilder(PackedForest source, Budget budget, int nodeCapacity, int packedCapacity)
{
    public Pool<Node> Nodes = new(nodeCapacity);
    public Pool<PackedNode> Packed = new(packedCapacity);

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => Nodes.Count + ((long)Packed.Count / 2);

    /// <summary>Begins with all of a forest, for a pass that changes only some of its nodes.</summary>
    public static ForestBuilder CopyOf(PackedForest source, Budget budget)
    {
        int nodes = source.Nodes.Length;
        int packed = source.Packed.Length;
        var copy = new ForestBuilder(source, budget, nodes + (nodes / 4), packed + (packed / 4));
        copy.Nodes.Extend(nodes);
        copy.Packed.Extend(packed);
        source.Nodes.CopyTo(copy.Nodes.Span);
        source.Packed.CopyTo(copy.Packed.Span);
        return copy;
    }

    /// <summary>Adds a packed node that no other node shares.</summary>
    public int AddPacked(in PackedNode packed)
    {
        budget.Steps++;
        budget.Check(Size);
        return Packed.Add(packed);
    }

    /// <summary>Adds a node like another, whose packed nodes are those added from an index on.</summary>
    public int AddNode(in Node like, int firstPacked) =>
        Nodes.Add(like with { FirstPacked = firstPacked, PackedEnd = Packed.Count });

    public PackedForest Build(int root) =>
        new(Nodes.ToArray(), Packed.ToArray(), source.Words, source.Solutions, root) { Grammar = source.Grammar };
}
