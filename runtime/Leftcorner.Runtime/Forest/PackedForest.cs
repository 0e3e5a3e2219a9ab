using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Forest;

/// <summary>
/// A binarised shared packed parse forest (SPPF): all analyses of a sentence, with what they share stored once. It
/// never changes.
/// </summary>
internal sealed class PackedForest(Node[] nodes, PackedNode[] packed, Arc[] words, Solution[] solutions, int root)
{
    /// <summary>2⁻³⁴: more than the rounding of a sum of costs, and less than any cost that is meant.</summary>
    private const double TieUnit = 1.0 / (1L << 34);

    public readonly Node[] Nodes = nodes;
    public readonly PackedNode[] Packed = packed;
    public readonly Arc[] Words = words;
    public readonly Solution[] Solutions = solutions;
    public readonly int Root = root;

    private BottomUpOrder? order;

    /// <summary>
    /// Whether no node is empty, and each has its packed nodes of one child first. The others then lead to shorter
    /// spans, so the nodes can be ordered without looking at them, and they are nearly all in a dense forest.
    /// </summary>
    public bool HasUnaryFirst { get; init; }

    /// <summary>Whether most nodes come after their children, and the root reaches them all.</summary>
    public bool IsNearlySorted { get; init; }

    /// <summary>Whether its maker saw that it has one tree, which shared packed nodes may hide.</summary>
    public bool IsKnownUnambiguous { get; init; }

    /// <summary>The grammar whose written orders break ties. Without it, the earlier packed node wins.</summary>
    public GrammarTables? Grammar { get; init; }

    public BottomUpOrder BottomUp(Budget budget) => order ??= new TopologicalSort(this, budget).Run();

    /// <summary>A node's packed nodes. If it shares them, some may derive only the other nodes.</summary>
    public ReadOnlySpan<PackedNode> PackedOf(in Node node) =>
        new(Packed, node.FirstPacked, node.PackedEnd - node.FirstPacked);

    /// <summary>
    /// What ranking adds to a packed node's cost, so that of two equal analyses the one nearer to the order in which
    /// its rules are written comes first. No tree's cost includes it.
    /// </summary>
    public unsafe double TieCostOf(in Node node, int row)
    {
        if (row == Node.None || Grammar is null)
        {
            return 0;
        }

        Debug.Assert(node.Kind is NodeKind.Edge or NodeKind.Phrase, "A row is a transition or a final.");
        return TieUnit * (node.Kind == NodeKind.Edge ? Grammar.LabelOf(row).TieCost : Grammar.Finals[row].TieCost);
    }

    /// <summary>The children that a choice gives its node. Either may be none.</summary>
    public (int First, int Second) ChildrenOf(Choice choice)
    {
        if (choice.Packed != Node.None && Packed[choice.Packed].Derives(Nodes[choice.Node].Origin, out int first))
        {
            return (first, Packed[choice.Packed].Second);
        }

        return (Node.None, Node.None);
    }

    /// <summary>
    /// Whether no node has a choice. Nodes that share packed nodes may seem to have one when they do not.
    /// </summary>
    public bool HasOneTree()
    {
        foreach (ref var node in Nodes.AsSpan())
        {
            if (node.PackedEnd - node.FirstPacked > 1)
            {
                return false;
            }
        }

        return true;
    }
}
