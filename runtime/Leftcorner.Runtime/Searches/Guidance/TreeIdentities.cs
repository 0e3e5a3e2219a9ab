using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// Tells the trees of one sentence apart across forests, in which their nodes have different numbers. A tree is known
/// by its rules, its words, and which solution it took of each condition. What those hold may print alike and still
/// differ, and a goal that runs again may make new objects for the same solutions.
/// </summary>
internal sealed class TreeIdentities
{
    private readonly Dictionary<WordKey, int> numberOfWord = [];
    private readonly HashSet<Part[]> seen = new(new PartsComparer());

    public int Count => seen.Count;

    /// <summary>Notes a tree, and says whether it is new.</summary>
    public bool Add(PackedForest forest, Choice[] tree) =>
        seen.Add(Array.ConvertAll(tree, choice => PartOf(forest, choice)));

    private Part PartOf(PackedForest forest, Choice choice)
    {
        var node = forest.Nodes[choice.Node];
        int number = node.Kind switch
        {
            NodeKind.Word => NumberOf(forest.Words[node.Symbol]),
            NodeKind.Condition => forest.Solutions[node.Symbol].Ordinal,
            _ => forest.Packed[choice.Packed].Row,
        };
        return new(node.Kind, number);
    }

    private int NumberOf(in Arc arc)
    {
        // The token of a phrase is made up anew by each scan, so tokens are compared by what they say.
        var token = arc.Note?.Token;
        string? tags = token is null ? null : string.Join("\0", token.Tags);
        var key = new WordKey(
            arc.Start,
            arc.End,
            arc.Symbol,
            arc.Cost,
            arc.Note?.Value,
            token?.Text,
            token?.Lemma,
            tags
        );
        if (!numberOfWord.TryGetValue(key, out int number))
        {
            number = numberOfWord.Count;
            numberOfWord[key] = number;
        }

        return number;
    }

    private readonly record struct Part(NodeKind Kind, int Number);

    private sealed record WordKey(
        int Start,
        int End,
        int Symbol,
        double Cost,
        Term? Value,
        string? Text,
        string? Lemma,
        string? Tags
    );

    private sealed class PartsComparer : IEqualityComparer<Part[]>
    {
        public bool Equals(Part[]? left, Part[]? right) => left.AsSpan().SequenceEqual(right.AsSpan());

        public int GetHashCode(Part[] parts)
        {
            int hash = 0;
            foreach (var part in parts)
            {
                hash = HashIndex.Hash(hash, (int)part.Kind, part.Number, 0);
            }

            return hash;
        }
    }
}
