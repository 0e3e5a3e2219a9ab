namespace Leftcorner.Text;

internal enum ScanPurpose : byte
{
    /// <summary>Every reading of every stretch, as errors and relaxed rules need.</summary>
    Everything,

    /// <summary>A parse that breaks no rule. An open word is left out where no word before it can lead to it.</summary>
    Sentence,

    /// <summary>More words may come, so no punctuation is final.</summary>
    Prefix,

    /// <summary>A sentence may begin at any word of a long text, so free text has a greatest length.</summary>
    Anywhere,
}

/// <summary>How one scan is to read its input.</summary>
/// <param name="matching">How closely words must be written.</param>
/// <param name="purpose">What the lattice is for.</param>
/// <param name="start">The category of the sentence.</param>
/// <param name="isPretokenized">Whether words begin and end only at white space.</param>
internal readonly struct Reading(Matching matching, ScanPurpose purpose, int start, bool isPretokenized = false)
{
    public readonly int Start = start;
    public readonly Matching Matching = matching;
    public readonly ScanPurpose Purpose = purpose;
    public readonly bool IsPretokenized = isPretokenized;
}
