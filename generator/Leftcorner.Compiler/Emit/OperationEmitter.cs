using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes a small method for each operation: the unification of a daughter or mother, or the goals of a condition.
/// </summary>
internal sealed class OperationEmitter(EmitContext context)
{
    private readonly CodeWriter code = context.Code;

    /// <summary>The goals that call a method of the user's.</summary>
    public static IEnumerable<Goal> MethodGoalsOf(IEnumerable<Operation> operations)
    {
        var calls = operations.SelectMany(operation => operation.Pattern.Parts).OfType<Call>();
        return calls.Select(call => call.Goal).Where(goal => goal.Kind == GoalKind.Method);
    }

    /// <summary>The first goal that calls each such method.</summary>
    public static IEnumerable<Goal> MethodsOf(IEnumerable<Operation> operations) =>
        MethodGoalsOf(operations).GroupBy(SignatureOf).Select(uses => uses.First());

    public void Write(IReadOnlyList<Operation> operations)
    {
        foreach (var goal in MethodsOf(operations))
        {
            UserMethods.DeclareGoal(code, goal, context.CallersContext?.For(goal));
        }

        Parameter[] parameters = [new("int", "operation"), new(context.Names.Unifier, "u"), new("int", "value")];
        new Dispatcher("bool", "RunOperation", parameters).Write(code, operations.Select(ArmOf));
        foreach (var operation in operations)
        {
            WriteMethod(operation);
        }
    }

    private static string SignatureOf(Goal goal) =>
        $"{goal.Name}/{goal.Arguments.Count} {string.Join(" ", goal.Outputs)}";

    private SwitchArm ArmOf(Operation operation)
    {
        var method = context.Numbers.Operation(operation);
        return method.Arm(operation.Pattern is Calls ? $"{method.Name}(u)" : $"{method.Name}(u, value)");
    }

    private void WriteMethod(Operation operation)
    {
        var (rule, place) = operation.Origin;
        string withinRule = rule is null ? "" : $" in {rule.Rule.Location.Excerpt}";
        code.Heading($"{place}: {place.Excerpt}{withinRule}");

        string name = context.Numbers.Operation(operation).Name;
        var slots = new SlotVariables(context, operation);
        var steps = new UnifierSteps(context.Numbers, slots);
        if (operation.Pattern is Calls condition)
        {
            code.Open($"private bool {name}({context.Names.Unifier} u)");
            slots.DeclareNames(code);
            new ConditionEmitter(context, steps, "return false;").Write(condition, () => code.Line("u.Succeed();"));
            code.Line("return true;");
            code.Close();
            return;
        }

        string header = $"private static bool {name}({context.Names.Unifier} u, int value)";

        // One expression, so that the debugger takes all of it for the daughter's line.
        steps.Unify(operation, "value");
        string test = steps.TakeAsExpression();
        if (slots.HasNames)
        {
            code.Open(header);
            slots.DeclareNames(code);
            code.LineAt(place, $"return {test};");
            code.Close();
        }
        else
        {
            code.Line($"{header} =>");
            code.ContinuationAt(place, $"{test};");
        }
    }
}
