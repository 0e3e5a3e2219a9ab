using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>
/// Turns a phrase structure into dependencies by head percolation: a phrase has the head word of its head daughter, and
/// the head words of its other daughters depend on that. Words are indexed from 0 here.
/// </summary>
internal static class Dependencies
{
    private const string Unnamed = "dep";
    private const string RootRelation = "root";

    public static Dependency[] Of(ParseTree root)
    {
        root.Derivation.Request.Cancellation.ThrowIfCancellationRequested();
        var trees = root.DescendantsAndSelf().ToList();
        var words = trees.Where(HasText).Select(word => new Dependency(word, 0, word.Label ?? Unnamed));
        Dependency[] dependencies = [.. words];

        // For each choice, its head word. Going backwards meets daughters before their mothers, and the last word
        // first.
        int[] headWords = new int[root.Choice + 1];
        int wordsLeft = dependencies.Length;
        for (int i = trees.Count - 1; i >= 0; i--)
        {
            var tree = trees[i];
            if (HasText(tree))
            {
                wordsLeft--;
                headWords[tree.Choice] = wordsLeft;
            }
            else if (tree.IsEmpty)
            {
                headWords[tree.Choice] = TableFormat.None;
            }
            else if (tree.Symbol == TableFormat.None)
            {
                headWords[tree.Choice] = new FragmentLinker(tree, headWords, dependencies).Link();
            }
            else
            {
                headWords[tree.Choice] = AttachDaughters(tree, headWords, dependencies);
            }
        }

        return Array.ConvertAll(dependencies, word => word.Head == 0 ? word with { Relation = RootRelation } : word);
    }

    /// <summary>
    /// A punctuation mark that loose matching has supplied is a word of the tree, but not of the text.
    /// </summary>
    private static bool HasText(ParseTree tree) => tree is { IsWord: true, IsEmpty: false };

    /// <summary>Gives the head word of a phrase that has words.</summary>
    private static int AttachDaughters(ParseTree phrase, int[] headWords, Dependency[] dependencies)
    {
        int head = headWords[phrase.Head!.Choice];
        if (phrase.Label is { } label)
        {
            dependencies[head] = dependencies[head] with { Relation = label };
        }

        foreach (var daughter in phrase.Children)
        {
            int dependent = headWords[daughter.Choice];
            if (dependent != TableFormat.None && dependent != head)
            {
                dependencies[dependent] = dependencies[dependent] with { Head = head + 1 };
            }
        }

        return head;
    }
}
