using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks that each goal has the arguments that it needs, with sums only where they are calculated.</summary>
internal static class GoalChecks
{
    public static void Run(Condition condition, DiagnosticBag diagnostics)
    {
        foreach (var goal in condition.Goals)
        {
            if ((FaultOfForm(goal) ?? FaultOfArguments(goal)) is { } fault)
            {
                diagnostics.Report(Descriptors.BadGoal, goal.Location, fault);
            }
        }
    }

    public static string? FaultOfMethodName(string name) =>
        CSharpNames.CanBegin(name) ? null : $"'{name}' cannot name a C# method. Begin it with a letter.";

    private static string? FaultOfForm(Goal goal)
    {
        if (goal.Kind == GoalKind.Method)
        {
            return FaultOfMethodName(goal.Name);
        }

        int arity = goal.Kind switch
        {
            GoalKind.Truth => 0,
            GoalKind.Inspect => 1,
            _ => 2,
        };
        if (goal.Arguments.Count != arity || goal.Outputs.Count > 0)
        {
            return $"'{goal.Name}' takes {Wording.Count(arity, "argument")}, and none is marked out.";
        }

        return null;
    }

    private static string? FaultOfArguments(Goal goal)
    {
        for (int i = 0; i < goal.Arguments.Count; i++)
        {
            bool isCalculated = goal.Kind == GoalKind.CompareNumbers || (goal.Kind == GoalKind.Is && i == 1);
            foreach (var term in goal.Arguments[i].DescendantsAndSelf())
            {
                if (isCalculated && term is not (Arithmetic or Variable or Constant { Kind: ConstantKind.Number }))
                {
                    return $"'{term.Location.Excerpt}' is not a number. Compare other values with == or \\==.";
                }

                if (!isCalculated && term is Arithmetic)
                {
                    return $"'{term.Location.Excerpt}' is not calculated here. "
                        + "Use 'is' to bind a result, or =:= to compare one.";
                }
            }
        }

        return null;
    }
}
