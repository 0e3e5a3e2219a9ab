using System.Numerics;
using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// Counts a forest's trees without listing them, by the inside algorithm: a node has the sum, over its packed nodes, of
/// the product of its children's counts. Counts are kept one place up, so that a missing child finds the 1 in place 0.
/// </summary>
internal static class Counting
{
    /// <summary>
    /// Below this a double holds every integer, and no node of a forest has more trees than its root.
    /// </summary>
    private const double ExactUpTo = 1L << 53;

    public static AnalysisCount Count(PackedForest forest, Budget budget)
    {
        budget.ThrowIfCancelled();
        if (forest.IsKnownUnambiguous || forest.HasOneTree())
        {
            return 1;
        }

        if (forest.IsNearlySorted && CountInOwnOrder(forest) is > 0 and < ExactUpTo and var few)
        {
            return (long)few;
        }

        var order = forest.BottomUp(budget);
        if (order.IsCyclic)
        {
            return AnalysisCount.Infinite;
        }

        double[] counts = new double[forest.Nodes.Length + 1];
        counts[0] = 1;
        foreach (int index in order.Nodes)
        {
            budget.ThrowIfCancelled();
            double sum = SumOver(forest, forest.Nodes[index], counts);
            if (sum >= ExactUpTo)
            {
                return AnalysisCount.Of(CountLarge(forest, order, budget));
            }

            counts[index + 1] = sum;
        }

        return (long)counts[forest.Root + 1];
    }

    /// <summary>
    /// Takes the nodes as they come, with no sort, and goes back only for a child that comes late. It gives 0 for a
    /// forest with a cycle.
    /// </summary>
    private static double CountInOwnOrder(PackedForest forest)
    {
        var nodes = forest.Nodes;
        double[] counts = new double[nodes.Length + 1];
        counts[0] = 1;
        var waiting = new Pool<int>(16);
        for (int next = 0; next < nodes.Length || waiting.Count > 0; )
        {
            int node = waiting.Count > 0 ? waiting.Pop() : next++;
            while (counts[node + 1] == 0 && FindUncounted(forest, node, counts) is var child and not Node.None)
            {
                if (waiting.Add(node) == nodes.Length)
                {
                    return 0;
                }

                node = child;
            }
        }

        return counts[forest.Root + 1];
    }

    /// <summary>Gives a child of a node that has no count yet. If there is none, it counts the node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindUncounted(PackedForest forest, int index, double[] counts)
    {
        ref var node = ref forest.Nodes[index];
        ulong origin = node.Origin;
        double sum = node.IsLeaf ? 1 : 0;
        foreach (ref readonly var packed in forest.PackedOf(node))
        {
            if (packed.Derives(origin, out int first))
            {
                double trees = counts[first + 1] * counts[packed.Second + 1];
                if (trees == 0)
                {
                    return counts[first + 1] == 0 ? first : packed.Second;
                }

                sum += trees;
            }
        }

        counts[index + 1] = sum;
        return Node.None;
    }

    private static double SumOver(PackedForest forest, in Node node, double[] counts)
    {
        ulong origin = node.Origin;
        double sum = node.IsLeaf ? 1 : 0;
        foreach (ref readonly var packed in forest.PackedOf(node))
        {
            if (packed.Derives(origin, out int first))
            {
                sum += counts[first + 1] * counts[packed.Second + 1];
            }
        }

        return sum;
    }

    private static LargeCount CountLarge(PackedForest forest, BottomUpOrder order, Budget budget)
    {
        var counts = new LargeCount[forest.Nodes.Length + 1];
        counts[0] = new(1);
        foreach (int index in order.Nodes)
        {
            budget.ThrowIfCancelled();
            var node = forest.Nodes[index];
            BigInteger sum = node.IsLeaf ? 1 : 0;
            foreach (ref readonly var packed in forest.PackedOf(node))
            {
                if (packed.Derives(node.Origin, out int first))
                {
                    var ofFirst = counts[first + 1].Value;
                    sum += packed.Second == Node.None ? ofFirst : ofFirst * counts[packed.Second + 1].Value;
                }
            }

            counts[index + 1] = new(sum);
        }

        return counts[forest.Root + 1];
    }
}
