using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Forest.Node;

namespace Leftcorner.Forest;

/// <summary>
/// Copies the useful part of a <see cref="BitChart"/> into a forest. A group becomes a run of nodes, one for each
/// start, which share their packed nodes. The words come before all groups, and the root after them.
/// </summary>
internal sealed unsafe class BitChartReader(BitChart chart, Lattice lattice)
{
    /// <summary>A shorter sentence's forest is ordered quicker by a walk over all its packed nodes.</summary>
    private const int LongSentence = 48;

    private readonly UsefulGroups useful = new(chart, lattice);
    private Pool<PackedNode> packed = new(256);

    // Whether some finished edge makes its constituent by more than one rule.
    private bool hasRivalFinals;

    public long Bytes => useful.Bytes + packed.Bytes;

    public PackedForest Read(GrammarTables grammar, Budget budget)
    {
        Debug.Assert(chart.Root != None, "The sentence was recognised.");
        useful.MarkFromRoot(budget);
        int root = NumberNodes();
        if (chart.Shortcuts is { IsUnfolding: true } && !HasOneCauseEach(root))
        {
            chart.Shortcuts.Refill(budget);
            useful.MarkFromRoot(budget);
            root = NumberNodes();
        }

        budget.Check(root);

        var nodes = new Node[root + 1];
        var words = ReadWords(nodes);
        int end = chart.Table.Groups[chart.Root].End;
        bool isLong = end >= LongSentence;
        packed.Count = 0;
        hasRivalFinals = false;
        for (int i = useful.Groups.Count - 1; i >= 0; i--)
        {
            budget.ThrowIfCancelled();
            ReadGroup(grammar, useful.Groups[i], nodes, unaryFirst: isLong);
        }

        int whole = packed.Add(new(1, 0, useful.MarksOf[chart.Root].FirstNode, None, None));
        nodes[root] = new(NodeKind.Root, 0, 0, end, whole, whole + 1);
        return new(nodes, packed.ToArray(), words, [], root)
        {
            Grammar = grammar,
            HasUnaryFirst = isLong,
            IsNearlySorted = !isLong,
            IsKnownUnambiguous = HasOneCauseEach(root) && !hasRivalFinals,
        };
    }

    private bool HasOneCauseEach(int root) => useful.Derivations == root - useful.ArcCount;

    /// <summary>
    /// Gives each useful group its first node, the earliest first, and gives the number after the last.
    /// </summary>
    private int NumberNodes()
    {
        int count = useful.ArcCount;
        for (int i = useful.Groups.Count - 1; i >= 0; i--)
        {
            ref var marks = ref useful.MarksOf[useful.Groups[i]];
            marks.FirstNode = count;
            count += BitSets.Count(marks.Origins);
        }

        return count;
    }

    private Arc[] ReadWords(Node[] nodes)
    {
        var words = new Arc[useful.ArcCount];
        for (int index = 0; index < lattice.Arcs.Count; index++)
        {
            int node = useful.NumberOfArc[index];
            if (node != None)
            {
                ref var arc = ref lattice.Arcs[index];
                words[node] = arc;
                nodes[node] = new(NodeKind.Word, node, arc.From, arc.To);
            }
        }

        return words;
    }

    private void ReadGroup(GrammarTables grammar, int index, Node[] nodes, bool unaryFirst)
    {
        ref var group = ref chart.Table.Groups[index];
        ref var marks = ref useful.MarksOf[index];
        var causes = chart.Table.Causes.Items;
        int firstPacked = packed.Count;
        for (int next = group.LastCause; next != None; next = causes[next].Next)
        {
            ReadCause(grammar, causes[next], marks.Origins);
        }

        if (unaryFirst)
        {
            MoveUnaryToFront(firstPacked);
        }

        bool isEdge = group.Symbol < grammar.StateCount;
        var kind = isEdge ? NodeKind.Edge : NodeKind.Phrase;
        int symbol = isEdge ? group.Symbol : group.Symbol - grammar.StateCount;
        int node = marks.FirstNode;
        for (ulong origins = marks.Origins; origins != 0; origins &= origins - 1)
        {
            int start = (group.Block * BitSets.WordBits) + BitSets.Lowest(origins);
            nodes[node] = new(kind, symbol, start, group.End, firstPacked, packed.Count);
            node++;
        }
    }

    /// <summary>Adds the packed nodes of a cause, if it serves any of its group's useful starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadCause(GrammarTables grammar, in Cause cause, ulong origins)
    {
        if (!cause.First.IsEntry)
        {
            ref var arc = ref lattice.Arcs[cause.First.Leaf];
            ulong origin = 1UL << arc.From;
            if ((origins & origin) != 0)
            {
                packed.Add(new(origin, arc.Cost, useful.NumberOfArc[cause.First.Leaf], None, cause.Transition));
            }

            return;
        }

        ref var first = ref useful.MarksOf[cause.First.Entry];
        if ((origins & first.Origins) == 0)
        {
            return;
        }

        ref var firstGroup = ref chart.Table.Groups[cause.First.Entry];
        if (cause.Transition == None)
        {
            Debug.Assert(firstGroup.Symbol < grammar.StateCount, "A constituent's cause is an edge.");
            StateRow* state = grammar.States + firstGroup.Symbol;
            hasRivalFinals |= state[1].Finals - state->Finals > 1;
            for (int final = state->Finals; final < state[1].Finals; final++)
            {
                packed.Add(new(first.Origins, grammar.Finals[final].Cost, first.FirstNode, None, final));
            }

            return;
        }

        double cost = 0;
        int second = None;
        if (cause.Second.IsEntry)
        {
            ref var daughters = ref useful.MarksOf[cause.Second.Entry];
            ulong earlierStarts = (1UL << firstGroup.End) - 1;
            second = daughters.FirstNode + BitSets.Count(daughters.Origins & earlierStarts);
        }
        else if (!cause.Second.IsNone)
        {
            cost = lattice.Arcs[cause.Second.Leaf].Cost;
            second = useful.NumberOfArc[cause.Second.Leaf];
        }

        packed.Add(new(first.Origins, cost, first.FirstNode, second, cause.Transition));
    }

    private void MoveUnaryToFront(int firstPacked)
    {
        int front = firstPacked;
        for (int i = firstPacked; i < packed.Count; i++)
        {
            if (packed[i].Second == None)
            {
                (packed[i], packed[front]) = (packed[front], packed[i]);
                front++;
            }
        }
    }
}
