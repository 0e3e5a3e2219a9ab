using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Forest.Node;

namespace Leftcorner.Forest;

/// <summary>A constituent that is a whole analysis.</summary>
/// <param name="Entry">The constituent.</param>
/// <param name="Cost">What it costs to be the root.</param>
/// <param name="TrailingArc">The arc of any words that are passed over after it.</param>
internal readonly record struct WholeAnalysis(int Entry, double Cost, int TrailingArc);

/// <summary>A constituent or word that is joined to nothing, and what that costs.</summary>
internal readonly record struct Fragment(Child Child, double Cost);

/// <summary>
/// Copies the part of an <see cref="EdgeChart"/> that lies under some roots into a forest, breadth first.
/// </summary>
internal sealed class EdgeChartReader(EdgeChart chart)
{
    /// <summary>The origins of a packed node whose node starts at position 0.</summary>
    private const ulong AtBeginning = 1;

    private Pool<int> nodeOfEntry = new(128);
    private Pool<int> nodeOfArc = new(32);
    private Pool<int> entryOfNode = new(64);
    private Pool<Node> nodes = new(64);
    private Pool<PackedNode> packed = new(64);
    private Pool<Arc> words = new(16);
    private Pool<Solution> solutions = new(4);

    public long Bytes =>
        nodeOfEntry.Bytes
        + nodeOfArc.Bytes
        + entryOfNode.Bytes
        + nodes.Bytes
        + packed.Bytes
        + words.Bytes
        + solutions.Bytes;

    /// <summary>The analyses that end at a position, or at any end if it is none.</summary>
    public PackedForest Read(int end)
    {
        var forest = ReadRoots(end);
        bool mayBreakTiesOtherwise = end != None && chart.Shortcuts is { IsUnfolding: true } && !forest.HasOneTree();
        if (mayBreakTiesOtherwise)
        {
            chart.Shortcuts!.Refill();
            return ReadRoots(end);
        }

        return forest;
    }

    public PackedForest Read(IEnumerable<WholeAnalysis> analyses)
    {
        Begin();
        foreach (var analysis in analyses)
        {
            int trailing = analysis.TrailingArc == None ? None : NodeOfArc(analysis.TrailingArc);
            packed.Add(new(AtBeginning, analysis.Cost, NodeOfEntry(analysis.Entry), trailing, None));
        }

        return Finish(NodeKind.Root, firstOfRoot: 0);
    }

    /// <summary>The analyses of a row of fragments, which become the daughters of an edge that has no rule.</summary>
    public PackedForest Read(IEnumerable<Fragment> fragments)
    {
        Begin();
        int row = None;
        foreach (var (child, cost) in fragments)
        {
            int fragment = NodeOf(child);
            var (first, second) = row == None ? (fragment, None) : (row, fragment);
            int only = packed.Add(new(AtBeginning, cost, first, second, None));
            row = AddNode(new(NodeKind.Edge, None, 0, nodes[fragment].End, only, only + 1), None);
        }

        return Finish(NodeKind.Fragments, packed.Add(new(AtBeginning, 0, row, None, None)));
    }

    /// <summary>Lets go of the tokens and objects of the last forest.</summary>
    public void Release()
    {
        words.Forget();
        solutions.Forget();
    }

    private PackedForest ReadRoots(int end)
    {
        Begin();
        foreach (int root in chart.Roots)
        {
            if (end == None || chart[root].End == end)
            {
                packed.Add(new(AtBeginning, 0, NodeOfEntry(root), None, None));
            }
        }

        return Finish(NodeKind.Root, firstOfRoot: 0);
    }

    private void Begin()
    {
        Release();
        nodes.Count = 0;
        entryOfNode.Count = 0;
        packed.Count = 0;
        nodeOfEntry.Reset(chart.Count, None);
        nodeOfArc.Reset(chart.Lattice.Arcs.Count, None);
    }

    private PackedForest Finish(NodeKind kind, int firstOfRoot)
    {
        int root = AddNode(new(kind, chart.Start, 0, chart.Lattice.Length, firstOfRoot, packed.Count), None);

        // Reading a node's backpointers adds its children to the nodes.
        var budget = chart.Budget;
        for (int node = 0; node < nodes.Count; node++)
        {
            if (entryOfNode[node] != None)
            {
                budget.ThrowIfCancelled();
                if (chart.Shortcuts is not null)
                {
                    Unfold(chart.Shortcuts, entryOfNode[node]);
                }

                ReadBackpointers(node, entryOfNode[node]);
            }
        }

        return new(nodes.ToArray(), packed.ToArray(), words.ToArray(), solutions.ToArray(), root)
        {
            Grammar = chart.Grammar,
        };
    }

    private void Unfold(EdgeShortcuts shortcuts, int entry)
    {
        shortcuts.Unfold(entry);
        while (nodeOfEntry.Count < chart.Count)
        {
            nodeOfEntry.Add(None);
        }
    }

    private void ReadBackpointers(int node, int entry)
    {
        var table = chart.Table;
        int firstPacked = packed.Count;
        ulong origin = nodes[node].Origin;
        for (int next = table.Entries[entry].LastBackpointer; next != None; next = table.Backpointers[next].Next)
        {
            ref var source = ref table.Backpointers[next];
            int first = NodeOf(source.First);
            int second = NodeOf(source.Second);
            packed.Add(new(origin, source.Cost, first, second, source.Row) { Breach = source.Breach });
        }

        nodes[node].FirstPacked = firstPacked;
        nodes[node].PackedEnd = packed.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NodeOf(Child child)
    {
        if (child.IsEntry)
        {
            int known = nodeOfEntry[child.Entry];
            return known != None ? known : NodeOfEntry(child.Entry);
        }

        if (child.IsNone)
        {
            return None;
        }

        return child.IsWord ? NodeOfArc(child.Leaf) : AddSolution(child.Leaf);
    }

    private int NodeOfEntry(int entry)
    {
        if (nodeOfEntry[entry] == None)
        {
            ref readonly var key = ref chart[entry];
            var (kind, symbol) = key.IsConstituent ? (NodeKind.Phrase, key.Category) : (NodeKind.Edge, key.Symbol);
            nodeOfEntry[entry] = AddNode(new(kind, symbol, key.Start, key.End), entry);
        }

        return nodeOfEntry[entry];
    }

    private int NodeOfArc(int index)
    {
        if (nodeOfArc[index] == None)
        {
            ref var arc = ref chart.Lattice.Arcs[index];
            nodeOfArc[index] = AddNode(new(NodeKind.Word, words.Add(arc), arc.From, arc.To), None);
        }

        return nodeOfArc[index];
    }

    private int AddSolution(int outcome)
    {
        var solution = chart.Rules.Memo.Outcomes[outcome];
        int index = solutions.Add(new(chart.Rules.BindingsOf(solution), solution.Ordinal));
        return AddNode(new(NodeKind.Condition, index, None, None), None);
    }

    private int AddNode(in Node node, int entry)
    {
        entryOfNode.Add(entry);
        return nodes.Add(node);
    }
}
