namespace Leftcorner;

/// <summary>How much one sentence may take. Past a limit, parsing stops with an error that names it.</summary>
public sealed record ParseLimits
{
    private const int DefaultValueSize = 100_000;
    private const int DefaultValueGrowth = 1_000;

    /// <summary>The limits that hold unless the options give others.</summary>
    public static ParseLimits Default { get; } = new();

    /// <summary>The length of the text, in UTF-16 units.</summary>
    public int TextLength { get; init; } = 2_000_000;

    /// <summary>The entries of the word lattice, the chart or a forest. One takes about 50 bytes.</summary>
    public int ChartSize { get; init; } = 8_000_000;

    /// <summary>The attempts to join an edge and a constituent, and other pieces of work of about that size.</summary>
    public long Steps { get; init; } = 200_000_000;

    /// <summary>The atoms, variables and compounds in one value.</summary>
    public int ValueSize { get; init; } = DefaultValueSize;

    /// <summary>How many times in a row a value may change without another word being read.</summary>
    public int ValueGrowth { get; init; } = DefaultValueGrowth;

    /// <summary>
    /// How many UTF-16 units <c>Find</c> reads on from a word, or from a whole sentence, in the hope of an end. It is
    /// also the longest free text that it finds.
    /// </summary>
    public int Lookahead { get; init; } = 1_000;

    internal bool HasSmallValues => ValueSize < DefaultValueSize || ValueGrowth < DefaultValueGrowth;
}
