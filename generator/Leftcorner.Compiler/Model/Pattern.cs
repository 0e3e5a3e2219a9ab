using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>A term with its features laid out as fields and its variables numbered.</summary>
internal abstract record Pattern
{
    /// <summary>A variable that occurs nowhere else.</summary>
    public static readonly Pattern Any = new Slot(TableFormat.None);

    public virtual IReadOnlyList<Pattern> Parts => [];

    public bool IsAny => this is Slot { Index: TableFormat.None };

    public IEnumerable<Pattern> DescendantsAndSelf() => Walk.Down(this, pattern => pattern.Parts);

    /// <summary>
    /// Whether a value that fits one pattern must, may or cannot have the constants of another. So <c>f(a, b)</c>
    /// always has those of <c>f(a, _)</c>, <c>f(X, b)</c> may, and <c>f(c, b)</c> never does.
    /// </summary>
    public static Fit Fits(Pattern value, Pattern constant) =>
        (value, constant) switch
        {
            (_, Slot) => Fit.Always,
            (_, Conjunction both) => Worse(Fits(value, both.First), Fits(value, both.Second)),
            (Slot, _) => Fit.Maybe,
            (Conjunction both, _) => Combine(Fits(both.First, constant), Fits(both.Second, constant)),
            (Structure given, Structure wanted) when given.Functor == wanted.Functor => given
                .Fields.Zip(wanted.Fields, Fits)
                .Aggregate(Fit.Always, Worse),
            (Atomic, _) when value == constant => Fit.Always,
            _ => Fit.Never,
        };

    private static Fit Worse(Fit first, Fit second) => first < second ? first : second;

    /// <summary>What is known of a value from two things that it is. Either one can settle the matter.</summary>
    private static Fit Combine(Fit first, Fit second) =>
        (first, second) switch
        {
            (Fit.Never, _) or (_, Fit.Never) => Fit.Never,
            (Fit.Always, _) or (_, Fit.Always) => Fit.Always,
            _ => Fit.Maybe,
        };
}

internal enum Fit
{
    Never,
    Maybe,
    Always,
}

/// <summary>
/// A variable. In a rule its index is the rule's own; in an operation it is a slot, which its first occurrence fills.
/// </summary>
internal sealed record Slot(int Index, bool IsFirst = false) : Pattern;

internal sealed record Atomic(ConstantKind Kind, string Text) : Pattern
{
    public static readonly Atomic EmptyList = new(ConstantKind.EmptyList, "[]");
}

internal sealed record Structure(Functor Functor, Pattern[] Fields) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => Fields;
}

/// <summary>A value that fits both patterns.</summary>
internal sealed record Conjunction(Pattern First, Pattern Second) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => [First, Second];
}

internal sealed record Calculation(char Operator, Pattern Left, Pattern Right) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => [Left, Right];
}

internal sealed record Call(Goal Goal, Pattern[] Arguments) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => Arguments;
}

/// <summary>The goals of a condition, in order.</summary>
internal sealed record Calls(Pattern[] Goals) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => Goals;
}
