using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// Writes results in one format. Threads call <see cref="Write"/> and <see cref="Refuse"/> at once, each with its own
/// output.
/// </summary>
internal abstract class ParseFormat
{
    /// <summary>Writes what comes before the first line's result.</summary>
    public virtual void Begin(Output output) { }

    /// <summary>Writes what comes after the last line's result.</summary>
    public virtual void End(Output output) { }

    /// <summary>
    /// Writes a line's trees, its count or its error. If it throws, the output is taken back and the line is written
    /// anew, so until it has read all that it needs it must change nothing else.
    /// </summary>
    public abstract void Write(Parsed parsed, Output output);

    /// <summary>Writes why a line has no result.</summary>
    public abstract void Refuse(Line line, string message, Output output);
}

/// <summary>A format that <c>translate</c> has too.</summary>
internal abstract class TranslationFormat : ParseFormat
{
    public abstract void Write(Translated translated, Output output);
}
