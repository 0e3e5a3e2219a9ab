using System.Numerics;
using Leftcorner.Collections;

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
