using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Forest;

internal enum NodeKind
{
    /// <summary>A constituent. <c>Symbol</c> is its category, and each way is a finished edge with a row of the finals table.</summary>
    Phrase,

    /// <summary>The first daughters of a rule. <c>Symbol</c> is a state, and each way is a shorter edge, if any, and a daughter, with a transition.</summary>
    Edge,

    /// <summary><c>Symbol</c> indexes <see cref="PackedForest.Words"/>.</summary>
    Word,

    /// <summary>A condition that held. <c>Symbol</c> indexes <see cref="PackedForest.Solutions"/>.</summary>
    Condition,

    /// <summary>Each way is a whole analysis.</summary>
    Root,

    /// <summary>A root whose way is an edge of unconnected phrases and words.</summary>
    Fragments,
}

/// <summary><c>Start</c> and <c>End</c> are positions of the lattice.</summary>
internal record struct Node(NodeKind Kind, int Symbol, int Start, int End, int FirstWay, int WayEnd);

/// <summary>
/// One way to build a node from at most two others. Nodes that differ only in where they start share their ways:
/// <c>Origins</c> has a bit for each start, modulo 64, and the first children for those starts are consecutive nodes.
/// So a forest with n³ ways takes n³/64 rows.
/// </summary>
internal record struct Way(ulong Origins, double Cost, int First, int Second, int Label, int Relaxed)
{
    public const int None = -1;

    /// <summary>Values of <c>Relaxed</c> below the places of LP statements.</summary>
    public const int RelaxedValue = -2,
        RelaxedCondition = -3;

    public static ulong Origin(int start) => 1UL << start;

    /// <summary>Whether the way builds the node with this <see cref="Origin"/>, and from which first child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Builds(ulong origin, out int first)
    {
        first = First + BitSets.Count(Origins & (origin - 1));
        return (Origins & origin) != 0;
    }
}

/// <summary>All analyses of a sentence, and nothing that is part of none. It never changes.</summary>
internal sealed class PackedForest(Node[] nodes, Way[] ways, Arc[] words, Term[] solutions, int root)
{
    private Ordering? ordering;

    public Node[] Nodes { get; } = nodes;

    public Way[] Ways { get; } = ways;

    public Arc[] Words { get; } = words;

    /// <summary>For each condition, the list of what its slots held.</summary>
    public Term[] Solutions { get; } = solutions;

    public int Root { get; } = root;

    /// <summary>
    /// Whether no node is empty, and each has its ways of one child first. The others then lead to shorter spans,
    /// so the nodes can be ordered without looking at them, and they are nearly all in a dense forest.
    /// </summary>
    public bool HasUnaryWaysFirst { get; init; }

    /// <summary>The nodes, each after its children except where they form a cycle.</summary>
    public int[] BottomUp => (ordering ??= Order()).Nodes;

    public bool IsCyclic => (ordering ??= Order()).IsCyclic;

    public ReadOnlySpan<Way> WaysOf(in Node node) => Ways.AsSpan(node.FirstWay, node.WayEnd - node.FirstWay);

    /// <summary>Whether no node has a choice of ways. Nodes that share their ways may seem to have one when they do not.</summary>
    public bool HasOneTree()
    {
        foreach (ref var node in Nodes.AsSpan())
        {
            if (node.WayEnd - node.FirstWay > 1)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A depth-first walk, whose stack grows down from the end of the array that its result fills.</summary>
    private Ordering Order()
    {
        const int Unseen = 0,
            Done = -1;
        var (all, allWays) = (Nodes, Ways);
        int[] order = new int[all.Length];

        // For a node on the stack, one more than its next way.
        int[] next = new int[all.Length];
        bool cyclic = false,
            unaryOnly = HasUnaryWaysFirst;
        int[] seeds = unaryOnly ? BySpan() : [Root];
        int finished = 0,
            top = order.Length;
        for (int seed = 0; top < order.Length || seed < seeds.Length; )
        {
            if (top == order.Length)
            {
                if (seeds[seed++] is var unseen && next[unseen] != Unseen)
                {
                    continue;
                }

                next[unseen] = all[unseen].FirstWay + 1;
                order[--top] = unseen;
            }

            int node = order[top],
                child = Way.None,
                way = next[node] - 1;
            ulong origin = Way.Origin(all[node].Start);
            for (int end = all[node].WayEnd; way < end && !(unaryOnly && allWays[way].Second != Way.None); way++)
            {
                if (allWays[way].Builds(origin, out int first) && first != Way.None)
                {
                    int unfinished = next[first] != Done ? first : allWays[way].Second;
                    if (unfinished == Way.None || next[unfinished] == Done)
                    {
                        continue;
                    }

                    if (next[unfinished] != Unseen)
                    {
                        cyclic = true;
                        unfinished = allWays[way].Second;
                    }

                    if (unfinished != Way.None && next[unfinished] == Unseen)
                    {
                        child = unfinished;
                        break;
                    }
                }
            }

            if (child == Way.None)
            {
                next[node] = Done;
                top++;
                order[finished++] = node;
            }
            else
            {
                next[node] = way + 1;
                next[child] = all[child].FirstWay + 1;
                order[--top] = child;
            }
        }

        Array.Resize(ref order, finished);
        return new(order, cyclic);
    }

    /// <summary>The nodes by their ends, and those of one end from the latest start.</summary>
    private int[] BySpan()
    {
        int last = Nodes[Root].End;
        int[] members = new int[Nodes.Length],
            ends = new int[Nodes.Length],
            fromLast = new int[Nodes.Length];
        for (int i = 0; i < members.Length; i++)
        {
            (members[i], ends[i], fromLast[i]) = (i, Nodes[i].End, last - Nodes[i].Start);
        }

        return Sorted(Sorted(members, fromLast, last), ends, last);
    }

    /// <summary>A stable counting sort.</summary>
    private static int[] Sorted(int[] members, int[] keys, int greatest)
    {
        int[] places = new int[greatest + 2],
            sorted = new int[members.Length];
        foreach (int key in keys)
        {
            places[key + 1]++;
        }

        for (int i = 1; i < places.Length; i++)
        {
            places[i] += places[i - 1];
        }

        foreach (int member in members)
        {
            sorted[places[keys[member]]++] = member;
        }

        return sorted;
    }

    private sealed record Ordering(int[] Nodes, bool IsCyclic);
}
