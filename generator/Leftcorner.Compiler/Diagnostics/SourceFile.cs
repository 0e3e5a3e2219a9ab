namespace Leftcorner.Compiler.Diagnostics;

/// <summary>A grammar file. Two are equal if they have the same path and text.</summary>
public sealed record SourceFile(string Path, string Text)
{
    private int[]? lineStarts;

    /// <summary>
    /// The line and column of an offset, counted from 1. Lines end where they do for the C# compiler.
    /// </summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(lineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }

    public bool Equals(SourceFile? other) => Path == other?.Path && Text == other.Text;

    public override int GetHashCode() => (Path, Text.Length).GetHashCode();

    internal static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (int i = 0; i < Text.Length; i++)
        {
            bool beginsCrLf = Text[i] == '\r' && i + 1 < Text.Length && Text[i + 1] == '\n';
            if (IsLineBreak(Text[i]) && !beginsCrLf)
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
