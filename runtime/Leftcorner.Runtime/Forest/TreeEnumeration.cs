using Leftcorner.Collections;

namespace Leftcorner.Forest;

/// <summary>
/// Lists a forest's trees lazily, cheapest first, by Lawler's k-best method. A tree is chosen from the root down. A
/// packed node other than a node's cheapest is a sidetrack, which adds a known cost. So the next tree is the draft
/// with the least such cost, finished without another sidetrack. Every tree not yet given extends exactly one draft.
/// </summary>
internal sealed class TreeEnumeration
{
    private readonly Ranking ranking;
    private readonly PackedForest forest;
    private readonly Dictionary<int, Alternative[]> alternativesOf = [];
    private readonly Heap<Draft> drafts = new();

    public TreeEnumeration(Ranking ranking)
    {
        this.ranking = ranking;
        forest = ranking.Forest;
        drafts.Push(0, new(null, new(forest.Root, null, null), 0, 0));
    }

    /// <summary>The next tree, or null if there is none.</summary>
    public Choice[]? Next(Budget budget)
    {
        while (drafts.Count > 0)
        {
            if (Finish(drafts.Pop(), budget) is { } tree)
            {
                return tree;
            }
        }

        return null;
    }

    /// <summary>
    /// Finishes a draft, and leaves a new one for the next alternative of each choice. Gives null if a choice would
    /// close a cycle, since the draft is then dearer than its turn.
    /// </summary>
    private Choice[]? Finish(Draft draft, Budget budget)
    {
        var done = draft.Done;
        var open = draft.Open;
        int rank = draft.Rank;
        double extraCost = draft.ExtraCost;
        while (open is not null)
        {
            budget.Check(drafts.Count + (CountOf(done) / 2));
            var alternatives = AlternativesOf(open.Node);
            int usable = FirstUsable(open, alternatives, rank, budget);
            int later = usable == rank ? rank + 1 : usable;
            if (later < alternatives.Length)
            {
                drafts.Push(extraCost + alternatives[later].ExtraCost, new(done, open, later, extraCost));
            }

            if (usable > rank)
            {
                return null;
            }

            var choice = new Choice(open.Node, alternatives[rank].Packed);
            extraCost += alternatives[rank].ExtraCost;
            done = new(choice, done);
            open = ReplaceByChildren(open, choice);
            rank = 0;
        }

        var tree = new Choice[CountOf(done)];
        for (var link = done; link is not null; link = link.Earlier)
        {
            tree[tree.Length - link.Count] = link.Choice;
        }

        return tree;
    }

    private static int CountOf(ChoiceList? list) => list?.Count ?? 0;

    private int FirstUsable(OpenNode open, Alternative[] alternatives, int rank, Budget budget)
    {
        if (!forest.BottomUp(budget).IsCyclic)
        {
            return rank;
        }

        while (rank < alternatives.Length && !new CycleCheck(forest, open, budget).Allows(alternatives[rank].Packed))
        {
            rank++;
        }

        return rank;
    }

    /// <summary>
    /// The second child comes first, so that the choices come out in post-order when they are reversed.
    /// </summary>
    private OpenNode? ReplaceByChildren(OpenNode open, Choice choice)
    {
        var (first, second) = forest.ChildrenOf(choice);
        var rest = open.Next;
        if (first != Node.None)
        {
            rest = new(first, open, rest);
        }

        if (second != Node.None)
        {
            rest = new(second, open, rest);
        }

        return rest;
    }

    /// <summary>A node's packed nodes, cheapest first.</summary>
    private Alternative[] AlternativesOf(int index)
    {
        if (alternativesOf.TryGetValue(index, out var known))
        {
            return known;
        }

        var node = forest.Nodes[index];
        int cheapest = ranking.CheapestOf(index);
        List<Alternative> sidetracks = [];
        for (int i = node.FirstPacked; i < node.PackedEnd; i++)
        {
            ref var packed = ref forest.Packed[i];
            if (i != cheapest && packed.Derives(node.Origin, out int first))
            {
                double cost = packed.Cost + ranking.CostOf(first) + ranking.CostOf(packed.Second);
                cost += forest.TieCostOf(node, packed.Row);
                sidetracks.Add(new(i, cost - ranking.CostOf(index)));
            }
        }

        var sorted = StableSort.Sorted(sidetracks, static (left, right) => left.ExtraCost.CompareTo(right.ExtraCost));
        Alternative[] alternatives = [new(cheapest, 0), .. sorted];
        alternativesOf[index] = alternatives;
        return alternatives;
    }

    /// <summary>A packed node, and how much more its cheapest tree costs than the node's.</summary>
    private sealed class Alternative(int packed, double extraCost)
    {
        public int Packed => packed;

        public double ExtraCost => extraCost;
    }

    /// <summary>An unfinished tree that will take the alternative of this rank for its first open node.</summary>
    private readonly struct Draft(ChoiceList? done, OpenNode? open, int rank, double extraCost)
    {
        public readonly ChoiceList? Done = done;
        public readonly OpenNode? Open = open;
        public readonly int Rank = rank;
        public readonly double ExtraCost = extraCost;
    }

    /// <summary>The choices of a draft, the latest first. Drafts share their earlier ones.</summary>
    private sealed class ChoiceList(Choice choice, ChoiceList? earlier)
    {
        public Choice Choice => choice;

        public ChoiceList? Earlier { get; } = earlier;

        public int Count { get; } = CountOf(earlier) + 1;
    }
}

/// <summary>A node of an unfinished tree for which no packed node has been chosen yet, in a list of those.</summary>
internal sealed class OpenNode(int node, OpenNode? parent, OpenNode? next)
{
    public int Node => node;

    public OpenNode? Parent => parent;

    public OpenNode? Next => next;
}
