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

    /// <summary>Inlined in a caller, its loop and the caller's would compete for registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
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

    /// <summary>Turns the size of each bucket, kept one place up, into the place where the bucket begins.</summary>
    private static void SumUp(int[] places)
    {
        for (int i = 1; i < places.Length; i++)
        {
            places[i] += places[i - 1];
        }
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
        int[] placeOfStart = new int[last + 2];
        int[] placeOfEnd = new int[last + 2];
        foreach (ref var node in nodes.AsSpan())
        {
            placeOfStart[last - node.Start + 1]++;
            placeOfEnd[node.End + 1]++;
        }

        SumUp(placeOfStart);
        SumUp(placeOfEnd);

        // The ends travel with the first pass, because looking them up again would jump all over the nodes.
        var byStart = new (int Node, int End)[nodes.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            ref int place = ref placeOfStart[last - nodes[node].Start];
            byStart[place] = (node, nodes[node].End);
            place++;
        }

        int[] bySpan = new int[nodes.Length];
        foreach (var (node, end) in byStart)
        {
            ref int place = ref placeOfEnd[end];
            bySpan[place] = node;
            place++;
        }

        return bySpan;
    }
}
