using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;

namespace Leftcorner.Forest;

internal enum NodeKind
{
    /// <summary>
    /// A constituent. Its symbol is a category, and each packed node is a finished edge with a final.
    /// </summary>
    Phrase,

    /// <summary>
    /// The first daughters of a rule, which an SPPF calls an intermediate node. Its symbol is a state, and each packed
    /// node is a shorter edge, if any, and a daughter, with a transition.
    /// </summary>
    Edge,

    /// <summary>A leaf, whose symbol indexes <see cref="PackedForest.Words"/>.</summary>
    Word,

    /// <summary>A leaf for a condition that held, whose symbol indexes <see cref="PackedForest.Solutions"/>.</summary>
    Condition,

    /// <summary>Each packed node is a whole analysis.</summary>
    Root,

    /// <summary>A root whose packed node is an edge of unconnected phrases and words.</summary>
    Fragments,
}

/// <summary>A node of a <see cref="PackedForest"/>, between two positions of the lattice.</summary>
internal struct Node(NodeKind kind, int symbol, int start, int end, int firstPacked = 0, int packedEnd = 0)
{
    /// <summary>Stands where there is no node, packed node or row.</summary>
    public const int None = -1;

    public readonly NodeKind Kind = kind;
    public readonly int Symbol = symbol;
    public readonly int Start = start;
    public readonly int End = end;

    /// <summary>Its packed nodes run from here to <see cref="PackedEnd"/>. A leaf has none.</summary>
    public int FirstPacked = firstPacked;
    public int PackedEnd = packedEnd;

    public readonly bool IsLeaf => FirstPacked == PackedEnd;

    /// <summary>Its bit among the <see cref="PackedNode.Origins"/>.</summary>
    public readonly ulong Origin => 1UL << Start;
}

/// <summary>
/// One derivation of a node from at most two children. Nodes that differ only in where they start may share their
/// packed nodes: <see cref="Origins"/> has a bit for each start, modulo 64, and the first children for those starts are
/// consecutive nodes. So a forest with n³ derivations takes n³/64 rows.
/// </summary>
internal struct PackedNode(ulong origins, double cost, int first, int second, int row)
{
    public ulong Origins = origins;
    public double Cost = cost;

    /// <summary>The first child for the earliest start. <see cref="Derives"/> gives that of any start.</summary>
    public int First = first;
    public int Second = second;

    /// <summary>An edge's transition, or a phrase's final. It is none where no rule was used.</summary>
    public readonly int Row = row;
    public Breach Breach;

    /// <summary>Whether it derives the node with this <see cref="Node.Origin"/>, and from which first child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Derives(ulong origin, out int firstChild)
    {
        firstChild = First + BitSets.Count(Origins & (origin - 1));
        return (Origins & origin) != 0;
    }
}

/// <summary>A node of one tree, and the packed node that derives it there. A leaf has none.</summary>
internal readonly struct Choice(int node, int packed)
{
    public readonly int Node = node;
    public readonly int Packed = packed;
}

/// <summary>One solution of a condition.</summary>
/// <param name="bindings">What its variables held.</param>
/// <param name="ordinal">How many solutions the condition gave before it, from the same values.</param>
internal sealed class Solution(Term[] bindings, int ordinal)
{
    public Term[] Bindings => bindings;

    public int Ordinal => ordinal;
}
