using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the body of one condition's method. Each goal guards those after it. <c>member</c> is the only goal with
/// several solutions, so backtracking is a loop around the goals after it, and each solution calls <c>u.Succeed</c>.
/// </summary>
internal sealed class ConditionEmitter(EmitContext context, UnifierSteps steps)
{
    private readonly CodeWriter code = context.Code;
    private readonly string unifier = context.Names.Unifier;
    private int openLoops;

    private string OnFailure => openLoops == 0 ? "return false;" : "continue;";

    public void Write(Calls condition)
    {
        foreach (var call in condition.Goals.Cast<Call>())
        {
            WriteGoal(call.Goal, call.Arguments);
        }

        code.Line("u.Succeed();");
        for (int loop = 0; loop < openLoops; loop++)
        {
            code.Close();
        }

        if (openLoops > 0)
        {
            code.BlankLine();
        }

        code.Line("return true;");
    }

    private static bool IsArithmetic(Goal goal, int argument) =>
        goal.Kind == GoalKind.CompareNumbers || (goal.Kind == GoalKind.Is && argument == 1);

    private void WriteGoal(Goal goal, Pattern[] arguments)
    {
        string[] terms = new string[arguments.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = IsArithmetic(goal, i) ? Calculate(arguments[i]) : steps.Build(arguments[i]);
        }

        steps.TakeAsStatements(code, OnFailure);
        if (goal.Kind == GoalKind.Member && !goal.IsNegated)
        {
            OpenMemberLoop(goal, member: terms[0], list: terms[1]);
            return;
        }

        // A negated goal binds nothing, whether it holds or not.
        var test = TestOf(goal, terms);
        string fails = goal.IsNegated ? $"u.Undo(u.Mark(), {test.Holds})" : test.Fails;
        code.LineAt(goal.Location, $"if ({fails}) {OnFailure}");
    }

    private void OpenMemberLoop(Goal goal, string member, string list)
    {
        string mark = steps.NewLocal("mark");
        string rest = steps.NewLocal("rest");
        string next = $"u.NextMember({member}, ref {rest}, {mark})";
        code.LineAt(goal.Location, $"for (int {mark} = u.Mark(), {rest} = {list}; {next};)");
        code.Open();
        openLoops++;
    }

    private Test TestOf(Goal goal, string[] terms) =>
        goal.Name switch
        {
            "=" => Test.OfCall($"u.Unify({terms[0]}, {terms[1]})"),
            "\\=" => Test.OfCall($"u.Undo(u.Mark(), u.Unify({terms[0]}, {terms[1]}))").Opposite,
            "==" => Test.OfCall($"u.Identical({terms[0]}, {terms[1]})"),
            "\\==" => Test.OfCall($"u.Identical({terms[0]}, {terms[1]})").Opposite,
            "is" => Test.OfCall($"u.IsNumber({terms[0]}, {terms[1]})"),
            "=:=" => Comparison(terms, "== 0"),
            "=\\=" => Comparison(terms, "is < 0 or > 0"),
            "=<" => Comparison(terms, "<= 0"),
            "<" or ">" or ">=" => Comparison(terms, $"{goal.Name} 0"),
            "var" => Test.OfCall($"u.IsBound({terms[0]})").Opposite,
            "nonvar" => Test.OfCall($"u.IsBound({terms[0]})"),
            "true" => new(Holds: "true", Fails: "false"),
            "fail" => new(Holds: "false", Fails: "true"),
            "member" => HasMember(member: terms[0], list: terms[1]),
            _ => MethodCall(goal, terms),
        };

    /// <summary>
    /// Compare gives null for what is not a number. Then no comparison holds, and nor does its opposite.
    /// </summary>
    private Test Comparison(string[] terms, string relation) =>
        Test.OfExpression($"{unifier}.Compare({terms[0]}, {terms[1]}) {relation}");

    private Test HasMember(string member, string list)
    {
        string rest = steps.NewLocal("rest");
        return Test.OfExpression($"{list} is var {rest} && u.NextMember({member}, ref {rest}, u.Mark())");
    }

    /// <summary>
    /// Calls the user's method, and then unifies each of its results with the argument marked <c>out</c>.
    /// </summary>
    private Test MethodCall(Goal goal, string[] terms)
    {
        string[] arguments = Array.ConvertAll(terms, term => $"u.Read({term})");
        List<string> writes = [];
        foreach (int output in goal.Outputs)
        {
            string result = steps.NewLocal("result");
            arguments[output] = $"out var {result}";
            writes.Add($"u.Write({terms[output]}, {result})");
        }

        if (context.CallersContext?.For(goal) is { } callers)
        {
            arguments = [callers.InGoal, .. arguments];
        }

        string call = UserMethods.Call(goal.Name, arguments);
        return writes.Count == 0 ? Test.OfCall(call) : Test.OfExpression(string.Join(" && ", writes.Prepend(call)));
    }

    /// <summary>The C# for the value of an arithmetic term, as a <c>decimal?</c>.</summary>
    private string Calculate(Pattern pattern) =>
        pattern switch
        {
            Atomic number => number.Text + "m",
            Calculation sum => $"{unifier}.Calculate({Calculate(sum.Left)}, '{sum.Operator}', {Calculate(sum.Right)})",
            _ => $"u.Number({steps.Build(pattern)})",
        };

    /// <summary>The C# that says that a goal holds, and the C# that says that it does not.</summary>
    private readonly record struct Test(string Holds, string Fails)
    {
        public Test Opposite => new(Fails, Holds);

        public static Test OfCall(string call) => new(call, "!" + call);

        public static Test OfExpression(string expression) => new(expression, $"!({expression})");
    }
}
