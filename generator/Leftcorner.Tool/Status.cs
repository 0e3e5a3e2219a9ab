namespace Leftcorner.Tool;

/// <summary>The exit status. Of several, the highest holds.</summary>
internal enum Status
{
    Success,

    /// <summary>A sentence has no analysis, or the grammar has an error.</summary>
    Failure,

    /// <summary>Wrong usage, or a file that cannot be read.</summary>
    Misuse,
}
