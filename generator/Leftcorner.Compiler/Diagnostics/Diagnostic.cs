namespace Leftcorner.Compiler.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>A kind of fault. Its ID is kept for good, and has an entry in docs/diagnostics.md.</summary>
public sealed record Descriptor(string Id, Severity Severity, string Title)
{
    /// <summary>The heading of its entry.</summary>
    public string Heading => $"{Id}: {Title}";

    /// <summary>The name that Markdown viewers give that heading, for the part of a link after <c>#</c>.</summary>
    public string Anchor =>
        string.Concat(Heading.ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'))
            .Replace(' ', '-');
}

/// <summary>A fault in a grammar. The message gives the cause and a way to mend it.</summary>
public sealed record Diagnostic(Descriptor Descriptor, Location Location, string Message)
{
    /// <summary>The line that a build prints, as in <c>G.idlp(3,7): error LC0101: …</c>.</summary>
    public override string ToString()
    {
        var (line, column) = Location.File.PositionOf(Location.Start);
        string severity = Descriptor.Severity == Severity.Error ? "error" : "warning";
        return $"{Location.File.Path}({line},{column}): {severity} {Descriptor.Id}: {Message}";
    }
}
