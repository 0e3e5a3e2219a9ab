using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// How many daughters each edge of a forest can have. It may be several numbers, since a rule may have optional or
/// repeated daughters. They are found bottom-up, and on a cyclic forest again and again until no set grows.
/// </summary>
internal readonly struct DaughterCounts
{
    /// <summary>A set of counts is the bits of one word, so more daughters than this count as this many.</summary>
    public const int Most = 63;

    private const ulong OnlyZero = 1;
    private const ulong OnlyMost = 1UL << Most;

    private readonly PackedForest forest;
    private readonly ulong[] countsOf;

    public DaughterCounts(PackedForest forest, Budget budget)
    {
        this.forest = forest;
        countsOf = new ulong[forest.Nodes.Length];

        var order = forest.BottomUp(budget);
        bool grew = Grow(order, budget);
        while (grew && order.IsCyclic)
        {
            grew = Grow(order, budget);
        }
    }

    /// <summary>Has bit n set if the edge can have n daughters.</summary>
    public ulong Of(int edge) => countsOf[edge];

    public bool Allows(int edge, int count) => (countsOf[edge] & (1UL << count)) != 0;

    private static ulong OneMore(ulong counts) => (counts << 1) | (counts & OnlyMost);

    /// <summary>Goes over the edges once, and says whether any got a new count.</summary>
    private bool Grow(BottomUpOrder order, Budget budget)
    {
        bool grew = false;
        foreach (int index in order.Nodes)
        {
            ref var node = ref forest.Nodes[index];
            if (node.Kind != NodeKind.Edge)
            {
                continue;
            }

            var derivations = forest.PackedOf(node);
            budget.Spend(derivations.Length);
            ulong known = countsOf[index];
            foreach (ref readonly var packed in derivations)
            {
                if (packed.Derives(node.Origin, out int first))
                {
                    countsOf[index] |= CountsBy(first, packed.Second);
                }
            }

            grew |= countsOf[index] != known;
        }

        return grew;
    }

    /// <summary>The counts that a packed node with these children gives its edge.</summary>
    private ulong CountsBy(int first, int second)
    {
        bool beginsRule = second == Node.None;
        return beginsRule ? After(OnlyZero, first) : After(countsOf[first], second);
    }

    private ulong After(ulong counts, int child)
    {
        bool isDaughter = child != Node.None && forest.Nodes[child].Kind != NodeKind.Condition;
        return isDaughter ? OneMore(counts) : counts;
    }
}
