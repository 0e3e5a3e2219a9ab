using Leftcorner.Shared;

namespace Leftcorner.Compiler.Diagnostics;

/// <summary>A span of a grammar file.</summary>
public readonly record struct Location(SourceFile File, int Start, int Length)
{
    private const int LongestExcerpt = 160;

    public int End => Start + Length;

    public int Line => File.PositionOf(Start).Line;

    /// <summary>The text, exactly as it is written.</summary>
    public string Text => File.Text.Substring(Start, Length);

    /// <summary>The text, on one line and cut short if it is long.</summary>
    public string Excerpt
    {
        get
        {
            string beginning = Normalization.Compose(File.Text.Substring(Start, Math.Min(Length, LongestExcerpt)));
            string line = string.Join(" ", beginning.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            return Length > LongestExcerpt ? line + "…" : line;
        }
    }

    public string FileName => File.Path.Substring(File.Path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>Some other text, cut as short as an excerpt.</summary>
    internal static string Shortened(string text) =>
        text.Length > LongestExcerpt ? text.Substring(0, LongestExcerpt) + "…" : text;

    /// <summary>The span from the start of this one to the end of a later one.</summary>
    public Location To(Location last) => this with { Length = last.End - Start };

    /// <summary>The file's name and the line, as a message cites them.</summary>
    public override string ToString() => $"{FileName}({Line})";
}
