using System.Diagnostics;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>The cheapest reading of a node that has been found so far.</summary>
internal struct CheapestReading
{
    public double Cost;
    public Outline Outline;

    /// <summary>For a split of an edge, the link that it read last. It is none if it has read no link yet.</summary>
    public int LatestLink;
}

/// <summary>
/// The Viterbi algorithm on a forest that is still being built, which keeps the outline of each node's cheapest reading
/// beside its cost.
/// </summary>
internal sealed class CheapestReadings
{
    private readonly ForestBuilder forest;
    private readonly Outliner outliner;

    // Kept one place up, so that a missing child is the free and empty reading in place 0.
    private Pool<CheapestReading> readings;

    public CheapestReadings(ForestBuilder forest, Outliner outliner)
    {
        this.forest = forest;
        this.outliner = outliner;
        readings = new(forest.Nodes.Count + 1);
        readings.Reset(forest.Nodes.Count + 1, Unknown(Node.None));
        readings[0].Cost = 0;
    }

    /// <summary>The reference dies when a split is added.</summary>
    public ref readonly CheapestReading this[int node] => ref readings[node + 1];

    /// <summary>Takes in the node that has just been added to the forest.</summary>
    public void AddSplit(int node, int latestLink)
    {
        Debug.Assert(readings.Count == node + 1, "Every earlier node has a reading.");
        readings.Add(Unknown(latestLink));
        Relax(node);
    }

    /// <summary>Gives a node the cheapest of its packed nodes, and says whether it got cheaper.</summary>
    public bool Relax(int index)
    {
        ref readonly var node = ref forest.Nodes[index];
        ref var reading = ref readings[index + 1];
        if (node.IsLeaf)
        {
            bool isNew = reading.Cost > 0;
            reading.Cost = 0;
            reading.Outline = Outliner.OfLeaf(node);
            return isNew;
        }

        double least = reading.Cost;
        int best = Node.None;
        int bestFirst = Node.None;
        ulong origin = node.Origin;
        var all = forest.Packed.Items;
        var known = readings.Items;
        int end = node.PackedEnd;
        for (int i = node.FirstPacked; i < end; i++)
        {
            ref readonly var packed = ref all[i];
            if (!packed.Derives(origin, out int first))
            {
                continue;
            }

            double cost = packed.Cost + known[first + 1].Cost + known[packed.Second + 1].Cost;
            if (cost < least)
            {
                least = cost;
                best = i;
                bestFirst = first;
            }
        }

        if (best == Node.None)
        {
            return false;
        }

        ref readonly var chosen = ref forest.Packed[best];
        reading.Cost = least;
        reading.Outline = outliner.Of(node, chosen, bestFirst, this[bestFirst].Outline, this[chosen.Second].Outline);
        return true;
    }

    private static CheapestReading Unknown(int latestLink) =>
        new() { Cost = double.PositiveInfinity, LatestLink = latestLink };
}
