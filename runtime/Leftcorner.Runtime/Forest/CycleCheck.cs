using Leftcorner.Collections;

namespace Leftcorner.Forest;

/// <summary>
/// Keeps cycles out of the trees of a cyclic forest, by asking whether a choice for an open node can be finished
/// without one. A cycle never leaves its span, so only the nodes of one span are looked at.
/// </summary>
internal sealed class CycleCheck(PackedForest forest, OpenNode open, Budget budget)
{
    private readonly HashSet<int> seen = [];
    private readonly List<int> below = [];
    private readonly HashSet<int> derivable = [];

    /// <summary>
    /// Whether both children can be derived without any constituent above them, and without going round a repetition
    /// for nothing.
    /// </summary>
    public bool Allows(int packed)
    {
        var (first, second) = forest.ChildrenOf(new(open.Node, packed));
        if (IsEarlierEdgeOfSameRule(first))
        {
            return false;
        }

        BanConstituentsAbove();
        CollectNodesBelow(first, second);
        FindDerivableNodes();
        return IsReady(first) && IsReady(second);
    }

    private bool HasSameSpan(int node) =>
        node != Node.None
        && forest.Nodes[node].Start == forest.Nodes[open.Node].Start
        && forest.Nodes[node].End == forest.Nodes[open.Node].End;

    private bool IsReady(int node) => !HasSameSpan(node) || derivable.Contains(node);

    private bool IsEarlierEdgeOfSameRule(int child)
    {
        for (var edge = open; edge is not null; edge = edge.Parent)
        {
            if (!HasSameSpan(edge.Node) || forest.Nodes[edge.Node].Kind != NodeKind.Edge)
            {
                return false;
            }

            if (edge.Node == child)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A node that is seen but not listed below never becomes derivable.</summary>
    private void BanConstituentsAbove()
    {
        for (var above = open; above is not null && HasSameSpan(above.Node); above = above.Parent)
        {
            budget.Spend(1);
            if (forest.Nodes[above.Node].Kind == NodeKind.Phrase)
            {
                seen.Add(above.Node);
            }
        }
    }

    private void CollectNodesBelow(int first, int second)
    {
        Collect(first);
        Collect(second);
        for (int i = 0; i < below.Count; i++)
        {
            var node = forest.Nodes[below[i]];
            foreach (ref readonly var packed in forest.PackedOf(node))
            {
                if (packed.Derives(node.Origin, out int child))
                {
                    Collect(child);
                    Collect(packed.Second);
                }
            }
        }
    }

    private void Collect(int node)
    {
        if (HasSameSpan(node) && seen.Add(node))
        {
            below.Add(node);
        }
    }

    /// <summary>A least fixed point, which the lowest nodes reach first.</summary>
    private void FindDerivableNodes()
    {
        int known;
        do
        {
            budget.Spend(below.Count);
            known = derivable.Count;
            for (int i = below.Count - 1; i >= 0; i--)
            {
                if (!derivable.Contains(below[i]) && HasReadyChildren(forest.Nodes[below[i]]))
                {
                    derivable.Add(below[i]);
                }
            }
        } while (derivable.Count > known);
    }

    private bool HasReadyChildren(in Node node)
    {
        foreach (ref readonly var packed in forest.PackedOf(node))
        {
            if (packed.Derives(node.Origin, out int first) && IsReady(first) && IsReady(packed.Second))
            {
                return true;
            }
        }

        return node.IsLeaf;
    }
}
