namespace Leftcorner.Tool.Lines;

/// <summary>A line of input, numbered from 1. With a <c>Fault</c> it could not be read, and <c>Text</c> only hints at it.</summary>
internal sealed record Line(long Number, string Text, string? Fault = null)
{
    /// <summary>The line with this number in the file that goes with the input, if there is one.</summary>
    public Line? Note { get; init; }
}
