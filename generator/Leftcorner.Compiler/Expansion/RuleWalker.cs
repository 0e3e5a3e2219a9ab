using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>What an automaton is built for, which decides the orders that it has.</summary>
internal enum Purpose
{
    /// <summary>A numbered condition runs once, at the last place that the LP statements allow.</summary>
    Parsing,

    /// <summary>A numbered condition stands at each place that they allow.</summary>
    Listing,

    /// <summary>Only the orders that break an LP statement, for robust parsing. Conditions run at the end.</summary>
    Disorder,
}

/// <summary>
/// One rule as a nondeterministic automaton over its leaves, whose states are made as they are reached. It adds to the
/// derivatives of <see cref="Residuals"/> the order of the leaves, and sees that every path with a daughter has a head.
/// </summary>
internal sealed class RuleWalker(RuleShape rule, Purpose purpose)
{
    private readonly Residuals residuals = new(rule);
    private WrittenOrder? writtenOrder;

    public RuleShape Rule => rule;

    /// <summary>Null if the rule has no order but the written one, or if its trees are never ranked.</summary>
    public WrittenOrder? WrittenOrder =>
        rule.ObeysLpStatements && purpose != Purpose.Listing ? writtenOrder ??= new(rule, residuals) : null;

    public Progress Start => new(residuals.Whole, Seen.Nothing, LeafList.Empty, Overtakers: default);

    /// <summary>An upper bound on the sets of daughters that can have come.</summary>
    public double Breadth => residuals.Whole.Breadth;

    /// <summary>Whether a parse must check the order of some daughters when the rule ends.</summary>
    public bool IsGuarded => purpose == Purpose.Parsing && rule.Guards.Count > 0;

    private bool PutsOffConditions => purpose != Purpose.Listing && !rule.Rule.IsOrdered;

    public bool MayEnd(in Progress progress)
    {
        bool lacksHead = progress.Has(Seen.Daughter) && !progress.Has(Seen.Head);
        bool lacksDisorder = purpose == Purpose.Disorder && !progress.Has(Seen.Disorder);
        return progress.Owed.MayEnd && !lacksHead && !lacksDisorder;
    }

    public IEnumerable<Move> Moves(Progress progress)
    {
        foreach (var derivative in residuals.Next(progress.Owed))
        {
            // Such a step only repeats another as far as the order of daughters goes.
            if (purpose == Purpose.Listing && derivative.Marks == DaughterMarks.EmptyAtSeam)
            {
                continue;
            }

            var (leaf, derived) = derivative;
            if (!MayFollowConditions(leaf, progress.Conditions) || WithoutPredecessors(derived, leaf) is not { } owed)
            {
                continue;
            }

            if (leaf.IsCondition)
            {
                yield return RunCondition(leaf, progress with { Owed = owed });
                continue;
            }

            var move = ReadDaughter(leaf, progress with { Owed = owed, Conditions = LeafList.Empty });
            move = move with { Marks = move.Marks | derivative.Marks };
            bool canHaveHead = move.Next.Has(Seen.Head) || rule.HasHead;
            if (canHaveHead)
            {
                yield return move;
            }

            bool mayStandInForHead = !progress.Has(Seen.Daughter) && !leaf.IsHead;
            if (mayStandInForHead && WithoutHeads(owed) is { } headless)
            {
                var next = move.Next.With(Seen.Head | Seen.StandInHead) with { Owed = headless };
                yield return move with
                {
                    Marks = move.Marks | DaughterMarks.Head,
                    Next = next,
                };
            }
        }
    }

    private static DaughterMarks MarksOf(Leaf daughter, in Progress before)
    {
        var marks = DaughterMarks.None;
        if (daughter.IsFunction)
        {
            marks |= DaughterMarks.Function;
        }

        if (daughter.IsHead)
        {
            marks |= DaughterMarks.Head;
        }

        if (daughter.IsHead && before.Has(Seen.Function))
        {
            marks |= DaughterMarks.AfterFunction;
        }

        return marks;
    }

    private static Seen SeenIn(Leaf daughter, in Progress before)
    {
        var seen = Seen.Daughter;
        if (daughter.IsFunction && !before.Has(Seen.Head))
        {
            seen |= Seen.Function;
        }

        if (daughter.IsHead)
        {
            seen |= Seen.Head;
        }

        if (before.Has(Seen.StandInHead))
        {
            seen |= Seen.Sister;
        }

        return seen;
    }

    private Move RunCondition(Leaf condition, Progress progress)
    {
        var conditions = PutsOffConditions ? progress.Conditions.Append(condition) : LeafList.Empty;
        return new(condition, DaughterMarks.None, Breaks: null, progress with { Conditions = conditions });
    }

    private Move ReadDaughter(Leaf daughter, Progress progress)
    {
        var marks = MarksOf(daughter, progress);
        var next = progress.With(SeenIn(daughter, progress));
        if (purpose != Purpose.Disorder)
        {
            return new(daughter, marks, Breaks: null, next);
        }

        var breaks = StatementBrokenBy(daughter, progress.Overtakers);
        if (breaks is not null)
        {
            next = next.With(Seen.Disorder);
        }

        if (daughter.HasPredecessors)
        {
            next = next with { Overtakers = next.Overtakers.With(daughter) };
        }

        return new(daughter, marks, breaks, next);
    }

    private Location? StatementBrokenBy(Leaf daughter, LeafSet overtakers)
    {
        var tooEarly = rule.Leaves.Find(other => overtakers.Contains(other) && other.Follows(daughter));
        return tooEarly?.ReasonToFollow(daughter);
    }

    private Residual? WithoutHeads(Residual owed) => rule.HasHead ? residuals.Without(owed, leaf => leaf.IsHead) : owed;

    /// <summary>
    /// Takes out of what is owed the leaves that should have come before this one. Null if one of them is required, so
    /// that this one may not come yet.
    /// </summary>
    private Residual? WithoutPredecessors(Residual owed, Leaf leaf)
    {
        if (purpose != Purpose.Disorder)
        {
            return leaf.HasPredecessors ? residuals.Without(owed, leaf.Follows) : owed;
        }

        // Here daughters come in any order, but all of them before the first condition.
        return leaf.IsCondition ? residuals.Without(owed, other => !other.IsCondition || leaf.Follows(other)) : owed;
    }

    /// <summary>
    /// Makes each condition run as late as it can, and so at only one place in an order of the daughters. Without this,
    /// a condition that is free to stand in two places would double every analysis.
    /// </summary>
    private bool MayFollowConditions(Leaf leaf, LeafList conditions) =>
        leaf.IsCondition ? KeepsWrittenOrder(leaf, conditions) : NeedsAll(leaf, conditions);

    /// <summary>Conditions that are free of each other run in the order in which they are written.</summary>
    private bool KeepsWrittenOrder(Leaf condition, LeafList earlierConditions)
    {
        for (int i = earlierConditions.Count - 1; i >= 0; i--)
        {
            var earlier = rule.Leaves[earlierConditions[i]];
            if (condition.Follows(earlier))
            {
                return true;
            }

            if (earlier.Index > condition.Index)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether each condition had to come before a daughter, or before a later one of them.</summary>
    private bool NeedsAll(Leaf daughter, LeafList conditions)
    {
        for (int i = 0; i < conditions.Count; i++)
        {
            var condition = rule.Leaves[conditions[i]];
            bool isNeeded = daughter.Follows(condition);
            for (int later = i + 1; later < conditions.Count; later++)
            {
                isNeeded |= rule.Leaves[conditions[later]].Follows(condition);
            }

            if (!isNeeded)
            {
                return false;
            }
        }

        return true;
    }
}
