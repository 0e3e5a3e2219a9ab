namespace Leftcorner.Treebanks;

/// <summary>The UPOS and XPOS that a token has. Either may be missing.</summary>
internal readonly record struct TagPair(string? Upos, string? Xpos);

/// <summary>One of the tagger's labels.</summary>
/// <param name="Tags">UPOS and XPOS, UPOS alone, or, for a treebank without tags, nothing.</param>
internal readonly record struct TagLabel(string[] Tags)
{
    public const int MaxTags = 2;

    public string? Upos => Tags.Length > 0 ? Tags[0] : null;

    public string? Xpos => Tags.Length > 1 ? Tags[1] : null;

    /// <summary>Whether the label has every tag that is given.</summary>
    public bool Fits(TagPair given) =>
        (given.Xpos is null || given.Xpos == Xpos) && (given.Upos is null || given.Upos == Upos);

    /// <summary>A copy of the token, with the label's tags where it has none.</summary>
    public Token Complete(Token token)
    {
        string[] tags = [.. Tags, .. token.Tags.Skip(Tags.Length)];
        for (int i = 0; i < Tags.Length; i++)
        {
            tags[i] = token.TagAt(i) ?? Tags[i];
        }

        return new Token(token.Text, tags) { Lemma = token.Lemma, StartsChunk = token.StartsChunk };
    }
}
