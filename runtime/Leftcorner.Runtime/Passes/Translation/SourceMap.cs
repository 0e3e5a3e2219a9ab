using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>A node of the source forest, with all from above it that the scores of its words depend on.</summary>
/// <param name="Node">The node of the source.</param>
/// <param name="Above">What its head word and function word score, in half points, if higher rules choose them.</param>
/// <param name="IsLeftOut">Whether a higher target leaves it out, so that none of its words score.</param>
/// <param name="Action">For an edge, the target of the rule that it will finish as.</param>
/// <param name="RuleSize">For an edge, how many daughters that rule has in the sentence.</param>
/// <param name="Daughters">For an edge, how many of those it has read.</param>
internal readonly record struct ScoredNode(
    int Node,
    ChosenWords<int> Above = default,
    bool IsLeftOut = false,
    int Action = 0,
    int RuleSize = 0,
    int Daughters = 0
)
{
    public static ScoredNode None => new(Forest.Node.None);
}

/// <summary>What each node and packed node of a scored forest was made from.</summary>
internal sealed class SourceMap
{
    public Pool<ScoredNode> Nodes = new(64);
    public Pool<int> Packed = new(64);

    /// <summary>A tree of the scored forest as one of the source.</summary>
    public Choice[] ToSource(Choice[] tree, Budget budget)
    {
        budget.Spend(tree.Length);
        var inSource = new Choice[tree.Length];
        for (int i = 0; i < tree.Length; i++)
        {
            int packed = tree[i].Packed == Node.None ? Node.None : Packed[tree[i].Packed];
            inSource[i] = new(Nodes[tree[i].Node].Node, packed);
        }

        return inSource;
    }

    /// <summary>The score of a tree of the scored forest, in points.</summary>
    public double ScoreOf(Choice[] tree, PackedForest scored, Budget budget)
    {
        budget.Spend(tree.Length);
        long halfPoints = 0;
        foreach (var choice in tree)
        {
            if (scored.Nodes[choice.Node].Kind == NodeKind.Word)
            {
                halfPoints += Nodes[choice.Node].Above.Head;
            }
        }

        return halfPoints / 2.0;
    }
}
