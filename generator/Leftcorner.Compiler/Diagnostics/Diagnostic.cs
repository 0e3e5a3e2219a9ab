namespace Leftcorner.Compiler.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>A kind of fault. Its ID is kept for good, and has an entry in docs/diagnostics.md.</summary>
public sealed record Descriptor(string Id, Severity Severity, string Title);

/// <summary>A fault in a grammar. The message gives the cause and a way to mend it.</summary>
public sealed record Diagnostic(Descriptor Descriptor, Location Location, string Message)
{
    public override string ToString()
    {
        var (line, column) = Location.File.PositionOf(Location.Start);
        return $"{Location.File.Path}({line},{column}): {(Descriptor.Severity == Severity.Error ? "error" : "warning")} {Descriptor.Id}: {Message}";
    }
}

internal sealed class DiagnosticBag
{
    /// <summary>A file that is no grammar at all would otherwise give an error a word.</summary>
    private const int MostOfOneKind = 200;

    private readonly List<Diagnostic> reported = [];
    private readonly HashSet<Diagnostic> seen = [];
    private readonly Dictionary<Descriptor, int> counts = [];

    public bool HasErrors { get; private set; }

    public IReadOnlyList<Diagnostic> All =>
        [.. reported.OrderBy(d => d.Location.File.Path, StringComparer.Ordinal).ThenBy(d => d.Location.Start)];

    public bool IsFull(Descriptor descriptor) =>
        counts.TryGetValue(descriptor, out int count) && count >= MostOfOneKind;

    public void Report(Descriptor descriptor, Location location, string message)
    {
        HasErrors |= descriptor.Severity == Severity.Error;
        if (
            !IsFull(descriptor)
            && new Diagnostic(descriptor, location, message) is var diagnostic
            && seen.Add(diagnostic)
        )
        {
            counts[descriptor] = counts.TryGetValue(descriptor, out int count) ? count + 1 : 1;
            reported.Add(diagnostic);
        }
    }
}
