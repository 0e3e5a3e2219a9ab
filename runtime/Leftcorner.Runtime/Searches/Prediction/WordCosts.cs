using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The outside pass of the Viterbi inside-outside algorithm: for each word of a forest, the cost of the cheapest tree
/// that has it. A cyclic forest is gone over until nothing gets cheaper.
/// </summary>
internal static class WordCosts
{
    /// <summary>The costs, by the index of each word among the forest's.</summary>
    public static double[] Of(PackedForest forest, Budget budget)
    {
        double[] costs = new double[forest.Words.Length];
        if (forest.HasOneTree())
        {
            return costs;
        }

        var inside = new Ranking(forest, budget);
        var order = forest.BottomUp(budget);
        double[] outside = new double[forest.Nodes.Length];
        outside.AsSpan().Fill(double.PositiveInfinity);
        outside[forest.Root] = 0;
        bool changed;
        do
        {
            changed = false;
            budget.Spend(forest.Packed.Length);
            for (int i = order.Nodes.Length - 1; i >= 0; i--)
            {
                changed |= PassDown(inside, order.Nodes[i], outside);
            }
        } while (changed && order.IsCyclic);

        for (int node = 0; node < outside.Length; node++)
        {
            if (forest.Nodes[node].Kind == NodeKind.Word)
            {
                costs[forest.Nodes[node].Symbol] = outside[node];
            }
        }

        return costs;
    }

    /// <summary>Offers a node's children what lies outside each, and says whether any got cheaper.</summary>
    private static bool PassDown(Ranking inside, int mother, double[] outside)
    {
        bool changed = false;
        var node = inside.Forest.Nodes[mother];
        foreach (ref readonly var packed in inside.Forest.PackedOf(node))
        {
            if (packed.Derives(node.Origin, out int first))
            {
                double above = outside[mother] + packed.Cost;
                changed |= Lower(outside, first, above + inside.CostOf(packed.Second));
                changed |= Lower(outside, packed.Second, above + inside.CostOf(first));
            }
        }

        return changed;
    }

    private static bool Lower(double[] costs, int node, double cost)
    {
        if (node == Node.None || cost >= costs[node])
        {
            return false;
        }

        costs[node] = cost;
        return true;
    }
}
