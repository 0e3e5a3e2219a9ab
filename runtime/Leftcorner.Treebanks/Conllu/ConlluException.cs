namespace Leftcorner.Treebanks;

/// <summary>A sentence of a CoNLL-U file cannot be used. The message names the file, the line and the cause.</summary>
public sealed class ConlluException : FormatException
{
    internal ConlluException(string source, long line, string cause)
        : base($"{source}({line}): {cause}")
    {
        Line = line;
    }

    /// <summary>The line at fault, from 1.</summary>
    public long Line { get; }

    /// <summary>The sentence as it was read, for a filter to pass on.</summary>
    internal IReadOnlyList<string> Lines { get; set; } = [];
}
