using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

// Copying out the part of the chart that lies under some roots.
internal sealed unsafe partial class EdgeChart
{
    private readonly List<Term> solutions = [];
    private Pool<int> nodeOf = new(128);
    private Pool<int> nodeOfArc = new(32);
    private Pool<Node> nodes = new(64);
    private Pool<int> entryOfNode = new(64);
    private Pool<Way> ways = new(64);
    private Pool<Arc> words = new(16);
    private HashIndex counted = new();

    public ParseStatistics Statistics()
    {
        bool hasHeads = agenda is not null || grammar.Has(GrammarTraits.TestsWords);
        long constituents = 0,
            incomplete = 0;
        counted.Clear();
        for (int entry = 0; entry < entries.Count; entry++)
        {
            ref var key = ref entries[entry].Key;
            if (
                (key.IsPhrase || grammar.States[key.Symbol].Transitions < grammar.States[key.Symbol + 1].Transitions)
                && (!hasHeads || IsFirstOfItsKind(entry))
            )
            {
                constituents += key.IsPhrase ? 1 : 0;
                incomplete += key.IsPhrase ? 0 : 1;
            }
        }

        return new(constituents, constituents + incomplete);
    }

    /// <summary>The analyses that end at a position, or at any end if it is <see cref="None"/>.</summary>
    public PackedForest Extract(int end)
    {
        BeginForest();
        foreach (int root in roots.Span)
        {
            if (end == None || entries[root].Key.End == end)
            {
                AddRootWay(root, 0);
            }
        }

        return EndForest(NodeKind.Root, 0);
    }

    /// <summary>The analyses under some constituents, each with a cost of its own and perhaps an arc for the words passed over after it.</summary>
    public PackedForest Extract(IEnumerable<(int Phrase, double Cost, int Trailing)> chosen)
    {
        BeginForest();
        foreach (var (phrase, cost, trailing) in chosen)
        {
            AddRootWay(phrase, cost, trailing == None ? None : NodeOf(Link.Word(trailing), None));
        }

        return EndForest(NodeKind.Root, 0);
    }

    /// <summary>The analyses of a row of constituents and words, each a child as in a <see cref="Link"/> with a cost of its own.</summary>
    public PackedForest ExtractFragments(IEnumerable<(int Child, double Cost)> fragments)
    {
        BeginForest();
        int row = None;
        foreach (var (child, cost) in fragments)
        {
            int fragment = NodeOf(child, None);
            int way = ways.Add(
                row == None ? new(1, cost, fragment, None, None, None) : new(1, cost, row, fragment, None, None)
            );
            row = AddNode(new(NodeKind.Edge, None, 0, nodes[fragment].End, way, way + 1), None);
        }

        return EndForest(NodeKind.Fragments, ways.Add(new(1, 0, row, None, None, None)));
    }

    /// <summary>Entries that differ only in their heads are one constituent.</summary>
    private bool IsFirstOfItsKind(int entry)
    {
        ref var key = ref entries[entry].Key;
        int hash = HashIndex.Mix(key.Symbol, key.Start, key.End, key.Value),
            at = counted.Find(hash);
        while (counted.Next(hash, ref at, out int known))
        {
            ref var other = ref entries[known].Key;
            if (
                other.Symbol == key.Symbol
                && other.Start == key.Start
                && other.End == key.End
                && other.Value == key.Value
            )
            {
                return false;
            }
        }

        counted.Insert(at, hash, entry);
        return true;
    }

    private void BeginForest()
    {
        nodes.Count = entryOfNode.Count = ways.Count = words.Count = 0;
        solutions.Clear();
        nodeOf.Reset(entries.Count, None);
        nodeOfArc.Reset(lattice.Arcs.Count, None);
    }

    private void AddRootWay(int phrase, double cost, int trailing = None) =>
        ways.Add(new(1, cost, NodeOf(phrase, None), trailing, None, None));

    private PackedForest EndForest(NodeKind kind, int firstWay)
    {
        int root = AddNode(new(kind, start, 0, lattice.Length, firstWay, ways.Count), None);
        for (int node = 0; node < nodes.Count; node++)
        {
            if (entryOfNode[node] is var entry and not None)
            {
                firstWay = ways.Count;
                ulong origin = Way.Origin(entries[entry].Key.Start);
                for (int next = entries[entry].Links; next != None; next = links[next].Next)
                {
                    ref var link = ref links[next];
                    ways.Add(
                        new(
                            origin,
                            link.Cost,
                            NodeOf(link.First, link.Label),
                            NodeOf(link.Second, link.Label),
                            link.Label,
                            link.Relaxed
                        )
                    );
                }

                nodes[node] = nodes[node] with { FirstWay = firstWay, WayEnd = ways.Count };
            }
        }

        return new(nodes.Span.ToArray(), ways.Span.ToArray(), words.Span.ToArray(), [.. solutions], root);
    }

    private int NodeOf(int child, int transition)
    {
        if (child >= 0)
        {
            ref var key = ref entries[child].Key;
            return nodeOf[child] != None
                ? nodeOf[child]
                : nodeOf[child] = AddNode(
                    new(
                        key.IsPhrase ? NodeKind.Phrase : NodeKind.Edge,
                        key.IsPhrase ? ~key.Symbol : key.Symbol,
                        key.Start,
                        key.End,
                        0,
                        0
                    ),
                    child
                );
        }

        if (child == None)
        {
            return None;
        }

        int leaf = Link.Leaf(child);
        if (Link.IsWord(child))
        {
            ref var arc = ref lattice.Arcs[leaf];
            return nodeOfArc[leaf] != None
                ? nodeOfArc[leaf]
                : nodeOfArc[leaf] = AddNode(new(NodeKind.Word, words.Add(arc), arc.From, arc.To, 0, 0), None);
        }

        solutions.Add(
            unifier.ReadValue(leaf, grammar.List(grammar.Labels[grammar.Transitions[transition].Label].Slots).Length)
        );
        return AddNode(new(NodeKind.Condition, solutions.Count - 1, None, None, 0, 0), None);
    }

    private int AddNode(in Node node, int entry)
    {
        entryOfNode.Add(entry);
        return nodes.Add(node);
    }
}
