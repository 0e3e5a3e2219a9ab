using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// The paper's score G as costs on a forest. What a word scores depends on the highest rule that chooses its translation, so each
/// node is split by what has been chosen above it, and the score is paid at the word. Scores are kept in halves.
/// </summary>
internal sealed unsafe class ScoredForest
{
    /// <summary>The sizes of a rule are kept as bits, so more daughters than this count as this many.</summary>
    private const int MostDaughters = 63;

    private readonly GrammarTables grammar;
    private readonly PackedForest source;
    private readonly BottomUpOrder order;
    private readonly Dictionary<Place, int> nodeAt = [];

    // For each edge of the source, as bits, how many daughters it can have.
    private readonly ulong[] sizes;

    /// <summary>What half a point is worth: more than any tree costs, so that cost only breaks ties.</summary>
    private readonly double half = 1;

    private Pool<Place> places = new(64);
    private Pool<PackedNode> ways = new(64);
    private Pool<int> sourceWays = new(64);

    public ScoredForest(GrammarTables grammar, PackedForest source, Collections.Budget budget)
    {
        order = source.BottomUp(budget);
        (this.grammar, this.source, sizes) = (grammar, source, new ulong[source.Nodes.Length]);
        while (FindSizes() && order.IsCyclic) { }

        for (
            double total = source.Packed.Sum(way => Math.Abs(way.Cost) * Collections.BitSets.Count(way.Origins));
            half <= 2 * total;

        )
        {
            half *= 2;
        }

        var nodes = new Pool<Node>(64);
        for (NodeOf(new(source.Root)); nodes.Count < places.Count; )
        {
            var place = places[nodes.Count];
            int firstWay = ways.Count;
            AddWays(place);
            nodes.Add(source.Nodes[place.Node] with { FirstPacked = firstWay, PackedEnd = ways.Count });
        }

        Forest = new(nodes.Span.ToArray(), ways.Span.ToArray(), source.Words, source.Solutions, 0);
    }

    public PackedForest Forest { get; }

    /// <summary>A tree of this forest as one of its source, and its score.</summary>
    public (Choice[] Tree, double Score) Unsplit(Choice[] tree) =>
        (
            Array.ConvertAll(tree, choice => new Choice(
                places[choice.Node].Node,
                choice.Packed == Node.None ? Node.None : sourceWays[choice.Packed]
            )),
            tree.Where(choice => Forest.Nodes[choice.Node].Kind == NodeKind.Word)
                .Sum(choice => places[choice.Node].Above.Head) / 2.0
        );

    private bool FindSizes()
    {
        bool changed = false;
        foreach (int index in order.Nodes)
        {
            var node = source.Nodes[index];
            foreach (var way in node.Kind == NodeKind.Edge ? source.PackedOf(node) : default)
            {
                if (way.Derives(node.Origin, out int first))
                {
                    ulong before = way.Second == Node.None ? 1 : sizes[first],
                        after = IsDaughter(first, way) ? (before << 1) | (before & (1UL << MostDaughters)) : before;
                    changed |= (after & ~sizes[index]) != 0;
                    sizes[index] |= after;
                }
            }
        }

        return changed;
    }

    private bool IsDaughter(int first, in PackedNode way) =>
        first != Node.None && source.Nodes[way.Second == Node.None ? first : way.Second].Kind != NodeKind.Condition;

