namespace Leftcorner.Treebanks;

/// <summary>
/// Writes parse trees as CoNLL-U. Relations are the grammar's labels. The comment <c># parse</c> is <c>full</c> where the
/// analysis relaxed nothing and covers every word, and otherwise <c>partial</c>.
/// </summary>
public static class TreeConllu
{
    /// <summary>A new sentence with a word for each leaf of a tree. Leaves that were tokens keep their tags and lemmas.</summary>
    /// <param name="tree">An analysis, or a phrase of one.</param>
    public static ConlluSentence ToConllu(this ParseTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var words = tree.ToDependencies();
        return ConlluSentence
            .FromTokens([.. words.Select(word => word.Word.Token ?? new(word.Word.Text))], tree.Text)
            .WithDependencies([.. words.Select(word => word.Head)], [.. words.Select(word => word.Relation)])
            .WithParse(tree.Violations.Count == 0);
    }

    /// <summary>
    /// A copy of a sentence with HEAD and DEPREL from an analysis of its tokens. The later tokens of a phrase depend on the first
    /// as <c>fixed</c>. A token that the analysis passed over depends on the guide's likeliest head, or else on the next word.
    /// </summary>
    /// <param name="sentence">The sentence.</param>
    /// <param name="tree">An analysis of a list of tokens, one for each word of the sentence.</param>
    /// <param name="guide">Asked only if a token was passed over.</param>
    /// <exception cref="ArgumentException">The tree is not of such a list.</exception>
    public static ConlluSentence WithTree(this ConlluSentence sentence, ParseTree tree, IDependencyGuide? guide = null)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        ArgumentNullException.ThrowIfNull(tree);
        var leaves = tree.ToDependencies();
        int[] heads = new int[sentence.Words.Count];
        string?[] relations = new string?[heads.Length];
        foreach (var (leaf, head, relation) in leaves)
        {
            if (leaf.Token is null || leaf.End > heads.Length)
            {
                throw new ArgumentException(
                    $"The tree's word \"{leaf.Text}\" is not one of the sentence's {heads.Length} tokens. Parse the list that ToTokens gives, or call ToConllu.",
                    nameof(tree)
                );
            }

            (heads[leaf.Start], relations[leaf.Start]) = (head == 0 ? 0 : leaves[head - 1].Word.Start + 1, relation);
            for (int token = leaf.Start + 1; token < leaf.End; token++)
            {
                (heads[token], relations[token]) = (leaf.Start + 1, "fixed");
            }
        }

        bool covered = Array.IndexOf(relations, null) < 0;
        if (!covered)
        {
            AttachSkipped(sentence, guide, heads, relations);
        }

        return sentence.WithDependencies(heads, relations).WithParse(covered && tree.Violations.Count == 0);
    }

    private static ConlluSentence WithParse(this ConlluSentence sentence, bool isFull) =>
        sentence.WithComment("parse", isFull ? "full" : "partial");

    /// <summary>Each token hangs on one that is in the tree already, so no cycle can form.</summary>
    private static void AttachSkipped(
        ConlluSentence sentence,
        IDependencyGuide? guide,
        int[] heads,
        string?[] relations
    )
    {
        var arcs = new ArcTable(heads.Length);
        guide?.Suggest(sentence.ToTokens(), arcs);
        int next = Array.FindLastIndex(relations, relation => relation is not null) + 1;
        for (int word = heads.Length; word > 0; word--)
        {
            if (relations[word - 1] is not null)
            {
                next = word;
                continue;
            }

            int head = heads[word - 1] = arcs.HeadsOf(word)
                .Where(arc => arc.Head > 0 && relations[arc.Head - 1] is not null)
                .DefaultIfEmpty((Head: next, Probability: 0))
                .MaxBy(arc => arc.Probability)
                .Head;
            relations[word - 1] =
                head == 0 ? "root"
                : sentence.Words[word - 1].Upos == "PUNCT" ? "punct"
                : "dep";
            next = head == 0 ? word : next;
        }
    }
}
