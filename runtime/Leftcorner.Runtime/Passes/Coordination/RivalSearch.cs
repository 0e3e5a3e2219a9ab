using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Finds the cheapest analysis that lacks a coordination, by constrained decoding: the packed nodes that would finish
/// the coordination are banned with a huge cost, and the forest is ranked again.
/// </summary>
internal static class RivalSearch
{
    /// <summary>Makes a packed node dearer than any tree without it.</summary>
    private const double BannedCost = 1e15;

    /// <summary>Null if every analysis has the coordination.</summary>
    public static ParseTree? Find(CoordinationPass pass, Coordination coordination)
    {
        var derivation = coordination.Phrase.Derivation;
        var forest = derivation.Forest;
        var budget = derivation.Request.NewBudget();
        budget.Spend((long)forest.Nodes.Length + forest.Packed.Length);

        var banned = PackedThatFinish(pass, forest, coordination, budget);
        PackedNode[] packed = [.. forest.Packed];
        foreach (int index in banned)
        {
            packed[index].Cost += BannedCost;
        }

        var constrained = new PackedForest(forest.Nodes, packed, forest.Words, forest.Solutions, forest.Root);
        var choices = new Ranking(constrained, budget).Best(budget);
        bool isUnavoidable = Array.Exists(choices, choice => banned.Contains(choice.Packed));

        // The tree is read from the forest without the bans, so that it has its true costs.
        return isUnavoidable ? null : derivation.Analyses.Tree(forest, choices);
    }

    /// <summary>
    /// The packed nodes that end the coordination's span with a last link that starts where its own does. Their
    /// category does not matter, since the same words joined under another category are no rival.
    /// </summary>
    private static HashSet<int> PackedThatFinish(
        CoordinationPass pass,
        PackedForest forest,
        Coordination coordination,
        Budget budget
    )
    {
        var whole = coordination.Phrase.Node;
        int linkStart = coordination.LastLink.Node.Start;
        HashSet<int> found = [];
        foreach (ref readonly var node in forest.Nodes.AsSpan())
        {
            bool isEdgeOverWhole = node.Kind == NodeKind.Edge && node.Start == whole.Start && node.End == whole.End;
            if (!isEdgeOverWhole)
            {
                continue;
            }

            budget.Spend(node.PackedEnd - node.FirstPacked);
            for (int i = node.FirstPacked; i < node.PackedEnd; i++)
            {
                if (IsSuchLink(forest.Packed[i].Second))
                {
                    found.Add(i);
                }
            }
        }

        return found;

        bool IsSuchLink(int daughter) =>
            daughter != Node.None
            && pass.IsLastLink(forest.Nodes[daughter])
            && forest.Nodes[daughter].Start == linkStart;
    }
}
