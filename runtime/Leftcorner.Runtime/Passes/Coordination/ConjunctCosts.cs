using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Puts the preferences on a forest as the costs of the ways that read a later conjunct. Each phrase is judged by its cheapest
/// reading, so phrases are never split, and only the edges of lists are: by their last conjunct, to which the next is compared.
/// All other nodes and ways stay where they are, and no tree is lost or doubled.
/// </summary>
internal sealed class ConjunctCosts
{
    /// <summary>The last conjuncts that an edge tells apart. Dearer ones are judged together by the cheapest of them, which keeps the time cubic.</summary>
    private const int MostSplits = 8;

    private readonly PackedForest forest;
    private readonly Outlines outlines;
    private readonly Judge judge;
    private readonly BottomUpOrder order;
    private readonly Dictionary<int, (int First, int End)> splitsOf = [];
    private readonly List<Reading> readings = [];
    private Pool<Node> nodes;
    private Pool<PackedNode> ways;

    // For each node, one place up so that a missing child is in place 0.
    private Pool<Summary> summaries;

    private ConjunctCosts(CoordinationPass pass, Text.Input input, PackedForest forest, Collections.Budget budget)
    {
        (this.forest, outlines, judge) = (forest, new(pass.Grammar, pass.Tables, forest), new(pass, input, forest));
        order = forest.BottomUp(budget);
        (nodes, ways, summaries) = (
            new(forest.Nodes.Length * 5 / 4),
            new(forest.Packed.Length * 5 / 4),
            new(forest.Nodes.Length + 1)
        );
        nodes.Extend(forest.Nodes.Length);
        ways.Extend(forest.Packed.Length);
        forest.Nodes.CopyTo(nodes.Span);
        forest.Packed.CopyTo(ways.Span);
        summaries.Reset(forest.Nodes.Length + 1, new(double.PositiveInfinity, default, Node.None));
        summaries[0].Cost = 0;
    }

    public static PackedForest Apply(
        CoordinationPass pass,
        Text.Input input,
        PackedForest forest,
        Collections.Budget budget
    ) =>
        Array.Exists(forest.Nodes, node =>
            node.Kind == NodeKind.Phrase && pass.Tables[node.Symbol].Role == ConjunctRole.Last
        )
            ? new ConjunctCosts(pass, input, forest, budget).Run()
            : forest;

    private PackedForest Run()
    {
        if (!order.IsCyclic)
        {
            Array.ForEach(order.Nodes, node => Visit(node));
        }
        else
        {
            // A cycle keeps to one span, and conjuncts are shorter than their coordination, so they are settled before it is reached.
            foreach (
                var sameLength in order
                    .Nodes.GroupBy(node => forest.Nodes[node].End - forest.Nodes[node].Start)
                    .OrderBy(group => group.Key)
            )
            {
                while (sameLength.Aggregate(false, (changed, node) => Visit(node) || changed)) { }
            }
        }

        return new(nodes.Span.ToArray(), ways.Span.ToArray(), forest.Words, forest.Solutions, forest.Root);
    }

    /// <summary>Says whether the node got cheaper.</summary>
    private bool Visit(int index)
    {
        if (nodes[index] is { Kind: NodeKind.Edge } edge && edge.FirstPacked < forest.Packed.Length && ReadsLink(edge))
        {
            Charge(index, edge);
        }

        return Summarise(index, Node.None);
    }

