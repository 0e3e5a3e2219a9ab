namespace Leftcorner;

/// <summary>How to parse. Make one and use it for many sentences.</summary>
public sealed partial record ParseOptions
{
    /// <summary>The options that hold when none are given.</summary>
    public static ParseOptions Default { get; } = new();

    /// <summary>The category that the whole text must be, if not the grammar's start.</summary>
    public string? Start { get; init; }

    /// <summary>Whether words end only at white space, and final punctuation is a word like any other.</summary>
    public bool Pretokenized { get; init; }

    /// <summary>Makes the parser try the likeliest dependency arcs first, and stop at the first analysis.</summary>
    public IDependencyGuide? Guide { get; init; }

    /// <summary>
    /// Whether a guided parse proves that its analyses come cheapest first. Otherwise it admits ever less likely arcs until there is
    /// an analysis, and gives the cheapest that those arcs allow, which is much quicker where the grammar and the guide disagree.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>How much dearer, in −log p, an arc may be than those that a guided parse needed, and still compete. More gives rule costs more say.</summary>
    public double Beam
    {
        get;
        init =>
            field =
                value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "The beam is not negative.");
    }

    /// <summary>Whether a sentence that the grammar rejects gets its nearest analysis, with the violations listed.</summary>
    public bool Robust { get; init; }

    /// <summary>The α of robust parsing, from 0 to 1: an analysis costs α times its violations plus 1 − α times its arcs.</summary>
    public double ViolationWeight
    {
        get;
        init =>
            field = value is >= 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), "The weight lies between 0 and 1.");
    } = 0.5;

    /// <summary>The most that the violations of one analysis may cost. Past that, robust parsing gives fragments.</summary>
    public double MaxViolationCost { get; init; } = 4;

    /// <summary>How much one sentence may take.</summary>
    public ParseLimits Limits { get; init; } = ParseLimits.Default;
}
