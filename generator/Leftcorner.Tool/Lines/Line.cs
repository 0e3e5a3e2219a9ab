namespace Leftcorner.Tool.Lines;

/// <summary>A line of input.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Text">Its text, or only a hint at it if there is a fault.</param>
/// <param name="Fault">Why it could not be read, or null if it could.</param>
internal sealed record Line(long Number, string Text, string? Fault = null)
{
    public bool IsBlank => Fault is null && string.IsNullOrWhiteSpace(Text);

    /// <summary>The line with this number in the guide file, if there is one.</summary>
    public Line? GuideLine { get; init; }
}

/// <summary>A stretch of a line, by its offsets in UTF-16 units. The end is not part of it.</summary>
internal readonly record struct LineSpan(int Start, int End)
{
    public bool Contains(int offset) => offset >= Start && offset < End;
}
