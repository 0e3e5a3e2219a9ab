using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>
/// A symbol over a span, whatever its values. A forest has a node for each of those values. The span lies between
/// positions of the lattice, but a word starts where its text does, whatever is passed over before it.
/// </summary>
internal readonly record struct Site(NodeKind Kind, int Symbol, int Start, int End)
{
    public static Site Of(ParseTree tree) => Of(tree.Derivation.Forest, tree.Node);

    public static Site Of(PackedForest forest, in Node node)
    {
        if (node.Kind != NodeKind.Word)
        {
            return new(node.Kind, node.Symbol, node.Start, node.End);
        }

        ref var arc = ref forest.Words[node.Symbol];
        return new(NodeKind.Word, arc.Symbol, arc.Start, node.End);
    }
}

/// <summary>What a choice asks of a site: an open word's value, or a phrase's last turns.</summary>
/// <param name="Request">The sentence.</param>
/// <param name="Site">The site.</param>
/// <param name="Depth">How many phrases of the same site lie above the one that is meant.</param>
/// <param name="Value">For a word, its value.</param>
/// <param name="Turns">For a phrase, its turns.</param>
internal sealed record Decision(Request Request, Site Site, int Depth, Term? Value, Turn[] Turns);
