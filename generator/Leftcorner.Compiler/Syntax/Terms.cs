using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A value as it is written.</summary>
internal abstract record Term(Location Location)
{
    public virtual IEnumerable<Term> Parts => [];

    public IEnumerable<Term> DescendantsAndSelf() => Walk.Down(this, term => term.Parts);
}

internal sealed record Variable(string Name, Location Location) : Term(Location)
{
    /// <summary>Each <c>_</c> is a variable of its own.</summary>
    public bool IsAnonymous => Name == "_";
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

/// <summary>Features as a value. <c>Type</c> is the name of a nested category: an atom, in NLTK also a variable, or null.</summary>
internal sealed record Record(Term? Type, IReadOnlyList<Feature> Features, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts =>
        Type is null ? Features.Select(f => f.Value) : [Type, .. Features.Select(f => f.Value)];
}

/// <summary><c>A &amp; [num=sg]</c>: a value that is both.</summary>
internal sealed record Both(Term First, Term Second, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts => [First, Second];
}

/// <summary>A sum, difference, product, quotient or modulus (<c>%</c>) in a goal.</summary>
internal sealed record Arithmetic(Term Left, char Operator, Term Right, Location Location) : Term(Location)
{
    public override IEnumerable<Term> Parts => [Left, Right];
}

internal sealed record Feature(string Name, Term Value, Location Location);

internal static class Walk
{
    /// <summary>A tree's nodes in the order in which they are written.</summary>
    public static IEnumerable<T> Down<T>(T root, Func<T, IEnumerable<T>> children)
    {
        for (var pending = new Stack<T>([root]); pending.Count > 0; )
        {
            var node = pending.Pop();
            yield return node;
            foreach (var child in children(node).Reverse())
            {
                pending.Push(child);
            }
        }
    }
}
