using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

internal enum SymbolKind
{
    Category,
    Word,

    /// <summary>A word that is described and not listed. Its name begins with <c>$</c>.</summary>
    OpenWord,
}

/// <summary>A category or word with its values. <c>Arguments</c> is null where it is written bare.</summary>
internal sealed record SymbolUse(
    SymbolKind Kind,
    string Name,
    IReadOnlyList<Term>? Arguments,
    IReadOnlyList<Feature> Features,
    Location Location
)
{
    /// <summary>Its name in its own file, if linking with libraries has given it another.</summary>
    public string? WrittenName { get; init; }

    /// <summary>The name by which its rule's builder and target know it.</summary>
    public string LocalName => WrittenName ?? Name;

    /// <summary>The words of a phrase that is written as in a DCG, and otherwise null.</summary>
    public IReadOnlyList<Word>? InBrackets { get; init; }

    public bool IsCategory => Kind == SymbolKind.Category;

    public bool IsBare => Arguments is null && Features.Count == 0;

    /// <summary>Its arguments, and then the values of its features.</summary>
    public IEnumerable<Term> Values
    {
        get
        {
            if (IsBare)
            {
                return [];
            }

            return (Arguments ?? []).Concat(Features.Select(feature => feature.Value));
        }
    }

    /// <summary>Its own features, and then those of the records in its values.</summary>
    public IEnumerable<Feature> AllFeatures() => Features.Concat(Feature.AllIn(Values));

    public SymbolUse WithoutValues() => this with { Arguments = null, Features = [] };
}

/// <summary>A word, or with <c>#</c> a class of words, that a head or function word must be.</summary>
internal sealed record WordTest(string Text, bool IsClass, Location Location);

/// <summary>A part of a rule's body.</summary>
internal abstract record Element(Location Location)
{
    public virtual IReadOnlyList<Element> Parts => [];

    /// <summary>
    /// Whether it is a sequence whose parts, or a repetition whose copies, are written against each other.
    /// </summary>
    public bool IsJoin { get; init; }

    /// <summary>The terms of a daughter or condition. A group has none of its own.</summary>
    public virtual IEnumerable<Term> OwnTerms() => [];

    public IEnumerable<Term> AllTerms() => DescendantsAndSelf().SelectMany(element => element.OwnTerms());

    public IEnumerable<Daughter> Daughters() => DescendantsAndSelf().OfType<Daughter>();

    public IEnumerable<Element> DescendantsAndSelf() =>
        Parts.Count == 0 ? [this] : Walk.Down(this, element => element.Parts);
}

internal sealed record Daughter(SymbolUse Symbol, Location Location) : Element(Location)
{
    public string? Label { get; init; }

    /// <summary>Whether its label is written before a choice, of which it is an alternative.</summary>
    public bool HasLabelOfChoice { get; init; }

    public bool IsHead { get; init; }

    public bool IsFunction { get; init; }

    /// <summary>What follows <c>@</c>: a test of the head word, or on a quoted word its lemma.</summary>
    public WordTest? HeadWord { get; init; }

    /// <summary>What follows <c>~</c>: a test of the function word.</summary>
    public WordTest? FunctionWord { get; init; }

    /// <summary>The name by which a target or builder refers to it.</summary>
    public string Name => Label ?? Symbol.LocalName;

    /// <summary>Whether it is a listed word, and not a category or open word.</summary>
    public bool IsQuoted => Symbol.Kind == SymbolKind.Word;

    /// <summary>For a quoted word, the lemma that it is given, or else itself.</summary>
    public string Lemma => HeadWord?.Text ?? Symbol.Name;

    public override IEnumerable<Term> OwnTerms() => Symbol.Values;
}

/// <summary>Goals in braces. An LP statement can place one that has a number.</summary>
internal sealed record Condition(string? Number, IReadOnlyList<Goal> Goals, Location Location) : Element(Location)
{
    public override IEnumerable<Term> OwnTerms() => Goals.SelectMany(goal => goal.Arguments);
}

/// <summary>Parts joined by commas or, if <c>IsChain</c>, by <c>&lt;&lt;</c> or <c>&amp;</c>.</summary>
internal sealed record Sequence(IReadOnlyList<Element> Items, bool IsChain, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => Items;

    /// <summary><c>[]</c>, which matches no words.</summary>
    public static Sequence Empty(Location location) => new([], IsChain: false, location);
}

internal sealed record Choice(IReadOnlyList<Element> Alternatives, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => Alternatives;
}

internal sealed record Optional(Element Body, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => [Body];
}

internal sealed record Repetition(Element Body, bool AtLeastOnce, Location Location) : Element(Location)
{
    public override IReadOnlyList<Element> Parts => [Body];
}
