namespace Leftcorner.Treebanks;

/// <summary>A word's line in a CoNLL-U file. A column that holds <c>_</c> is null here, FORM aside.</summary>
/// <param name="Form">The word as it was written.</param>
public sealed record ConlluWord(string Form)
{
    // The items of the MISC column that the library reads and writes.
    internal const string ChunkStart = "BunsetuBILabel=B";
    internal const string ChunkInside = "BunsetuBILabel=I";
    internal const string NoSpace = "SpaceAfter=No";

    /// <summary>The dictionary form.</summary>
    public string? Lemma { get; init; }

    /// <summary>The universal part of speech.</summary>
    public string? Upos { get; init; }

    /// <summary>The treebank's own part of speech.</summary>
    public string? Xpos { get; init; }

    /// <summary>The morphological features, as written.</summary>
    public string? Feats { get; init; }

    /// <summary>The number of the word's head, from 1, or 0 for the root.</summary>
    public int? Head { get; init; }

    /// <summary>The relation to the head.</summary>
    public string? Deprel { get; init; }

    /// <summary>The enhanced dependencies, as written.</summary>
    public string? Deps { get; init; }

    /// <summary>The MISC column, as written.</summary>
    public string? Misc { get; init; }

    /// <summary>
    /// Whether MISC has the item. Most words lack it, which a search shows without splitting the column.
    /// </summary>
    internal bool HasMisc(string item) =>
        Misc is not null && Misc.Contains(item, StringComparison.Ordinal) && Misc.Split('|').Contains(item);

    internal Token ToToken() => new(Form, Tags()) { Lemma = Lemma, StartsChunk = HasMisc(ChunkStart) };

    private string[] Tags()
    {
        // UPOS keeps the first place even where only XPOS is known. Tags match exactly, and an XPOS may have accents.
        if (Xpos is not null)
        {
            return [Upos ?? TokenTags.Missing, Spelling.Compose(Xpos)];
        }

        return Upos is null ? [] : [Upos];
    }
}