    private bool Summarise(int index, int link)
    {
        var node = nodes[index];
        double known = summaries[index + 1].Cost,
            least = node.FirstPacked == node.PackedEnd ? 0 : known;
        var (best, bestFirst) = (Node.None, Node.None);
        ulong origin = node.Origin;
        for (int i = node.FirstPacked; i < node.PackedEnd; i++)
        {
            ref var way = ref ways[i];
            if (
                way.Derives(origin, out int first)
                && way.Cost + summaries[first + 1].Cost + summaries[way.Second + 1].Cost is var cost
                && cost < least
            )
            {
                (least, best, bestFirst) = (cost, i, first);
            }
        }

        if (least < known)
        {
            var way = best == Node.None ? default : ways[best];
            summaries[index + 1] = new(
                least,
                best == Node.None
                    ? Outlines.OfLeaf(node)
                    : outlines.Of(
                        node,
                        way,
                        way.Second == Node.None ? bestFirst : way.Second,
                        summaries[bestFirst + 1].Outline,
                        summaries[way.Second + 1].Outline
                    ),
                link
            );
        }

        return least < known;
    }

    private ConjunctRow LinkOf(in PackedNode way) =>
        way.Second != Node.None
        && way.Row != Node.None
        && outlines.RowOf(forest.Nodes[way.Second]) is { Role: ConjunctRole.Middle or ConjunctRole.Last } row
            ? row
            : default;

    private bool ReadsLink(in Node edge)
    {
        foreach (ref readonly var way in forest.PackedOf(edge))
        {
            if (LinkOf(way).Role != ConjunctRole.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives an edge ways of its own: one for each old way and each last conjunct of that way's shorter edge.</summary>
    private void Charge(int index, in Node edge)
    {
        readings.Clear();
        ulong origin = edge.Origin;
        foreach (ref readonly var way in forest.PackedOf(edge))
        {
            if (!way.Derives(origin, out int first))
            {
                continue;
            }

            var link = LinkOf(way);
            var (from, to) =
                link.Role != ConjunctRole.None && splitsOf.TryGetValue(first, out var splits)
                    ? splits
                    : (first, first + 1);
            for (int shorter = from; shorter < to; shorter++)
            {
                int earlier = summaries[shorter + 1].Link;
                double cost =
                    way.Cost
                    + (
                        link.Role == ConjunctRole.None
                            ? 0
                            : judge.Cost(
                                summaries[(earlier == Node.None ? shorter : earlier) + 1].Outline,
                                summaries[way.Second + 1].Outline,
                                forest.Nodes[way.Second],
                                leftIsFirst: earlier == Node.None
                            )
                    );
                readings.Add(
                    new(
                        way with
                        {
                            Origins = origin,
                            First = shorter,
                            Cost = cost,
                        },
                        link.Role == ConjunctRole.Middle ? way.Second : Node.None,
                        cost + summaries[shorter + 1].Cost + summaries[way.Second + 1].Cost
                    )
                );
            }
        }

        int firstWay = ways.Count;
        if (readings.Exists(reading => reading.Link != Node.None))
        {
            Split(index, edge);
        }
        else
        {
            readings.ForEach(reading => ways.Add(reading.Way));
        }

        nodes[index] = edge with { FirstPacked = firstWay, PackedEnd = ways.Count };
    }

    private void Split(int index, in Node edge)
    {
        // Readings whose last conjunct is the first are a group that never merges with the others.
        var groups = readings
            .GroupBy(reading => reading.Link)
            .OrderBy(group => group.Key != Node.None)
            .ThenBy(group => group.Min(reading => reading.Cost))
            .ToList();
        int firstNode = nodes.Count;
        for (int i = 0; i < groups.Count && i <= MostSplits; i++)
        {
            int firstWay = ways.Count;
            foreach (var reading in i < MostSplits ? groups[i] : groups.Skip(i).SelectMany(group => group))
            {
                ways.Add(reading.Way);
            }

            summaries.Add(new(double.PositiveInfinity, default, groups[i].Key));
            Summarise(nodes.Add(edge with { FirstPacked = firstWay, PackedEnd = ways.Count }), groups[i].Key);
        }

        splitsOf[index] = (firstNode, nodes.Count);
    }

    /// <summary>A node's cheapest reading and, for a split edge, the link of its last conjunct.</summary>
    private record struct Summary(double Cost, Outline Outline, int Link);

    private readonly record struct Reading(PackedNode Way, int Link, double Cost);
}
