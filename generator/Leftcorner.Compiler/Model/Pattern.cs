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

    /// <summary>Whether a value that fits one pattern must, may or cannot be a constant one or more specific.</summary>
    public static Fit Fits(Pattern value, Pattern constant) =>
        (value, constant) switch
        {
            (_, Slot) => Fit.Always,
            (_, Conjunction both) => Least(Fits(value, both.First), Fits(value, both.Second)),
            (Slot, _) => Fit.Maybe,
            (Conjunction both, _) => (Fits(both.First, constant), Fits(both.Second, constant)) is var (a, b)
            && Least(a, b) == Fit.Never
                ? Fit.Never
            : a > b ? a
            : b,
            (Structure a, Structure b) when a.Functor == b.Functor => a
                .Fields.Zip(b.Fields, Fits)
                .Aggregate(Fit.Always, Least),
            _ => value is Atomic && value == constant ? Fit.Always : Fit.Never,
        };

    private static Fit Least(Fit a, Fit b) => a < b ? a : b;
}

internal enum Fit
{
    Never,
    Maybe,
    Always,
}

/// <summary>A variable. In a rule its index is the rule's own; in an operation it is a slot, which its first occurrence fills.</summary>
internal sealed record Slot(int Index, bool IsFirst = false) : Pattern;

internal sealed record Atomic(ConstantKind Kind, string Text) : Pattern
{
    public static readonly Atomic EmptyList = new(ConstantKind.EmptyList, "[]");
}

internal sealed record Structure(Functor Functor, Pattern[] Fields) : Pattern
{
    public override IReadOnlyList<Pattern> Parts => Fields;
}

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
