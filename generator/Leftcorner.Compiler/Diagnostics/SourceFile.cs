namespace Leftcorner.Compiler.Diagnostics;

/// <summary>A grammar file.</summary>
public sealed record SourceFile(string Path, string Text)
{
    private int[]? lineStarts;

    /// <summary>The line and column of an offset, counted from 1. Lines end where they do for the C# compiler.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        lineStarts ??=
        [
            0,
            .. Enumerable
                .Range(1, Text.Length)
                .Where(i => IsLineBreak(Text[i - 1]) && !(Text[i - 1] == '\r' && i < Text.Length && Text[i] == '\n')),
        ];
        int line = Array.BinarySearch(lineStarts, offset) is var found and >= 0
            ? found
            : ~Array.BinarySearch(lineStarts, offset) - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }

    public bool Equals(SourceFile? other) => Path == other?.Path && Text == other.Text;

    public override int GetHashCode() => (Path, Text.Length).GetHashCode();

    internal static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';
}

/// <summary>A span of a grammar file.</summary>
public readonly record struct Location(SourceFile File, int Start, int Length)
{
    private const int LongestExcerpt = 160;

    public int End => Start + Length;

    public int Line => File.PositionOf(Start).Line;

    /// <summary>The text, on one line and cut short if it is long.</summary>
    public string Excerpt =>
        string.Join(
            " ",
            Shared
                .Folding.Compose(File.Text.Substring(Start, Math.Min(Length, LongestExcerpt)))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        ) + (Length > LongestExcerpt ? "…" : "");

    public string FileName => File.Path.Substring(File.Path.LastIndexOfAny(['/', '\\']) + 1);

    public Location To(Location last) => this with { Length = last.End - Start };

    /// <summary>The file's name and the line, as a message cites them.</summary>
    public override string ToString() => $"{FileName}({Line})";
}
