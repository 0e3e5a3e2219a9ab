namespace Leftcorner.Treebanks;

/// <summary>
/// What arcs join: a word (see <see cref="WordUnits"/>) or a chunk (see <see cref="ChunkUnits"/>). An array of units
/// has the root at index 0. Each number is a hash, or 0 where the unit has no such thing.
/// </summary>
/// <param name="Word">The word, or the chunk's head word.</param>
/// <param name="Marker">
/// The function word that says how it attaches: an adposition before a word, or a chunk's last word.
/// </param>
/// <param name="Separator">
/// The conjunction or punctuation before a word's phrase, or the punctuation that ends a chunk.
/// </param>
/// <param name="Detail">A word's shape, or all that follows a chunk's head word.</param>
/// <param name="Ending">The end of a word, or of a chunk's head word, which shows inflection.</param>
/// <param name="Category">
/// What the unit is to an arc that passes over it: a word's UPOS, or a chunk's marker and separator.
/// </param>
/// <param name="Features">What the network is told about it.</param>
internal sealed record Unit(
    Word Word,
    uint Marker,
    uint Separator,
    uint Detail,
    uint Ending,
    uint Category,
    uint[] Features
)
{
    public static Unit Root { get; } =
        new(
            new Word("", Form: 1, Shape: 1, Upos: 1, FineTag: 1, WordClass.Other),
            Marker: 1,
            Separator: 1,
            Detail: 1,
            Ending: 1,
            Category: 1,
            Features: [0]
        );

    /// <summary>What lies before the root and after the last unit.</summary>
    public static Unit None { get; } =
        new(Word.None, Marker: 0, Separator: 0, Detail: 0, Ending: 0, Category: 0, Features: []);

    /// <summary>Starts a unit's features with the templates that words and chunks share.</summary>
    public static FeatureList StartFeatures(Word word, Span<uint> buffer)
    {
        var features = new FeatureList(buffer);
        features.Add(word.Form);
        features.Add(word.Upos);
        features.Add(word.FineTag);
        features.Add(word.Shape);
        return features;
    }
}
