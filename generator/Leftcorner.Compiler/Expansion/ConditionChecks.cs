using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Warns of a goal that tests a variable which nothing to its left can have bound.</summary>
internal static class ConditionChecks
{
    public static void Run(RuleShape rule, DiagnosticBag diagnostics)
    {
        foreach (var leaf in rule.Leaves)
        {
            if (leaf.Element is Condition condition)
            {
                var earlierLeaves = rule.Leaves.Where(other => MayPrecede(other, leaf, rule));
                Check(condition, [.. NamesIn(earlierLeaves.SelectMany(TermsBoundBy))], diagnostics);
            }
        }
    }

    private static void Check(Condition condition, HashSet<string> bound, DiagnosticBag diagnostics)
    {
        foreach (var goal in condition.Goals)
        {
            var tested = goal.Arguments.Where((_, i) => OnlyTests(goal, i));
            foreach (var variable in RuleChecks.VariablesOf(tested))
            {
                if (!bound.Contains(variable.Name))
                {
                    ReportUnbound(variable, goal, diagnostics);
                }
            }

            bound.UnionWith(NamesIn(TermsBoundBy(goal)));
        }
    }

    private static void ReportUnbound(Variable variable, Goal goal, DiagnosticBag diagnostics)
    {
        string advice =
            goal.Kind == GoalKind.Method
                ? $"Write 'out {variable.Name}' if the method binds it, or move the condition."
                : "Move the condition after the daughter that binds it, or unify with =.";
        diagnostics.Report(
            Descriptors.UnboundTest,
            variable.Location,
            $"'{variable.Name}' cannot be bound yet when this goal tests it: "
                + $"a condition sees only what the daughters to its left have bound. {advice}"
        );
    }

    private static bool MayPrecede(Leaf leaf, Leaf condition, RuleShape rule)
    {
        if (!leaf.CanOccurWith(condition))
        {
            return false;
        }

        if (!rule.Rule.IsOrdered)
        {
            return !leaf.Follows(condition);
        }

        bool mayComeInEarlierRound = leaf.Scope.IsRepeated && condition.Scope.IsRepeated;
        return leaf.Index < condition.Index || mayComeInEarlierRound;
    }

    private static IEnumerable<string> NamesIn(IEnumerable<Term> terms) =>
        RuleChecks.VariablesOf(terms).Select(variable => variable.Name);

    private static IEnumerable<Term> TermsBoundBy(Leaf leaf) =>
        leaf.Element is Condition condition
            ? condition.Goals.SelectMany(TermsBoundBy)
            : RuleChecks.TermsOf(leaf.Element);

    private static IEnumerable<Term> TermsBoundBy(Goal goal)
    {
        bool bindsNothing = goal.IsNegated || goal.Kind == GoalKind.Inspect;
        return bindsNothing ? [] : goal.Arguments.Where((_, i) => !OnlyTests(goal, i));
    }

    /// <summary>Whether a goal needs the value of an argument, and cannot give it one.</summary>
    private static bool OnlyTests(Goal goal, int argument) =>
        goal.Kind switch
        {
            GoalKind.Compare or GoalKind.CompareNumbers => true,
            GoalKind.Is => argument == 1,
            GoalKind.Member => argument == 1 && goal.Arguments[1] is Variable,
            GoalKind.Method => !goal.Outputs.Contains(argument),
            _ => false,
        };
}
