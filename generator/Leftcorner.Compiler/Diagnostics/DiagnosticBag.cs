namespace Leftcorner.Compiler.Diagnostics;

/// <summary>Collects the diagnostics of one compilation, each once.</summary>
internal sealed class DiagnosticBag
{
    /// <summary>A file that is no grammar at all would otherwise give an error a word.</summary>
    private const int MostOfOneKind = 200;

    private static readonly char[] LineEnds = ['\r', '\n'];

    private readonly List<Diagnostic> reported = [];
    private readonly HashSet<Diagnostic> seen = [];
    private readonly Dictionary<Descriptor, int> counts = [];
    private readonly HashSet<Descriptor> withheld = [];

    /// <summary>How often an error has been reported, counting the repeats and the excess that are not kept.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>The diagnostics by file and place.</summary>
    public IReadOnlyList<Diagnostic> All =>
        [.. reported.OrderBy(d => d.Location.File.Path, StringComparer.Ordinal).ThenBy(d => d.Location.Start)];

    public bool Has(Descriptor descriptor) => CountOf(descriptor) > 0;

    /// <summary>Whether no more of a kind will be kept, so that a costly message need not be worked out.</summary>
    public bool IsFull(Descriptor descriptor) => CountOf(descriptor) >= MostOfOneKind || withheld.Contains(descriptor);

    /// <summary>Drops all later reports of some kinds.</summary>
    public void Withhold(IEnumerable<Descriptor> descriptors) => withheld.UnionWith(descriptors);

    public void Report(LimitException limit) => Report(Descriptors.Limit, limit.Location, limit.Message);

    public void Report(Descriptor descriptor, Location location, string message)
    {
        if (descriptor.Severity == Severity.Error)
        {
            ErrorCount++;
        }

        // A message may quote text that spans lines, and build logs are read a line at a time.
        string oneLine = string.Join(" ", message.Split(LineEnds, StringSplitOptions.RemoveEmptyEntries));
        var diagnostic = new Diagnostic(descriptor, location, oneLine);
        if (!IsFull(descriptor) && seen.Add(diagnostic))
        {
            counts[descriptor] = CountOf(descriptor) + 1;
            reported.Add(diagnostic);
        }
    }

    private int CountOf(Descriptor descriptor) => counts.TryGetValue(descriptor, out int count) ? count : 0;
}
