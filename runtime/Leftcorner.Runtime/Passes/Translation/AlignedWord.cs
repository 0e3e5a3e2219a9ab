namespace Leftcorner;

/// <summary>A word of a translation, and where it came from.</summary>
/// <param name="Start">Where it starts in the translation.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Source">
/// The source word, or the phrase of a lexical rule, that it translates. For an inserted word, the phrase whose rule
/// inserted it.
/// </param>
/// <param name="IsInserted">Whether it stands for no word of the source.</param>
public sealed record AlignedWord(int Start, int End, ParseTree Source, bool IsInserted)
{
    /// <summary>The rule that chose the word, as it is written. Null if the word stands for itself.</summary>
    public string? Rule { get; init; }

    /// <summary>That rule's grammar file.</summary>
    public string? File { get; init; }

    /// <summary>Its line, counted from 1, or 0.</summary>
    public int Line { get; init; }
}
