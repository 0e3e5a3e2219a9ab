using System.Collections.ObjectModel;
using Leftcorner.Searches;
using Leftcorner.Searches.Guidance;
using Leftcorner.Searches.Robustness;
using Leftcorner.Shared;

namespace Leftcorner;

/// <summary>How to parse. Make one and use it for many sentences.</summary>
public sealed record ParseOptions
{
    private const double DefaultFrameWeight = 1;

    // Only the setters below make these, so a program that calls neither holds neither search.
    private GuidedSearch? guided;
    private RobustSearch? robust;
    private CallSettings? call;

    /// <summary>The options that hold when none are given.</summary>
    public static ParseOptions Default { get; } = new();

    /// <summary>The category that the whole text must be, if not the grammar's start.</summary>
    public string? Start { get; init; }

    /// <summary>Whether words end only at white space, and final punctuation is a word like any other.</summary>
    public bool Pretokenized { get; init; }

    /// <summary>
    /// The object that goals and builders receive, of the type that the grammar's <c>context</c> statement names.
    /// </summary>
    public object? Context
    {
        get => call?.Context;
        init => call = new(value, Lists);
    }

    /// <summary>
    /// Word lists whose entries count in this call alone, beside the parser's own. Each is made by
    /// <see cref="WordList{T}.CreateEmpty"/>.
    /// </summary>
    public IReadOnlyList<WordList> Lists
    {
        get => call?.Lists ?? Array.Empty<WordList>();
        init => call = new(Context, CheckedCopy(value));
    }

    /// <summary>Makes the parser try the likeliest dependency arcs first, and stop at the first analysis.</summary>
    public IDependencyGuide? Guide
    {
        get => guided?.Guide;
        init => guided = value is null ? null : new(value);
    }

    /// <summary>
    /// Whether a guided parse proves that its analyses come cheapest first. Otherwise it admits ever less likely arcs
    /// until there is an analysis, and gives the cheapest that those arcs allow, which is much quicker where the
    /// grammar and the guide disagree.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>
    /// How much dearer, in −log p, an arc may be than those that a guided parse needed, and still compete. More gives
    /// rule costs more say.
    /// </summary>
    public double Beam
    {
        get;
        init => field = Checked(value, value >= 0, "The beam is not negative.");
    }

    /// <summary>Whether a sentence that the grammar rejects gets its nearest analysis, with its violations.</summary>
    public bool Robust
    {
        get => robust is not null;
        init => robust = value ? new() : null;
    }

    /// <summary>
    /// The α of robust parsing, from 0 to 1: an analysis costs α times its violations plus 1 − α times its arcs.
    /// </summary>
    public double ViolationWeight
    {
        get;
        init => field = Checked(value, value is >= 0 and <= 1, "The weight lies between 0 and 1.");
    } = 0.5;

    /// <summary>
    /// The most that the violations of one analysis may cost. Past that, robust parsing gives fragments.
    /// </summary>
    public double MaxViolationCost { get; init; } = 4;

    /// <summary>How much one sentence may take.</summary>
    public ParseLimits Limits { get; init; } = ParseLimits.Default;

    /// <summary>
    /// What the costs of case frames are multiplied by. At 0 frames are still filled, but have no say in which tree is
    /// best.
    /// </summary>
    public double FrameWeight
    {
        get;
        init =>
            field = Checked(
                value,
                value is >= 0 and < double.PositiveInfinity,
                "The weight is finite and not negative."
            );
    } = DefaultFrameWeight;

    /// <summary>
    /// Weights that replace the grammar's for some preferences among conjuncts. A weight of 0 switches a preference
    /// off.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A name is not that of a preference, or a weight is not from 0 to 1,000,000.
    /// </exception>
    public IReadOnlyDictionary<string, double>? CoordinationWeights
    {
        get;
        init => field = value is null ? null : CheckedCopy(value);
    }

    /// <summary>The search to run in place of the exhaustive one, if any.</summary>
    internal ISearch? Search => guided;

    /// <summary>The search to run if the first finds nothing, if any.</summary>
    internal IFallbackSearch? Fallback => robust;

    internal ICallSettings? Call => call;

    internal SearchOptions SearchOptions => new(Exact, Beam, ViolationWeight, MaxViolationCost);

    internal bool HasOwnWeights => FrameWeight != DefaultFrameWeight || CoordinationWeights is not null;

    private static double Checked(double value, bool isInRange, string rule) =>
        isInRange ? value : throw new ArgumentOutOfRangeException(nameof(value), rule);

    private static WordList[] CheckedCopy(IReadOnlyList<WordList> value) =>
        value is null || value.Contains(null) ? throw new ArgumentNullException(nameof(value)) : [.. value];

    private static ReadOnlyDictionary<string, double> CheckedCopy(IReadOnlyDictionary<string, double> value)
    {
        Dictionary<string, double> copy = [];
        foreach (var given in value)
        {
            if (Preferences.IndexOf(given.Key) < 0)
            {
                string known = string.Join(", ", Preferences.Defaults.Select(preference => preference.Name));
                string message = $"There is no preference '{given.Key}'. The preferences are {known}.";
                throw new ArgumentException(message, nameof(value));
            }

            bool isInRange = given.Value is >= 0 and <= Preferences.MostWeight;
            copy.Add(
                given.Key,
                Checked(given.Value, isInRange, $"The weight of '{given.Key}' is not from 0 to 1,000,000.")
            );
        }

        return new(copy);
    }
}
