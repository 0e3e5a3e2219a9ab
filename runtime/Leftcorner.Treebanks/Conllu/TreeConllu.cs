namespace Leftcorner.Treebanks;

/// <summary>
/// Writes parse trees as CoNLL-U. Relations are the grammar's labels. The comment <c># parse</c> is <c>full</c> where
/// the analysis relaxed nothing and covers every word, and otherwise <c>partial</c>.
/// </summary>
public static class TreeConllu
{
    /// <summary>
    /// A new sentence with a word for each leaf of a tree. Leaves that were tokens keep their tags and lemmas.
    /// </summary>
    /// <param name="tree">An analysis, or a phrase of one.</param>
    public static ConlluSentence ToConllu(this ParseTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var leaves = tree.ToDependencies();
        Token[] tokens = [.. leaves.Select(leaf => leaf.Word.Token ?? new Token(leaf.Word.Text))];
        int[] heads = [.. leaves.Select(leaf => leaf.Head)];
        string[] relations = [.. leaves.Select(leaf => leaf.Relation)];
        var sentence = ConlluSentence.FromTokens(tokens, tree.Text).WithDependencies(heads, relations);
        return WithParseComment(sentence, isFull: tree.Violations.Count == 0);
    }

    /// <summary>
    /// A copy of a sentence with HEAD and DEPREL from an analysis of its tokens. The later tokens of a phrase depend on
    /// the first as <c>fixed</c>. A token that the analysis passed over depends on the guide's likeliest head, or else
    /// on the next word.
    /// </summary>
    /// <param name="sentence">The sentence.</param>
    /// <param name="tree">An analysis of a list of tokens, one for each word of the sentence.</param>
    /// <param name="guide">Asked only if a token was passed over.</param>
    /// <exception cref="ArgumentException">The tree is not of such a list.</exception>
    public static ConlluSentence WithTree(this ConlluSentence sentence, ParseTree tree, IDependencyGuide? guide = null)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        ArgumentNullException.ThrowIfNull(tree);

        // A token has no relation until it is in the tree.
        int[] heads = new int[sentence.Words.Count];
        string?[] relations = new string?[heads.Length];
        AttachLeaves(tree, heads, relations);

        bool coversAll = Array.IndexOf(relations, null) < 0;
        if (!coversAll)
        {
            AttachSkipped(sentence, guide, heads, relations);
        }

        bool isFull = coversAll && tree.Violations.Count == 0;
        return WithParseComment(sentence.WithDependencies(heads, relations), isFull);
    }

    private static ConlluSentence WithParseComment(ConlluSentence sentence, bool isFull) =>
        sentence.WithComment("parse", isFull ? "full" : "partial");

    /// <summary>A leaf may span several tokens. The first stands for it.</summary>
    private static void AttachLeaves(ParseTree tree, int[] heads, string?[] relations)
    {
        var leaves = tree.ToDependencies();
        foreach (var (leaf, head, relation) in leaves)
        {
            if (leaf.Token is null || leaf.End > heads.Length)
            {
                throw new ArgumentException(
                    $"The tree's word \"{leaf.Text}\" is not one of the sentence's {heads.Length} tokens. "
                        + "Parse the list that ToTokens gives, or call ToConllu.",
                    nameof(tree)
                );
            }

            heads[leaf.Start] = head == 0 ? 0 : leaves[head - 1].Word.Start + 1;
            relations[leaf.Start] = relation;
            for (int token = leaf.Start + 1; token < leaf.End; token++)
            {
                heads[token] = leaf.Start + 1;
                relations[token] = Relations.Fixed;
            }
        }
    }

    /// <summary>
    /// From right to left, each token hangs on one that is in the tree already, so no cycle can form.
    /// </summary>
    private static void AttachSkipped(
        ConlluSentence sentence,
        IDependencyGuide? guide,
        int[] heads,
        string?[] relations
    )
    {
        var arcs = new ArcTable(heads.Length);
        guide?.Suggest(sentence.ToTokens(), arcs);

        // This is the analysis's next word, or its last if none follows. Where it has no words, it is the root.
        int defaultHead = Array.FindLastIndex(relations, relation => relation is not null) + 1;
        for (int word = heads.Length; word > 0; word--)
        {
            if (relations[word - 1] is not null)
            {
                defaultHead = word;
                continue;
            }

            int head = LikeliestAttachedHead(arcs, word, relations) ?? defaultHead;
            heads[word - 1] = head;
            if (head == 0)
            {
                relations[word - 1] = Relations.Root;
                defaultHead = word;
            }
            else
            {
                bool isPunctuation = sentence.Words[word - 1].Upos == TokenTags.Punctuation;
                relations[word - 1] = isPunctuation ? Relations.Punctuation : Relations.Unspecified;
            }
        }
    }

    private static int? LikeliestAttachedHead(ArcTable arcs, int word, string?[] relations)
    {
        int? best = null;
        double highest = double.NegativeInfinity;
        foreach (var (head, probability) in arcs.HeadsOf(word))
        {
            bool isInTree = head > 0 && relations[head - 1] is not null;
            if (isInTree && probability > highest)
            {
                best = head;
                highest = probability;
            }
        }

        return best;
    }
}
