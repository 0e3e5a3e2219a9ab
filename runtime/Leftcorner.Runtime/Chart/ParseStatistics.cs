namespace Leftcorner;

/// <summary>How much a parse built.</summary>
/// <param name="Constituents">The distinct triples of category, values and span, words aside.</param>
/// <param name="Edges">The constituents and the unfinished rules.</param>
public readonly record struct ParseStatistics(long Constituents, long Edges)
{
    internal ParseStatistics Plus(ParseStatistics other) => new(Constituents + other.Constituents, Edges + other.Edges);
}
