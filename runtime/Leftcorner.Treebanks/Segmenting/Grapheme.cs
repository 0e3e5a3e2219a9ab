namespace Leftcorner.Treebanks;

/// <summary>A word of the lexicon that some graphemes spell. All zeros stand for no word.</summary>
/// <param name="Length">How many graphemes it has, up to a cap.</param>
/// <param name="Form">The hash of its folded spelling.</param>
/// <param name="Tags">Its ambiguity class.</param>
internal readonly record struct KnownWord(uint Length, uint Form, uint Tags);

/// <summary>
/// A grapheme cluster, which is what a reader takes for one character, with what the segmenter knows of the text around
/// it. The known words here have two graphemes or more.
/// </summary>
internal struct Grapheme
{
    /// <summary>Where it starts in the text.</summary>
    public int Start;

    /// <summary>Where it ends in the text.</summary>
    public int End;

    /// <summary>Whether white space, or nothing, precedes it.</summary>
    public bool FollowsSpace;

    public bool IsLetter;

    /// <summary>The hash of its folded spelling.</summary>
    public uint Form;

    /// <summary>One more than the code of its <see cref="CharacterKind"/>, so that 0 is beyond the text.</summary>
    public uint Kind;

    /// <summary>Its ambiguity class as a word by itself.</summary>
    public uint TagsAlone;

    /// <summary>The longest known word that starts here.</summary>
    public KnownWord Starting;

    /// <summary>The longest known word that ends here.</summary>
    public KnownWord Ending;

    /// <summary>The length of the longest known word that has this neither first nor last.</summary>
    public uint EnclosingLength;

    /// <summary>The hash of that word.</summary>
    public uint EnclosingForm;

    /// <summary>The length of the longest known word that joins this to the grapheme before.</summary>
    public uint JoiningLength;

    /// <summary>The hash of the text from the last space up to and with this, where that is short.</summary>
    public uint SinceSpace;

    /// <summary>The hash of the text from this to the next space, where that is short.</summary>
    public uint UntilSpace;

    /// <summary>What the text between the spaces on either side holds.</summary>
    public SignSet RunSigns;
}

/// <summary>
/// Which signs some text holds, roughly. The lowest bit stands for all letters, and any other sign sets one of the
/// other 31 by its hash.
/// </summary>
internal readonly record struct SignSet(uint Mask)
{
    private const uint SignBits = 31;

    public SignSet With(in Grapheme grapheme)
    {
        int bit = grapheme.IsLetter ? 0 : 1 + (int)(grapheme.Form % SignBits);
        return new SignSet(Mask | (1u << bit));
    }
}
