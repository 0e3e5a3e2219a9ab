using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Says that a category coordinates. Every clause but the mother may be left out.</summary>
internal sealed record CoordinateStatement(SymbolUse Mother, Location Location) : Statement(Location)
{
    public Element? Conjunct { get; init; }

    public Element? First { get; init; }

    public Element? Last { get; init; }

    public Element? Conjunction { get; init; }

    public Element? Separator { get; init; }

    public Element? Opener { get; init; }

    public ConjunctLevel Level { get; init; }

    public IReadOnlyList<Resolution> Resolutions { get; init; } = [];

    public IReadOnlyList<Gapping> Gappings { get; init; } = [];

    public double Cost { get; init; }

    public Target? Target { get; init; }

    public Code? Builder { get; init; }

    /// <summary>All that a full conjunct can be.</summary>
    public IEnumerable<SymbolUse> Conjuncts =>
        new[] { Conjunct, First, Last }
            .SelectMany(DaughtersOf)
            .Select(daughter => daughter.Symbol)
            .Concat(Conjunct is null ? [Mother] : []);

    public static IEnumerable<Daughter> DaughtersOf(Element? element) =>
        element?.DescendantsAndSelf().OfType<Daughter>() ?? [];
}

/// <summary>The mother's feature takes the first of the values that any conjunct has.</summary>
internal sealed record Resolution(Word Feature, IReadOnlyList<Term> Values);

/// <summary>What is left of a conjunct before and after its missing head.</summary>
internal sealed record Gapping(IReadOnlyList<Element> Before, IReadOnlyList<Element> After, Location Location);

/// <summary>The names by which a coordination's target refers to its parts.</summary>
internal static class Rejoining
{
    public const string First = "first",
        Middle = "middle",
        Last = "last",
        Conjunction = "conjunction",
        Separator = "separator",
        Opener = "opener";
}

/// <summary><c>coordination pair</c>, <c>articles</c>, <c>complement</c> or <c>form</c>, with its words or features.</summary>
internal sealed record CoordinationWords(string Kind, IReadOnlyList<WordTest> Words, Location Location)
    : Statement(Location)
{
    public const string Pair = "pair",
        Articles = "articles",
        Complement = "complement",
        Form = "form";
}

internal sealed record CoordinationWeight(int Preference, double Weight, Location Location) : Statement(Location);

/// <summary>Tells the emitter what a generated category is for.</summary>
internal sealed record ConjunctCategory(string Name, ConjunctRow Row, Location Location) : Statement(Location);

/// <summary>The labels of generated daughters, which are the relations of Universal Dependencies.</summary>
internal static class ConjunctLabels
{
    public const string Conjunct = "conj",
        Conjunction = "cc",
        Opener = "cc:preconj",
        Separator = "punct",
        Orphan = "orphan";
}
