using System.Runtime.CompilerServices;
using Leftcorner.Collections;

namespace Leftcorner.Forest;

/// <summary>The nodes of a forest, each after its children except where they form a cycle.</summary>
internal sealed class BottomUpOrder(int[] nodes, bool isCyclic)
{
    public readonly int[] Nodes = nodes;
    public readonly bool IsCyclic = isCyclic;
}

/// <summary>
/// Topological sorting by depth-first search. A node is unseen, on the stack or done, so a child that is on the stack
/// closes a cycle.
/// </summary>
internal struct TopologicalSort(PackedForest forest, Budget budget)
{
    private const int Unseen = 0;
    private const int Done = -1;

    // The result fills this from the front, and the stack grows down from its end.
    private readonly int[] order = new int[forest.Nodes.Length];

    // For a node on the stack, one more than the index of its next packed node.
    private readonly int[] progress = new int[forest.Nodes.Length];
    private int doneCount;
    private bool isCyclic;

    public BottomUpOrder Run()
    {
        if (forest.HasUnaryFirst)
        {
            foreach (int node in NodesBySpan())
            {
                Visit(node);
            }
        }
        else
        {
            Visit(forest.Root);
        }

        // A pass may leave nodes that the root does not reach.
        int[] reached = order;
        Array.Resize(ref reached, doneCount);
        return new(reached, isCyclic);
    }

    /// <summary>A stable counting sort.</summary>
    private static int[] Sorted(int[] members, int[] keys, int greatestKey)
    {
        int[] places = new int[greatestKey + 2];
        foreach (int key in keys)
        {
            places[key + 1]++;
        }

        for (int i = 1; i < places.Length; i++)
        {
            places[i] += places[i - 1];
        }

        int[] sorted = new int[members.Length];
        foreach (int member in members)
        {
            ref int place = ref places[keys[member]];
            sorted[place] = member;
            place++;
        }

        return sorted;
    }

    private void Visit(int start)
    {
        if (progress[start] != Unseen)
        {
            return;
        }

        var nodes = forest.Nodes;
        int top = order.Length - 1;
        order[top] = start;
        progress[start] = nodes[start].FirstPacked + 1;
        while (top < order.Length)
        {
            int node = order[top];
            int child = NextUnseenChild(node);
            if (child == Node.None)
            {
                top++;
                progress[node] = Done;
                order[doneCount] = node;
                doneCount++;
                budget.ThrowIfCancelled();
            }
            else
            {
                top--;
                order[top] = child;
                progress[child] = nodes[child].FirstPacked + 1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextUnseenChild(int index)
    {
        int[] states = progress;
        var all = forest.Packed;
        bool unaryOnly = forest.HasUnaryFirst;
        ulong origin = forest.Nodes[index].Origin;
        int end = forest.Nodes[index].PackedEnd;
        for (int i = states[index] - 1; i < end; i++)
        {
            ref var packed = ref all[i];
            if (unaryOnly && packed.Second != Node.None)
            {
                break;
            }

            if (!packed.Derives(origin, out int first) || first == Node.None)
            {
                continue;
            }

            if (states[first] == Unseen)
            {
                states[index] = i + 1;
                return first;
            }

            int stateOfSecond = packed.Second == Node.None ? Done : states[packed.Second];
            if (stateOfSecond == Unseen)
            {
                states[index] = i + 1;
                return packed.Second;
            }

            if (states[first] != Done || stateOfSecond != Done)
            {
                isCyclic = true;
            }
        }

        return Node.None;
    }

    /// <summary>The nodes by their ends, and those of one end from the latest start. It is a radix sort.</summary>
    private readonly int[] NodesBySpan()
    {
        var nodes = forest.Nodes;
        int last = nodes[forest.Root].End;
        int[] members = new int[nodes.Length];
        int[] ends = new int[nodes.Length];
        int[] startsFromLast = new int[nodes.Length];
        for (int i = 0; i < members.Length; i++)
        {
            members[i] = i;
            ends[i] = nodes[i].End;
            startsFromLast[i] = last - nodes[i].Start;
        }

        return Sorted(Sorted(members, startsFromLast, last), ends, last);
    }
}
