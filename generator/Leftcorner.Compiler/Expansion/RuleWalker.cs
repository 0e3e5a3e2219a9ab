using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

internal enum Purpose
{
    /// <summary>A numbered condition runs once, at the last place that the LP statements allow.</summary>
    Parsing,

    /// <summary>A numbered condition stands at each place that they allow.</summary>
    Listing,

    /// <summary>Only the orders that break an LP statement, for robust parsing. Conditions run at the end.</summary>
    Disorder,
}

[Flags]
internal enum Seen
{
    Nothing = 0,
    Daughter = 1,
    Head = 2,

    /// <summary>The first daughter was taken for the head, because the order has no <c>^</c>.</summary>
    StandInHead = 4,

    /// <summary>A daughter came after a stand-in head. Then the order does not read like one with <c>^</c> on its first daughter.</summary>
    Sister = 8,
    Function = 16,
    Disorder = 32,
}

/// <summary>
/// How far one rule has come. <c>Conditions</c> holds, a character each, the leaves of the conditions since the last daughter.
/// <c>Leaves</c> holds as bits, for disorder, the daughters that have come and that something should have preceded.
/// </summary>
internal readonly record struct Progress(Residual Owed, Seen Seen, string Conditions, ulong Leaves);

internal readonly record struct Move(Leaf Leaf, DaughterMarks Marks, Location? Breaks, Progress Next);

/// <summary>The moves of one rule, as a nondeterministic automaton over its leaves.</summary>
internal sealed class RuleWalker(RuleShape rule, Purpose purpose)
{
    private readonly Residuals residuals = new(rule);

    public RuleShape Rule => rule;

    public Progress Start => new(residuals.Whole, Seen.Nothing, "", 0);

    /// <summary>An upper bound on the sets of daughters that can have come.</summary>
    public double Breadth => BreadthOf(residuals.Whole);

    public bool MayEnd(in Progress progress) =>
        progress.Owed.MayEnd
        && (progress.Seen & (Seen.Daughter | Seen.Head)) != Seen.Daughter
        && (purpose != Purpose.Disorder || progress.Seen.HasFlag(Seen.Disorder));

    public IEnumerable<Move> Moves(Progress progress)
    {
        foreach (var (leaf, derived) in residuals.Derive(progress.Owed))
        {
            if (!IsDue(leaf, progress.Conditions) || Close(derived, leaf) is not { } owed)
            {
                continue;
            }

            if (leaf.IsCondition)
            {
                yield return new(
                    leaf,
                    DaughterMarks.None,
                    null,
                    progress with
                    {
                        Owed = owed,
                        Conditions = IsLazy ? progress.Conditions + (char)leaf.Index : "",
                    }
                );
                continue;
            }

            var (next, breaks) = Disorder(progress with { Owed = owed, Conditions = "" }, leaf);
            bool function = ((Syntax.Daughter)leaf.Element).IsFunction;
            var marks =
                (function ? DaughterMarks.Function : 0)
                | (leaf.IsHead ? DaughterMarks.Head : 0)
                | (leaf.IsHead && next.Seen.HasFlag(Seen.Function) ? DaughterMarks.AfterFunction : 0);
            var seen =
                next.Seen
                | Seen.Daughter
                | (function && !next.Seen.HasFlag(Seen.Head) ? Seen.Function : 0)
                | (leaf.IsHead ? Seen.Head : 0)
                | (next.Seen.HasFlag(Seen.StandInHead) ? Seen.Sister : 0);
            if (seen.HasFlag(Seen.Head) || rule.HasHead)
            {
                yield return new(leaf, marks, breaks, next with { Seen = seen });
            }

            if (
                !progress.Seen.HasFlag(Seen.Daughter)
                && !leaf.IsHead
                && (rule.HasHead ? residuals.Without(owed, other => other.IsHead) : owed) is { } headless
            )
            {
                yield return new(
                    leaf,
                    marks | DaughterMarks.Head,
                    breaks,
                    next with
                    {
                        Owed = headless,
                        Seen = seen | Seen.Head | Seen.StandInHead,
                    }
                );
            }
        }
    }

    private bool IsLazy => purpose != Purpose.Listing && !rule.Rule.IsOrdered;

    private static double BreadthOf(Residual residual) =>
        residual.Kind switch
        {
            ResidualKind.Leaf => 2,
            ResidualKind.Choice => residual.Parts.Sum(part => BreadthOf(part) - 1) + 1,
            _ => residual.Parts.Aggregate(1.0, (product, part) => product * BreadthOf(part)),
        };

    /// <summary>Takes out of what is owed the leaves that should have come before this one.</summary>
    private Residual? Close(Residual owed, Leaf leaf) =>
        purpose == Purpose.Disorder
            ? (leaf.IsCondition ? residuals.Without(owed, other => !other.IsCondition || leaf.Follows(other)) : owed)
        : leaf.After is null ? owed
        : residuals.Without(owed, leaf.Follows);

    /// <summary>
    /// Makes each condition run as late as it can, and so only once for an order of the daughters. A daughter may follow conditions only if
    /// each had to come before it, or before a later one of them. Conditions that are free of each other run in the order in which they are written.
    /// </summary>
    private bool IsDue(Leaf leaf, string conditions)
    {
        for (int i = conditions.Length - 1; i >= 0; i--)
        {
            var condition = rule.Leaves[conditions[i]];
            if (leaf.Follows(condition) && leaf.IsCondition)
            {
                return true;
            }

            if (
                leaf.IsCondition
                    ? condition.Index > leaf.Index
                    : !leaf.Follows(condition)
                        && !conditions.Skip(i + 1).Any(later => rule.Leaves[later].Follows(condition))
            )
            {
                return false;
            }
        }

        return true;
    }

    private (Progress Next, Location? Breaks) Disorder(Progress progress, Leaf leaf)
    {
        if (purpose != Purpose.Disorder)
        {
            return (progress, null);
        }

        var early = rule.Leaves.Find(other => (progress.Leaves >> other.Index & 1) != 0 && other.Follows(leaf));
        return (
            progress with
            {
                Leaves = progress.Leaves | (leaf.After is null ? 0 : 1UL << leaf.Index),
                Seen = progress.Seen | (early is null ? 0 : Seen.Disorder),
            },
            early?.After![leaf]
        );
    }
}
