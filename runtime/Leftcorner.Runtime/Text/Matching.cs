namespace Leftcorner.Text;

/// <summary>
/// How closely the input must be written as the grammar's words are. Each level is tried only if the one before finds
/// no sentence, so a looser reading never adds to the analyses of text that is written exactly.
/// </summary>
internal enum Matching : byte
{
    /// <summary>Only case and the encoding of accents may differ.</summary>
    Exact,

    /// <summary>
    /// Other forms of characters and numbers match, digits and letters come apart, hyphens and stops come and go, and
    /// free text may have symbols at its edges. A stretch that spells a known word exactly is read as no other.
    /// </summary>
    Loose,

    /// <summary>
    /// The readings that are seldom meant: another word than the one that is spelt, free text that is only ignored
    /// words, and punctuation that is not there.
    /// </summary>
    LastResort,
}

/// <summary>
/// What an arc costs for each liberty that it takes with the text. The costs are so small that they only order the
/// analyses that the grammar's own costs leave tied.
/// </summary>
internal static class Liberty
{
    /// <summary>Another spelling, a split word, or one thing more or less at the edge of free text.</summary>
    public const double Cost = 0.001;

    /// <summary>Passing over a mark. It is dearer than keeping it and its partner in free text.</summary>
    public const double PassingCost = 3 * Cost;

    /// <summary>Each piece of a <c>$token</c>. It is dearer than any other way to read the piece.</summary>
    public const double TokenCost = 4 * Cost;
}
