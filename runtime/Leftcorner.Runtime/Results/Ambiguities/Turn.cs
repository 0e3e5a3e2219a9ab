using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>
/// One step in the derivation of a phrase, whatever its values: the rule's final, or a transition with the span of the
/// daughter that it reads. A phrase's turns are taken from its end, as the forest has them.
/// </summary>
/// <param name="Row">The final or transition.</param>
/// <param name="Start">Where the daughter starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Solution">Which solution of a condition it takes, if there is a choice. Otherwise none.</param>
internal readonly record struct Turn(int Row, int Start = 0, int End = 0, int Solution = Node.None)
{
    /// <summary>The turn of each packed node of some nodes, in a forest that shares none.</summary>
    public static List<TakenTurn> AllOf(PackedForest forest, IEnumerable<int> nodes)
    {
        var derivations = nodes
            .SelectMany(node =>
                forest.PackedOf(forest.Nodes[node]).ToArray().Select(packed => (Node: node, Packed: packed))
            )
            .ToList();
        var alternatives = derivations.ToLookup(derivation => (derivation.Packed.First, derivation.Packed.Row));
        return derivations.ConvertAll(derivation =>
        {
            var (node, packed) = derivation;
            bool hasAlternatives = alternatives[(packed.First, packed.Row)].Skip(1).Any();
            bool extendsEdge = packed.First != Node.None && forest.Nodes[packed.First].Kind == NodeKind.Edge;
            var turn = Of(forest, forest.Nodes[node].Kind, packed, hasAlternatives);
            return new TakenTurn(turn, node, packed, extendsEdge ? packed.First : Node.None);
        });
    }

    /// <summary>Whether a reading that takes this turn agrees with a choice of another.</summary>
    public bool Agrees(Turn chosen) => this == chosen || this == chosen with { Solution = Node.None };

    private static Turn Of(PackedForest forest, NodeKind kind, in PackedNode packed, bool hasAlternatives)
    {
        int last = packed.Second == Node.None ? packed.First : packed.Second;
        if (kind == NodeKind.Root)
        {
            return new(Node.None, End: forest.Nodes[packed.First].End);
        }

        if (kind != NodeKind.Edge || last == Node.None)
        {
            return new(packed.Row);
        }

        ref var daughter = ref forest.Nodes[last];
        if (daughter.Kind == NodeKind.Condition)
        {
            return new(packed.Row, Solution: hasAlternatives ? forest.Solutions[daughter.Symbol].Ordinal : Node.None);
        }

        var site = Site.Of(forest, daughter);
        return new(packed.Row, site.Start, site.End);
    }
}

/// <summary>A turn, the node and packed node that take it, and the edge that it extends or finishes, if any.</summary>
internal readonly record struct TakenTurn(Turn Turn, int Node, PackedNode Packed, int Edge);
