using Leftcorner.Results;

namespace Leftcorner;

/// <summary>A place where the readings of a sentence differ, such as a name that two things share.</summary>
public sealed class Ambiguity
{
    private readonly Lazy<Fork> fork;

    internal Ambiguity(Func<Fork> find) => fork = new(find);

    /// <summary>Where the words in question begin, as in <see cref="ParseTree.Start"/>.</summary>
    public int Start => fork.Value.Start;

    /// <summary>Where they end.</summary>
    public int End => fork.Value.End;

    /// <summary>The words as they were given.</summary>
    public string Text => fork.Value.Text;

    /// <summary>What they can be, cheapest first. Every reading makes just one of these choices.</summary>
    public IReadOnlyList<AmbiguityChoice> Choices => fork.Value.Choices;

    /// <summary>How much more the second choice costs than the first. At 0 the grammar prefers neither.</summary>
    public double Margin => Choices[1].Cost - Choices[0].Cost;

    /// <summary>The words and their choices, as in <c>torch: brass torch | old torch</c>.</summary>
    public override string ToString() => $"{Text}: {string.Join(" | ", Choices)}";

    internal sealed record Fork(int Start, int End, string Text, AmbiguityChoice[] Choices);
}

/// <summary>One way to read the words of an <see cref="Ambiguity"/>. A result's <c>Choose</c> takes it.</summary>
public sealed class AmbiguityChoice
{
    internal AmbiguityChoice(Decision decision, ParseTree phrase, Term? value, string label)
    {
        Decision = decision;
        Phrase = phrase;
        Value = value;
        Label = label;
    }

    /// <summary>What tells it from the other choices: its value, its corrected words, or else its tree.</summary>
    public string Label { get; }

    /// <summary>The word or phrase that holds the words, in the cheapest reading that makes this choice.</summary>
    public ParseTree Phrase { get; }

    /// <summary>The value of the one open word among them, such as a list's entry. Otherwise null.</summary>
    public Term? Value { get; }

    /// <summary>The cost of that reading.</summary>
    public double Cost => Phrase.Derivation.Root.Cost;

    internal Decision Decision { get; }

    /// <summary>The label.</summary>
    public override string ToString() => Label;
}
