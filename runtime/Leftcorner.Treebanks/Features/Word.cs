namespace Leftcorner.Treebanks;

/// <summary>A token as features see it.</summary>
/// <param name="Folded">Its folded spelling.</param>
/// <param name="Form">The hash of that.</param>
/// <param name="Shape">The hash of the kinds of its characters.</param>
/// <param name="Upos">The hash of its UPOS.</param>
/// <param name="FineTag">The hash of its UPOS and XPOS together.</param>
/// <param name="Class">What its UPOS says of it.</param>
internal readonly record struct Word(string Folded, uint Form, uint Shape, uint Upos, uint FineTag, WordClass Class)
{
    /// <summary>What lies beyond either end of a sentence or chunk.</summary>
    public static Word None => new("", Form: 0, Shape: 0, Upos: 0, FineTag: 0, WordClass.Other);

    public static Word[] Of(IReadOnlyList<Token> tokens)
    {
        var words = new Word[tokens.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = Of(tokens[i]);
        }

        return words;
    }

    /// <summary>The word at any index, inside the words or not.</summary>
    public static Word At(ReadOnlySpan<Word> words, int index) =>
        (uint)index < (uint)words.Length ? words[index] : None;

    public uint Prefix(int length) => FeatureHash.OfPrefix(Folded, length);

    public uint Suffix(int length) => FeatureHash.OfSuffix(Folded, length);

    private static Word Of(Token token)
    {
        string folded = Spelling.Fold(token.Text);
        uint form = FeatureHash.OfText(folded);
        string? uposName = token.Upos();
        uint upos = FeatureHash.OfText(uposName);
        uint fineTag = FeatureHash.OfText(token.Xpos(), before: upos);
        return new Word(folded, form, Spelling.Shape(token.Text), upos, fineTag, ClassOf(uposName));
    }

    private static WordClass ClassOf(string? upos) =>
        upos switch
        {
            "NOUN" or "PROPN" or "PRON" => WordClass.Noun,
            "VERB" => WordClass.Verb,
            "ADP" or "SCONJ" or "PART" => WordClass.Marker,
            "CCONJ" => WordClass.Conjunction,
            TokenTags.Punctuation => WordClass.Punctuation,
            _ => WordClass.Other,
        };
}
