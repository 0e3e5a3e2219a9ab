using System.Numerics;

namespace Leftcorner.Forest;

/// <summary>Counts a forest's trees without listing them.</summary>
internal static class Counting
{
    /// <summary>Below this a double holds every integer, and no node of a forest has more trees than its root.</summary>
    private const double ExactUpTo = 1L << 53;

    public static AnalysisCount Count(PackedForest forest)
    {
        if (forest.IsCyclic)
        {
            return AnalysisCount.Infinite;
        }

        // Counts are kept one place up, so that a missing child finds the 1 in place 0.
        double[] counts = new double[forest.Nodes.Length + 1];
        counts[0] = 1;
        foreach (int index in forest.BottomUp)
        {
            ref var node = ref forest.Nodes[index];
            ulong origin = Way.Origin(node.Start);
            double sum = node.FirstWay == node.WayEnd ? 1 : 0;
            foreach (ref readonly var way in forest.WaysOf(node))
            {
                if (way.Builds(origin, out int first))
                {
                    sum += counts[first + 1] * counts[way.Second + 1];
                }
            }

            if (sum >= ExactUpTo)
            {
                return new(CountLarge(forest));
            }

            counts[index + 1] = sum;
        }

        return new((long)counts[forest.Root + 1]);
    }

    private static BigInteger CountLarge(PackedForest forest)
    {
        var counts = new BigInteger[forest.Nodes.Length + 1];
        counts[0] = 1;
        foreach (int index in forest.BottomUp)
        {
            var node = forest.Nodes[index];
            BigInteger sum = node.FirstWay == node.WayEnd ? 1 : 0;
            foreach (ref readonly var way in forest.WaysOf(node))
            {
                if (way.Builds(Way.Origin(node.Start), out int first))
                {
                    sum += way.Second == Way.None ? counts[first + 1] : counts[first + 1] * counts[way.Second + 1];
                }
            }

            counts[index + 1] = sum;
        }

        return counts[forest.Root + 1];
    }
}
