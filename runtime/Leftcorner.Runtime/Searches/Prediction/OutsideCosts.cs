using Leftcorner.Chart;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The outside pass of the Viterbi algorithm, over the last columns of a <see cref="PrefixTable"/>. Their derivations
/// are cyclic, so an entry joins the queue again whenever it gets cheaper, as in Bellman-Ford-Moore.
/// </summary>
internal sealed class OutsideCosts(PrefixTable table, PrefixSteps steps)
{
    private Pool<double> costs = new(0);
    private Pool<bool> isQueued = new(0);
    private Pool<int> queue = new(0);
    private int first;

    /// <summary>What the cheapest sentence costs that has each of some arcs. It is infinite if there is none.</summary>
    /// <param name="firstEntry">The first entry of the columns, which have kept their derivations.</param>
    /// <param name="firstArc">The first of the arcs. No earlier one leads to the columns.</param>
    /// <param name="arcs">How many they are.</param>
    public double[] OfArcs(int firstEntry, int firstArc, int arcs)
    {
        first = firstEntry;
        costs.Reset(table.Entries.Count - first, double.PositiveInfinity);
        isQueued.Clear(costs.Count);
        queue.Count = 0;
        for (int entry = first; entry < table.Entries.Count; entry++)
        {
            if (steps.IsSentence(entry))
            {
                Lower(Child.OfEntry(entry), 0);
            }
        }

        double[] ofArcs = ShortestEndings.Infinities(arcs);
        var budget = steps.Budget;
        for (int turn = 0; turn < queue.Count; turn++)
        {
            int entry = queue[turn];
            isQueued[entry - first] = false;
            for (int i = table.Entries[entry].LastBackpointer; i != TableFormat.None; i = table.Derivations[i].Next)
            {
                budget.Spend(1);
                ref var derivation = ref table.Derivations[i];
                double above = costs[entry - first] + derivation.Cost;
                double aboveSecond = above + table.CostOf(derivation.First);
                Lower(derivation.First, above + table.CostOf(derivation.Second));
                Lower(derivation.Second, aboveSecond);
                int arc = derivation.Second.IsWord ? derivation.Second.Leaf - firstArc : arcs;
                if (arc < arcs && aboveSecond < ofArcs[arc])
                {
                    ofArcs[arc] = aboveSecond;
                }
            }
        }

        return ofArcs;
    }

    private void Lower(Child child, double cost)
    {
        int index = child.IsEntry ? child.Entry - first : TableFormat.None;
        if (index < 0 || cost >= costs[index])
        {
            return;
        }

        costs[index] = cost;
        if (!isQueued[index])
        {
            isQueued[index] = true;
            queue.Add(child.Entry);
        }
    }
}
