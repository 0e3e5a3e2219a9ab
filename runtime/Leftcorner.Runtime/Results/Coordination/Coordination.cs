using Leftcorner.Results;

namespace Leftcorner;

/// <summary>What one preference says about a coordination.</summary>
/// <param name="Preference">Its name, as in a <c>coordination weights</c> statement.</param>
/// <param name="Amount">How far the conjuncts fall short of it.</param>
/// <param name="Cost">The amount times the preference's weight.</param>
public readonly record struct PreferenceCost(string Preference, double Amount, double Cost);

/// <summary>Phrases that a <c>coordinate</c> statement joined. It is immutable; each part is worked out when first asked for.</summary>
public sealed class Coordination
{
    private readonly ITreeCoordinations all;
    private readonly Lazy<ParseTree?> rival;

    internal Coordination(ITreeCoordinations all, ParseTree phrase, ParseTree[] links)
    {
        (this.all, Phrase, Links) = (all, phrase, links);
        Conjuncts = [phrase.Head!, .. links.Select(link => link.Children[link.Children.Count - 1])];
        rival = new(() => all.RivalOf(this));
    }

    /// <summary>The whole.</summary>
    public ParseTree Phrase { get; }

    /// <summary>The two or more conjuncts, in order, without the words that join them.</summary>
    public IReadOnlyList<ParseTree> Conjuncts { get; }

    /// <summary>The conjunction, or null if separators alone join the conjuncts.</summary>
    public ParseTree? Conjunction =>
        Links[Links.Length - 1] is { Children: [.., var joiner, _] } last && all.HasConjunction(last) ? joiner : null;

    /// <summary>Every preference, summed over the pairs of neighbouring conjuncts. An amount of 0 means that it is met.</summary>
    public IReadOnlyList<PreferenceCost> Costs => all.CostsOf(this);

    /// <summary>The cheapest analysis of the sentence in which this coordination has another extent or last conjunct, or is absent. Null if there is none.</summary>
    public ParseTree? Rival => rival.Value;

    /// <summary>The preferences that favour this analysis over its <see cref="Rival"/>, each with how much more the rival pays, most first.</summary>
    public IReadOnlyList<PreferenceCost> DecidedBy => Rival is { } other ? all.Advantages(other) : [];

    /// <summary>Each later conjunct with the words that join it.</summary>
    internal ParseTree[] Links { get; }

    /// <summary>The conjuncts, as in <c>[the lamp] [the fan]</c>.</summary>
    public override string ToString() => string.Join(" ", Conjuncts.Select(conjunct => $"[{conjunct.Text}]"));
}
