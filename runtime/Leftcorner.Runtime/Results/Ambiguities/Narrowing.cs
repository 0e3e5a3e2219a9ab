using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>
/// Takes trees out of a forest without listing them. It removes derivations, and then the useless symbols, as one does
/// from a grammar: first the nodes that derive no words, and then those that the root does not reach.
/// </summary>
internal static class Narrowing
{
    /// <summary>The same trees, with no packed node shared.</summary>
    public static PackedForest Unshared(PackedForest forest, Budget budget) =>
        Without(forest, static _ => false, budget)!;

    /// <summary>The trees that agree with a decision about a site that they all have. Null if none does.</summary>
    public static PackedForest? Apply(PackedForest forest, Decision decision, Budget budget)
    {
        if (decision.Value is null)
        {
            var site = new IsolatedSite(Unshared(forest, budget), decision.Site, decision.Depth, budget);
            return Without(TakingTurns(site, decision.Turns, budget), static _ => false, budget);
        }

        bool HasOtherValue(int node) =>
            Site.Of(forest, forest.Nodes[node]) == decision.Site
            && !ValueOf(decision.Request, forest, node).Equals(decision.Value);
        return Without(forest, HasOtherValue, budget);
    }

    /// <summary>Whether every tree has one of some nodes.</summary>
    public static bool AreInEveryTree(PackedForest forest, IEnumerable<int> nodes, Budget budget) =>
        !FindProductive(forest, new HashSet<int>(nodes).Contains, budget)[forest.Root];

    /// <summary>The value of an open word's node.</summary>
    public static Term ValueOf(Request request, PackedForest forest, int word) =>
        OpenValues.Of(request.Grammar, forest.Words[forest.Nodes[word].Symbol], request.Input.Text);

    /// <summary>Longer phrases may share the site's edges, so the site gets copies that take only its turns.</summary>
    private static PackedForest TakingTurns(IsolatedSite site, Turn[] turns, Budget budget)
    {
        var forest = site.Forest;
        var builder = ForestBuilder.CopyOf(forest, budget);
        var copies = site.Nodes.ToDictionary(node => node);
        for (int step = 0; step < turns.Length; step++)
        {
            var agreeing = Turn.AllOf(forest, copies.Keys)
                .Where(taken => taken.Turn.Agrees(turns[step]))
                .ToLookup(taken => taken.Node);
            Dictionary<int, int> edgeCopies = [];
            foreach (var copy in copies)
            {
                int firstPacked = builder.Packed.Count;
                foreach (var (_, _, packed, edge) in agreeing[copy.Key])
                {
                    bool goesOn = edge != Node.None && step + 1 < turns.Length;
                    builder.AddPacked(goesOn ? packed with { First = CopyOf(edge) } : packed);
                }

                builder.Nodes[copy.Value] = forest.Nodes[copy.Key] with
                {
                    FirstPacked = firstPacked,
                    PackedEnd = builder.Packed.Count,
                };
            }

            copies = edgeCopies;

            int CopyOf(int edge) =>
                edgeCopies.TryGetValue(edge, out int known)
                    ? known
                    : edgeCopies[edge] = builder.Nodes.Add(forest.Nodes[edge]);
        }

        return builder.Build(forest.Root);
    }

    /// <summary>The trees that have none of some nodes, or null. Packed nodes stay in their order.</summary>
    private static PackedForest? Without(PackedForest forest, Predicate<int> isRemoved, Budget budget)
    {
        bool[] isProductive = FindProductive(forest, isRemoved, budget);
        if (!isProductive[forest.Root])
        {
            return null;
        }

        var builder = new ForestBuilder(forest, budget, forest.Nodes.Length, forest.Packed.Length);
        List<int> reached = [];
        Dictionary<int, int> numbers = new() { [Node.None] = Node.None };
        NumberOf(forest.Root);
        for (int next = 0; next < reached.Count; next++)
        {
            var node = forest.Nodes[reached[next]];
            int firstPacked = builder.Packed.Count;
            foreach (var packed in forest.PackedOf(node))
            {
                if (packed.Derives(node.Origin, out int first) && AreProductive(isProductive, first, packed.Second))
                {
                    var renumbered = packed with { First = NumberOf(first), Second = NumberOf(packed.Second) };
                    builder.AddPacked(renumbered with { Origins = node.Origin });
                }
            }

            builder.AddNode(node, firstPacked);
        }

        return builder.Build(root: 0);

        int NumberOf(int node)
        {
            if (!numbers.TryGetValue(node, out int number))
            {
                number = numbers[node] = reached.Count;
                reached.Add(node);
            }

            return number;
        }
    }

    /// <summary>For each node, whether it has a tree. A cyclic forest is gone over until no more are found.</summary>
    private static bool[] FindProductive(PackedForest forest, Predicate<int> isRemoved, Budget budget)
    {
        var order = forest.BottomUp(budget);
        bool[] isProductive = new bool[forest.Nodes.Length];
        bool changed;
        do
        {
            changed = false;
            budget.Spend(order.Nodes.Length);
            foreach (int node in order.Nodes)
            {
                if (!isProductive[node] && HasDerivation(forest, forest.Nodes[node], isProductive) && !isRemoved(node))
                {
                    isProductive[node] = true;
                    changed = true;
                }
            }
        } while (changed && order.IsCyclic);

        return isProductive;
    }

    private static bool HasDerivation(PackedForest forest, in Node node, bool[] isProductive)
    {
        foreach (ref readonly var packed in forest.PackedOf(node))
        {
            if (packed.Derives(node.Origin, out int first) && AreProductive(isProductive, first, packed.Second))
            {
                return true;
            }
        }

        return node.Kind is NodeKind.Word or NodeKind.Condition;
    }

    private static bool AreProductive(bool[] isProductive, int first, int second) =>
        (first == Node.None || isProductive[first]) && (second == Node.None || isProductive[second]);
}
