using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A value as it is written.</summary>
internal abstract record Term(Location Location)
{
    public virtual IEnumerable<Term> Parts => [];

    public IEnumerable<Term> DescendantsAndSelf() => Walk.Down(this, term => term.Parts);

    /// <summary>The terms that <c>&amp;</c> joins to make this one, or else itself.</summary>
    public IEnumerable<Term> Conjuncts() =>
        Walk.Down(this, term => term is Both ? term.Parts : []).Where(term => term is not Both);
}

internal sealed record Variable(string Name, Location Location) : Term(Location)
{
    /// <summary>Each <c>_</c> is a variable of its own.</summary>
    public bool IsAnonymous => Name == "_";

    /// <summary>Each occurrence of a named variable in some terms.</summary>
    public static IEnumerable<Variable> AllIn(IEnumerable<Term> terms) =>
        terms.SelectMany(term => term.DescendantsAndSelf()).OfType<Variable>().Where(variable => !variable.IsAnonymous);
}

internal sealed record Constant(ConstantKind Kind, string Text, Location Location) : Term(Location)
{
    public static Constant Truth(bool value, Location location) =>
        new(ConstantKind.Atom, value ? "true" : "false", location);
}

internal sealed record Compound(string Name, IReadOnlyList<Term> Arguments, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts => Arguments;
}

internal sealed record ListTerm(IReadOnlyList<Term> Members, Term? Tail, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts => Tail is null ? Members : [.. Members, Tail];
}

/// <summary>Features as a value. <c>Type</c> is the name of a nested category: an atom, a variable, or null.</summary>
internal sealed record Record(Term? Type, IReadOnlyList<Feature> Features, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts
    {
        get
        {
            var values = Features.Select(feature => feature.Value);
            return Type is null ? values : values.Prepend(Type);
        }
    }
}

/// <summary><c>A &amp; [num=sg]</c>: a value that is both.</summary>
internal sealed record Both(Term First, Term Second, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts => [First, Second];
}

/// <summary>A sum, difference, product, quotient or modulus in a goal.</summary>
internal sealed record Arithmetic(Term Left, char Operator, Term Right, Location Location) : Term(Location)
{
    /// <summary>The operator that a grammar writes <c>mod</c>.</summary>
    public const char Modulus = '%';

    public override IEnumerable<Term> Parts => [Left, Right];
}

internal sealed record Feature(string Name, Term Value, Location Location)
{
    /// <summary>
    /// Whether a reader supplied the name, as it does for the slash of <c>VP/NP</c>. Such a feature needs no
    /// declaration.
    /// </summary>
    public bool IsImplicit { get; init; }

    /// <summary>The features of the records in some terms, at any depth.</summary>
    public static IEnumerable<Feature> AllIn(IEnumerable<Term> terms) =>
        terms.SelectMany(term => term.DescendantsAndSelf()).OfType<Record>().SelectMany(record => record.Features);
}
