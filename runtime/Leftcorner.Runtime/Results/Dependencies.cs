using Leftcorner.Shared;

namespace Leftcorner;

/// <summary>A word of a tree, seen as a dependent.</summary>
/// <param name="Word">The word.</param>
/// <param name="Head">The number of the word that it depends on, counted from 1, or 0 for the root.</param>
/// <param name="Relation">The highest label on the phrases that it heads. Without one it is <c>dep</c>, and for the root it is <c>root</c>.</param>
public readonly record struct Dependency(ParseTree Word, int Head, string Relation);

internal static class Dependencies
{
    private const string Unnamed = "dep";

    public static Dependency[] Of(ParseTree root)
    {
        var trees = root.DescendantsAndSelf().ToList();
        var result = trees
            .Where(tree => tree.IsWord)
            .Select(word => new Dependency(word, 0, word.Label ?? Unnamed))
            .ToArray();

        // For each choice, the index of its head word. Daughters are taken before their mothers.
        int[] heads = new int[root.Choice + 1];
        for (int i = trees.Count - 1, word = result.Length; i >= 0; i--)
        {
            var tree = trees[i];
            if (tree.IsWord || tree.IsEmpty)
            {
                heads[tree.Choice] = tree.IsWord ? --word : TableFormat.None;
                continue;
            }

            if (tree.Symbol == TableFormat.None)
            {
                heads[tree.Choice] = JoinFragments(tree, heads, result);
                continue;
            }

            int head = heads[tree.Choice] = heads[tree.Head!.Choice];
            result[head] = result[head] with { Relation = tree.Label ?? result[head].Relation };
            foreach (var child in tree.Children)
            {
                if (heads[child.Choice] is var dependent and >= 0 && dependent != head)
                {
                    result[dependent] = result[dependent] with { Head = head + 1 };
                }
            }
        }

        return [.. result.Select(word => word.Head == 0 ? word with { Relation = "root" } : word)];
    }

    /// <summary>Hangs the fragments on each other by the guide's likeliest arcs that close no cycle, or else on the longest, and gives the root.</summary>
    private static int JoinFragments(ParseTree root, int[] heads, Dependency[] words)
    {
        int[] loose =
        [
            .. root.Children.OrderByDescending(piece => piece.End - piece.Start).Select(piece => heads[piece.Choice]),
        ];
        var guide = root.Derivation.Analyses.Attachments;
        double Regret(int dependent, int head) =>
            guide?.Regret(words[dependent].Word.Node.End, head < 0 ? 0 : words[head].Word.Node.End) ?? 0;

        int top = loose.OrderBy(word => Regret(word, -1)).First();
        var arcs = loose
            .Where(word => word != top)
            .SelectMany(word =>
                (guide is null ? [top] : Enumerable.Range(0, words.Length)).Select(head => (word, head))
            );
        foreach (
            var (word, head) in arcs.OrderBy(arc => Regret(arc.word, arc.head))
                .ThenBy(arc => Math.Abs(arc.word - arc.head))
        )
        {
            int above = head;
            while (words[word].Head == 0 && words[above].Head != 0)
            {
                above = words[above].Head - 1;
            }

            if (words[word].Head == 0 && above != word)
            {
                words[word] = words[word] with { Head = head + 1 };
            }
        }

        return top;
    }
}
