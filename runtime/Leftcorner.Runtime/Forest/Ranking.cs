using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// The Viterbi algorithm on a forest: the least cost of each node, and the packed node that gives it. A cyclic forest
/// is gone over until nothing gets cheaper, as in Bellman-Ford. A tree is an array of choices in post-order, in which
/// each follows those of its children.
/// </summary>
internal sealed class Ranking
{
    // Costs are kept one place up, so that a missing child costs the 0 in place 0. A forest of one tree needs neither.
    private readonly double[] costs = [];
    private readonly int[]? cheapest;

    public Ranking(PackedForest forest, Budget budget)
    {
        Forest = forest;
        if (forest.HasOneTree())
        {
            return;
        }

        costs = new double[forest.Nodes.Length + 1];
        costs.AsSpan(1).Fill(double.PositiveInfinity);
        cheapest = new int[forest.Nodes.Length];

        var order = forest.BottomUp(budget);
        bool changed = Relax(order, cheapest, budget);
        while (changed && order.IsCyclic)
        {
            budget.Spend(order.Nodes.Length);
            changed = Relax(order, cheapest, budget);
        }
    }

    public PackedForest Forest { get; }

    /// <summary>The cheapest tree.</summary>
    public Choice[] Best(Budget budget)
    {
        var chosen = new Pool<Choice>(cheapest is null ? Forest.Nodes.Length : 64);
        var open = new Pool<int>(16);
        open.Add(Forest.Root);
        while (open.Count > 0)
        {
            // A tree may hold one empty phrase many times over, and so be far larger than its forest.
            budget.Check(chosen.Count / 2);
            int node = open.Pop();
            var choice = new Choice(node, CheapestOf(node));
            chosen.Add(choice);
            var (first, second) = Forest.ChildrenOf(choice);
            if (first != Node.None)
            {
                open.Add(first);
            }

            if (second != Node.None)
            {
                open.Add(second);
            }
        }

        chosen.Span.Reverse();
        return chosen.Count == chosen.Items.Length ? chosen.Items : chosen.ToArray();
    }

    /// <summary>Every tree in which no constituent contains itself, cheapest first. Each has the budget anew.</summary>
    public IEnumerable<Choice[]> All(ParseLimits limits, CancellationToken cancellation)
    {
        var trees = new TreeEnumeration(this);
        var budget = new Budget(limits, cancellation);
        while (trees.Next(budget) is { } tree)
        {
            yield return tree;
            budget.Restart(limits, cancellation);
        }
    }

    /// <summary>The packed node of a node's cheapest tree. It is none for a leaf.</summary>
    public int CheapestOf(int node)
    {
        if (cheapest is not null)
        {
            return cheapest[node];
        }

        return Forest.Nodes[node].IsLeaf ? Node.None : Forest.Nodes[node].FirstPacked;
    }

    /// <summary>The cost of a node's cheapest tree, with its tie costs, in a forest that has several.</summary>
    public double CostOf(int node) => costs[node + 1];

    /// <summary>Most of a dense forest's time is spent here. As a method of its own it is optimised sooner.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe (double Cost, int Packed) Cheapest(in Node node, PackedNode* all, double* costs)
    {
        ulong origin = node.Origin;
        double least = double.PositiveInfinity;
        PackedNode* best = all + Node.None;
        PackedNode* end = all + node.PackedEnd;
        for (PackedNode* packed = all + node.FirstPacked; packed < end; packed++)
        {
            if (packed->Derives(origin, out int first))
            {
                Debug.Assert(first >= Node.None && packed->Second >= Node.None, "A child is a node, or none.");
                double cost = packed->Cost + costs[first] + costs[packed->Second];
                if (cost >= least)
                {
                    continue;
                }

                // A tie cost is never negative, so it is looked up only for the few packed nodes that may win.
                cost += Forest.TieCostOf(node, packed->Row);
                if (cost < least)
                {
                    least = cost;
                    best = packed;
                }
            }
        }

        return (least, (int)(best - all));
    }

    /// <summary>Gives each node the cheapest of its packed nodes, and says whether any got cheaper.</summary>
    private unsafe bool Relax(BottomUpOrder order, int[] chosen, Budget budget)
    {
        bool changed = false;
        fixed (double* placeZero = costs)
        fixed (PackedNode* all = Forest.Packed)
        {
            double* known = placeZero + 1;
            foreach (int index in order.Nodes)
            {
                budget.ThrowIfCancelled();
                ref var node = ref Forest.Nodes[index];
                Debug.Assert(node.PackedEnd <= Forest.Packed.Length, "A node's packed nodes are in the forest.");
                var (least, packed) = node.IsLeaf ? (0, Node.None) : Cheapest(node, all, known);
                if (least < known[index])
                {
                    known[index] = least;
                    chosen[index] = packed;
                    changed = true;
                }
            }
        }

        return changed;
    }
}
