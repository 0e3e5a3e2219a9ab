using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Warns of a goal that tests a variable which nothing to its left can have bound.</summary>
internal static class ConditionChecks
{
    public static void Run(RuleShape rule, DiagnosticBag diagnostics)
    {
        foreach (var leaf in rule.Leaves.Where(leaf => leaf.IsCondition))
        {
            bool MayPrecede(Leaf other) =>
                Precedence.CanMeet(other, leaf)
                && (
                    rule.Rule.IsOrdered
                        ? other.Index < leaf.Index || (other.Scope.IsRepeated && leaf.Scope.IsRepeated)
                        : !other.Follows(leaf)
                );

            HashSet<string> bound =
            [
                .. RuleChecks
                    .VariablesOf(rule.Leaves.Where(MayPrecede).SelectMany(Binds))
                    .Select(variable => variable.Name),
            ];
            foreach (var goal in ((Condition)leaf.Element).Goals)
            {
                foreach (
                    var variable in RuleChecks
                        .VariablesOf(goal.Arguments.Where((_, i) => Tests(goal, i)))
                        .Where(variable => !bound.Contains(variable.Name))
                )
                {
                    diagnostics.Report(
                        Descriptors.UnboundTest,
                        variable.Location,
                        $"'{variable.Name}' cannot be bound yet when this goal tests it: a condition sees only what the daughters to its left have bound. "
                            + (
                                goal.Kind == GoalKind.Method
                                    ? $"Write 'out {variable.Name}' if the method binds it, or move the condition."
                                    : "Move the condition after the daughter that binds it, or unify with =."
                            )
                    );
                }

                bound.UnionWith(RuleChecks.VariablesOf(Binds(goal)).Select(variable => variable.Name));
            }
        }
    }

    private static IEnumerable<Term> Binds(Leaf leaf) =>
        leaf.Element is Condition condition ? condition.Goals.SelectMany(Binds) : RuleChecks.TermsOf(leaf.Element);

    private static IEnumerable<Term> Binds(Goal goal) =>
        goal.IsNegated || goal.Kind == GoalKind.Inspect ? [] : goal.Arguments.Where((_, i) => !Tests(goal, i));

    private static bool Tests(Goal goal, int argument) =>
        goal.Kind switch
        {
            GoalKind.Compare or GoalKind.CompareNumbers => true,
            GoalKind.Is => argument == 1,
            GoalKind.Member => argument == 1 && goal.Arguments[1] is Variable,
            GoalKind.Method => !goal.Outputs.Contains(argument),
            _ => false,
        };
}
