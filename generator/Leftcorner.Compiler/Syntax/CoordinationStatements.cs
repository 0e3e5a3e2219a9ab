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

    /// <summary>What a conjunct is unless it is the first or last and has a clause of its own.</summary>
    public Element ConjunctOrMother => Conjunct ?? new Daughter(Mother, Mother.Location);

    /// <summary>All that a full conjunct can be. Without <c>of</c>, that includes the mother.</summary>
    public IEnumerable<SymbolUse> Conjuncts
    {
        get
        {
            var named = DaughtersOf(Conjunct, First, Last).Select(daughter => daughter.Symbol);
            return Conjunct is null ? named.Append(Mother) : named;
        }
    }

    /// <summary>The daughters that its clauses name, apart from those of its gappings.</summary>
    public IEnumerable<Daughter> Daughters => DaughtersOf(Conjunct, First, Last, Conjunction, Separator, Opener);

    /// <summary>What all its gappings leave of a conjunct.</summary>
    public IEnumerable<Element> Remnants => Gappings.SelectMany(gapping => gapping.Remnants);

    private static IEnumerable<Daughter> DaughtersOf(params Element?[] clauses) =>
        clauses.OfType<Element>().SelectMany(clause => clause.Daughters());
}

/// <summary>The mother's feature takes the first of the values that any conjunct has.</summary>
internal sealed record Resolution(Word Feature, IReadOnlyList<Term> Values);

/// <summary>What is left of a conjunct before and after its missing head.</summary>
internal sealed record Gapping(IReadOnlyList<Element> Before, IReadOnlyList<Element> After, Location Location)
{
    public IEnumerable<Element> Remnants => Before.Concat(After);
}

/// <summary>The names by which a coordination's target refers to its parts.</summary>
internal static class Rejoining
{
    public const string First = "first";
    public const string Middle = "middle";
    public const string Last = "last";
    public const string Conjunction = "conjunction";
    public const string Separator = "separator";
    public const string Opener = "opener";
}

/// <summary>
/// <c>coordination pair</c>, <c>articles</c> or <c>complement</c> with its words, or <c>form</c> with its features.
/// </summary>
internal sealed record CoordinationWords(string Kind, IReadOnlyList<WordTest> Words, Location Location)
    : Statement(Location)
{
    public const string Pair = "pair";
    public const string Articles = "articles";
    public const string Complement = "complement";
    public const string Form = "form";
}

internal sealed record CoordinationWeight(int Preference, double Weight, Location Location) : Statement(Location);

/// <summary>Tells later stages what a generated category is for. Only lowering makes one.</summary>
internal sealed record ConjunctCategory(string Name, ConjunctRow Row, Location Location) : Statement(Location);

/// <summary>The labels of generated daughters, which are the relations of Universal Dependencies.</summary>
internal static class ConjunctLabels
{
    public const string Conjunct = "conj";
    public const string Conjunction = "cc";
    public const string Opener = "cc:preconj";
    public const string Separator = "punct";
    public const string Orphan = "orphan";

    public static readonly string[] All = [Conjunct, Conjunction, Opener, Separator, Orphan];
}