    private void AddWays(Place place)
    {
        var node = source.Nodes[place.Node];
        for (int index = node.FirstPacked; index < node.PackedEnd; index++)
        {
            var way = source.Packed[index];
            if (!way.Derives(node.Origin, out int first))
            {
                continue;
            }

            if (place.IsDropped || way.Row == Node.None)
            {
                Add(
                    index,
                    node,
                    place with
                    {
                        Node = first,
                        Above = node.Kind == NodeKind.Phrase ? place.Above : default,
                    },
                    new(way.Second) { IsDropped = place.IsDropped }
                );
            }
            else if (node.Kind == NodeKind.Edge)
            {
                AddStep(index, node, place, first);
            }
            else
            {
                for (ulong bits = sizes[first]; bits != 0; bits &= bits - 1)
                {
                    int size = Collections.BitSets.Lowest(bits);
                    Add(
                        index,
                        node,
                        place with
                        {
                            Node = first,
                            Action = Math.Max(TableFormat.None, grammar.Finals[way.Row].Action),
                            Size = size,
                            Left = size,
                        },
                        new(Node.None)
                    );
                }
            }
        }
    }

    /// <summary>Adds the way by which an edge takes its last daughter, if the edge before can have the daughters that are then left.</summary>
    private void AddStep(int index, in Node node, Place place, int first)
    {
        var way = source.Packed[index];
        var (symbol, _, labelRow) = grammar.Transitions[way.Row];
        var label = grammar.Labels[labelRow];
        var daughter = symbol == TableFormat.Condition ? default : Into(place, symbol, label);
        int least = place.Left - (symbol == TableFormat.Condition ? 0 : 1);
        for (int left = Math.Max(least, 0); left <= (place.Left == MostDaughters ? MostDaughters : least); left++)
        {
            if (way.Second == Node.None && left == 0)
            {
                Add(index, node, daughter with { Node = first }, new(Node.None));
            }
            else if (way.Second != Node.None && (sizes[first] >> left & 1) != 0)
            {
                var above =
                    (label.Marks & DaughterMarks.Function) != 0
                        ? place.Above with
                        {
                            Function = 0,
                            FunctionIsHigher = false,
                        }
                        : place.Above;
                Add(
                    index,
                    node,
                    place with
                    {
                        Node = first,
                        Left = left,
                        Above = above,
                    },
                    daughter with
                    {
                        Node = way.Second,
                    }
                );
            }
        }
    }

    /// <summary>What is chosen for a daughter. A word that nothing above has translated scores by the rule that holds it.</summary>
    private Place Into(in Place edge, int symbol, in LabelRow label)
    {
        var target = new Target(grammar, edge.Action);
        int piece = target.PieceOf(symbol, label),
            score = (2 * edge.Size) - target.Row.TestsClass;
        if (piece == TableFormat.None && target.Exists && target.Row.IsLexical == 0)
        {
            return new(Node.None) { IsDropped = true };
        }

        bool head =
            symbol >= grammar.CategoryCount || (piece != TableFormat.None && Target.IsGiven(target.Pieces[piece].Word));
        bool function = piece != TableFormat.None && Target.IsGiven(target.Pieces[piece].FunctionWord);
        return new(Node.None)
        {
            Above = edge.Above.Into(label.Marks, functionFollows: false, head ? score : 0, function ? score : 0),
        };
    }

    private void Add(int sourceWay, in Node node, in Place first, in Place second)
    {
        var way = source.Packed[sourceWay];
        int halves = Scored(first) + Scored(second);
        ways.Add(
            way with
            {
                Origins = node.Origin,
                Cost = way.Cost - (half * halves),
                First = NodeOf(first),
                Second = NodeOf(second),
            }
        );
        sourceWays.Add(sourceWay);

        int Scored(in Place child) =>
            child.Node != Node.None && source.Nodes[child.Node].Kind == NodeKind.Word ? child.Above.Head : 0;
    }

    private int NodeOf(in Place place) =>
        place.Node == Node.None ? Node.None
        : nodeAt.TryGetValue(place, out int node) ? node
        : nodeAt[place] = places.Add(place);

    /// <summary>A node of the source with what is chosen above it. An edge also has its rule's target and size, and how many of those daughters are its own.</summary>
    private readonly record struct Place(
        int Node,
        Choices<int> Above = default,
        bool IsDropped = false,
        int Action = 0,
        int Size = 0,
        int Left = 0
    );
}
