using Leftcorner.Results;

namespace Leftcorner;

/// <summary>Phrases that a <c>coordinate</c> statement joined. It is immutable.</summary>
/// <remarks>
/// <see cref="Costs"/>, <see cref="Rival"/> and <see cref="DecidedBy"/> are worked out when they are first asked for,
/// under the limits and the cancellation token of the parse. So they may throw <see cref="ParseLimitException"/> or
/// <see cref="OperationCanceledException"/>.
/// </remarks>
public sealed class Coordination
{
    private readonly ICoordinationReasons reasons;
    private readonly Lazy<ParseTree?> rival;

    internal Coordination(
        ICoordinationReasons reasons,
        ParseTree phrase,
        ParseTree firstConjunct,
        ParseTree[] links,
        bool hasConjunction
    )
    {
        this.reasons = reasons;
        rival = new(() => reasons.RivalOf(this));
        Phrase = phrase;
        Links = links;

        // A link ends with its conjunct, and its conjunction comes just before that.
        Conjuncts = [firstConjunct, .. links.Select(link => link.Children[link.Children.Count - 1])];
        if (hasConjunction && LastLink.Children is [.., var conjunction, _])
        {
            Conjunction = conjunction;
        }
    }

    /// <summary>The whole.</summary>
    public ParseTree Phrase { get; }

    /// <summary>The two or more conjuncts, in order, without the words that join them.</summary>
    public IReadOnlyList<ParseTree> Conjuncts { get; }

    /// <summary>The conjunction, or null if separators alone join the conjuncts.</summary>
    public ParseTree? Conjunction { get; }

    /// <summary>
    /// Every preference, summed over the pairs of neighbouring conjuncts. An amount of 0 means that it is met.
    /// </summary>
    public IReadOnlyList<PreferenceCost> Costs => reasons.CostsOf(this);

    /// <summary>
    /// The cheapest analysis of the sentence in which this coordination has another extent or last conjunct, or is
    /// absent. Null if there is none.
    /// </summary>
    public ParseTree? Rival => rival.Value;

    /// <summary>
    /// The preferences that favour this analysis over its <see cref="Rival"/>, each with how much more the rival pays,
    /// most first.
    /// </summary>
    public IReadOnlyList<PreferenceCost> DecidedBy => Rival is { } other ? reasons.AdvantagesOver(other) : [];

    /// <summary>Each later conjunct with the words that join it.</summary>
    internal ParseTree[] Links { get; }

    internal ParseTree LastLink => Links[Links.Length - 1];

    /// <summary>The conjuncts, as in <c>[the lamp] [the fan]</c>.</summary>
    public override string ToString() => string.Join(" ", Conjuncts.Select(conjunct => $"[{conjunct.Text}]"));
}
