using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the body of one condition's method. Each goal guards those after it. <c>member</c> is the only goal with
/// several solutions, so backtracking is a loop around the goals after it.
/// </summary>
/// <param name="context">The parser that is being written.</param>
/// <param name="steps">The method's unification.</param>
/// <param name="leave">The statement that leaves the method when there is no solution.</param>
internal sealed class ConditionEmitter(EmitContext context, UnifierSteps steps, string leave)
{
    private readonly CodeWriter code = context.Code;
    private readonly string unifier = context.Names.Unifier;
    private int openLoops;

    private string OnFailure => openLoops == 0 ? leave : "continue;";

    public void Write(Calls condition, Action writeSolution)
    {
        foreach (var call in condition.Goals.Cast<Call>())
        {
            WriteGoal(call.Goal, call.Arguments);
        }

        writeSolution();
        for (int loop = 0; loop < openLoops; loop++)
        {
            code.Close();
        }
    }

    /// <summary>The members of a list, or null unless it is a whole list of constants.</summary>
    private static List<Atomic>? ConstantsIn(Pattern list)
    {
        List<Atomic> members = [];
        while (list is Structure { Fields: [Atomic member, var rest] } pair && pair.Functor == Functor.List)
        {
            members.Add(member);
            list = rest;
        }

        return list == Atomic.EmptyList ? members : null;
    }

    private void WriteGoal(Goal goal, Pattern[] arguments)
    {
        bool isLoop = goal.Kind == GoalKind.Member && !goal.IsNegated;
        if (isLoop && ConstantsIn(arguments[1]) is [_, ..] constants)
        {
            string member = steps.Build(arguments[0]);
            steps.TakeAsStatements(code, OnFailure);
            OpenLoop(goal, first: "0", next: $"u.NextOf({context.Numbers.List(constants)}, {member}");
            return;
        }

        string[] terms = TermsOf(goal, arguments);
        steps.TakeAsStatements(code, OnFailure);
        if (isLoop)
        {
            OpenLoop(goal, first: terms[1], next: $"u.NextMember({terms[0]}");
            return;
        }

        // A negated goal binds nothing, whether it holds or not.
        var test = TestOf(goal, terms);
        string fails = goal.IsNegated ? $"u.Undo(u.Mark(), {test.Holds})" : test.Fails;
        code.LineAt(goal.Location, $"if ({fails}) {OnFailure}");
    }

    /// <summary>The C# for each argument. All that a comparison needs is one: the sign of their difference.</summary>
    private string[] TermsOf(Goal goal, Pattern[] arguments)
    {
        if (goal.Kind != GoalKind.CompareNumbers)
        {
            return
            [
                .. arguments.Select(
                    (argument, i) => goal.Kind == GoalKind.Is && i == 1 ? Calculate(argument) : steps.Build(argument)
                ),
            ];
        }

        // Most compare a variable with an integer, which takes no decimals.
        return arguments is [Slot variable, Atomic bound] && CellEncoder.SmallInteger(bound) is { } integer
            ? [$"u.CompareWith({steps.Build(variable)}, {CSharpText.Number(integer)})"]
            : [$"{unifier}.Compare({Calculate(arguments[0])}, {Calculate(arguments[1])})"];
    }

    /// <param name="goal">The goal <c>member</c>.</param>
    /// <param name="first">Where its list begins.</param>
    /// <param name="next">The call that takes the next member, without its last two arguments.</param>
    private void OpenLoop(Goal goal, string first, string next)
    {
        string mark = steps.NewLocal("mark");
        string rest = steps.NewLocal("rest");
        code.LineAt(goal.Location, $"for (int {mark} = u.Mark(), {rest} = {first}; {next}, ref {rest}, {mark});)");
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
    private static Test Comparison(string[] terms, string relation) => Test.OfExpression($"{terms[0]} {relation}");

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
