using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>A node of a tree and the way that builds it. A word or condition has no way.</summary>
internal readonly record struct Choice(int Node, int Way);

/// <summary>
/// Lists a forest's trees, cheapest first and lazily. A tree is chosen from the root down. Each choice of a way other than
/// a node's cheapest adds a known regret, so the next tree is the unfinished one with the least, finished without any more.
/// </summary>
internal sealed class Ranking
{
    private readonly PackedForest forest;

    // The cheapest cost of each node, one place up so that a missing child costs the 0 in place 0, and the way that gives it.
    // A forest of one tree needs neither.
    private readonly double[] costs = [];
    private readonly int[]? cheapest;

    public Ranking(PackedForest forest)
    {
        this.forest = forest;
        if (forest.HasOneTree())
        {
            return;
        }

        costs = new double[forest.Nodes.Length + 1];
        cheapest = new int[forest.Nodes.Length];
        costs.AsSpan(1).Fill(double.PositiveInfinity);
        while (Relax() && forest.IsCyclic) { }
    }

    public PackedForest Forest => forest;

    /// <summary>The cheapest tree. Like all trees here it is in post-order: each choice follows those of its children.</summary>
    public Choice[] Best()
    {
        var chosen = new Pool<Choice>(cheapest is null ? forest.Nodes.Length : 64);
        var open = new Pool<int>(16);
        for (open.Add(forest.Root); open.Count > 0; )
        {
            int node = open.Pop(),
                way = CheapestWay(node);
            chosen.Add(new(node, way));
            var (first, second) = Children(node, way);
            if (first != Way.None)
            {
                open.Add(first);
            }

            if (second != Way.None)
            {
                open.Add(second);
            }
        }

        chosen.Span.Reverse();
        return chosen.Count == chosen.Items.Length ? chosen.Items : chosen.Span.ToArray();
    }

    /// <summary>Every tree in which no constituent contains itself, beginning with <see cref="Best"/>.</summary>
    public IEnumerable<Choice[]> All()
    {
        var sorted = new Dictionary<int, (double Regret, int Way)[]>();
        var agenda = new Heap<Draft>();
        for (agenda.Push(0, new(null, new(forest.Root, null, null), 0, 0)); agenda.Count > 0; )
        {
            var (done, open, rank, regret) = agenda.Pop();
            for (; open is not null; rank = 0)
            {
                var ways = sorted.TryGetValue(open.Node, out var known) ? known : sorted[open.Node] = Sort(open.Node);
                int usable = rank;
                while (
                    usable < ways.Length
                    && forest.IsCyclic
                    && !Cycles.Escapes(forest, open, Children(open.Node, ways[usable].Way))
                )
                {
                    usable++;
                }

                // A way that had to be passed over leaves this draft dearer than its turn.
                int later = usable == rank ? rank + 1 : usable;
                if (later < ways.Length)
                {
                    agenda.Push(regret + ways[later].Regret, new(done, open, later, regret));
                }

                if (usable > rank)
                {
                    break;
                }

                regret += ways[rank].Regret;
                done = new(new(open.Node, ways[rank].Way), done);
                var (first, second) = Children(open.Node, ways[rank].Way);
                var rest = first == Way.None ? open.Next : new(first, open, open.Next);
                open = second == Way.None ? rest : new(second, open, rest);
            }

            if (open is null)
            {
                List<Choice> tree = [];
                for (; done is not null; done = done.Earlier)
                {
                    tree.Add(done.Choice);
                }

                yield return [.. tree];
            }
        }
    }

    /// <summary>Gives each node the cheapest of its ways, and says whether any got cheaper.</summary>
    private unsafe bool Relax()
    {
        bool changed = false;
        fixed (double* known = costs)
        fixed (Way* ways = forest.Ways)
        {
            foreach (int index in forest.BottomUp)
            {
                ref var node = ref forest.Nodes[index];
                var (least, best) =
                    node.FirstWay == node.WayEnd
                        ? (0, Way.None)
                        : Cheapest(ways, node.FirstWay, node.WayEnd, Way.Origin(node.Start), known + 1);
                if (least < known[index + 1])
                {
                    (known[index + 1], cheapest![index], changed) = (least, best, true);
                }
            }
        }

        return changed;
    }

    /// <summary>Nearly all the time of a dense forest is spent here.</summary>
    private static unsafe (double Cost, int Way) Cheapest(Way* ways, int from, int end, ulong origin, double* costs)
    {
        double least = double.PositiveInfinity;
        Way* best = ways + Way.None;
        for (Way* way = ways + from, last = ways + end; way < last; way++)
        {
            if (
                way->Builds(origin, out int first)
                && way->Cost + costs[first] + costs[way->Second] is var cost
                && cost < least
            )
            {
                least = cost;
                best = way;
            }
        }

        return (least, (int)(best - ways));
    }

    private (double Regret, int Way)[] Sort(int index)
    {
        List<(double Regret, int Way)> others = [];
        for (int way = forest.Nodes[index].FirstWay; way < forest.Nodes[index].WayEnd; way++)
        {
            if (
                way != CheapestWay(index)
                && forest.Ways[way].Builds(Way.Origin(forest.Nodes[index].Start), out int first)
            )
            {
                others.Add(
                    (
                        forest.Ways[way].Cost
                            + costs[first + 1]
                            + costs[forest.Ways[way].Second + 1]
                            - costs[index + 1],
                        way
                    )
                );
            }
        }

        others.Sort();
        return [(0, CheapestWay(index)), .. others];
    }

    private int CheapestWay(int node) =>
        cheapest is not null ? cheapest[node]
        : forest.Nodes[node].FirstWay < forest.Nodes[node].WayEnd ? forest.Nodes[node].FirstWay
        : Way.None;

    private (int First, int Second) Children(int node, int way) =>
        way != Way.None && forest.Ways[way].Builds(Way.Origin(forest.Nodes[node].Start), out int first)
            ? (first, forest.Ways[way].Second)
            : (Way.None, Way.None);

    private sealed class Chosen(Choice choice, Chosen? earlier)
    {
        public Choice Choice => choice;

        public Chosen? Earlier => earlier;
    }

    /// <summary>An unfinished tree that will take the way of this rank for its first open node.</summary>
    private readonly record struct Draft(Chosen? Done, OpenNode? Open, int Rank, double Regret);
}

/// <summary>A node of an unfinished tree that still needs a way, in a list of those.</summary>
internal sealed class OpenNode(int node, OpenNode? parent, OpenNode? next)
{
    public int Node => node;

    public OpenNode? Parent => parent;

    public OpenNode? Next => next;
}
