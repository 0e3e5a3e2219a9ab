using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes a small method for each operation: the unification of a daughter or mother, or the goals of a condition.</summary>
internal sealed class OperationEmitter(CodeWriter code, TableBuilder tables)
{
    private int locals;

    public void Write(IReadOnlyList<Operation> operations)
    {
        if (operations.Count == 0)
        {
            return;
        }

        code.Dispatch(
            "bool",
            "RunOperation",
            [("int", "operation"), (Names.Unifier, "u"), ("int", "value")],
            [
                .. operations.Select(o =>
                    (o.Index, o.Pattern is Calls ? $"Condition{o.Index}(u)" : $"Unify{o.Index}(u, value)")
                ),
            ],
            Names.Unreachable
        );
        foreach (var operation in operations)
        {
            locals = 0;
            code.Line()
                .Comment(
                    $"{operation.Location}: {operation.Location.Excerpt}{(operation.Rule is { } rule ? $" in {rule.Location.Excerpt}" : "")}"
                );
            if (operation.Pattern is Calls calls)
            {
                WriteCondition(operation.Index, calls);
            }
            else
            {
                WriteUnification(operation);
            }
        }

        var methods = operations
            .SelectMany(o => o.Pattern.Parts)
            .OfType<Call>()
            .Select(call => call.Goal)
            .Where(goal => goal.Kind == GoalKind.Method);
        foreach (
            var goal in methods
                .GroupBy(goal => (goal.Name, goal.Arguments.Count, string.Join(" ", goal.Outputs)))
                .Select(uses => uses.First())
        )
        {
            DeclareMethod(goal);
        }
    }

    private static string Offset(string address, int field) => field == 0 ? address : $"{address} + {field}";

    private static string All(IEnumerable<string> tests) => string.Join(" && ", tests.DefaultIfEmpty("true"));

    private void WriteUnification(Operation operation)
    {
        var fields = (Structure)operation.Pattern;
        List<string> tests = [];
        for (int i = 0; i < fields.Fields.Length; i++)
        {
            Match(fields.Fields[i], Offset("value", i), tests);
        }

        // A role is decided by the fields that its LP statement gives constants, as two lists.
        foreach (var role in operation.Roles)
        {
            var given = Enumerable
                .Range(0, role.Constants!.Fields.Length)
                .Where(i => !role.Constants.Fields[i].IsAny)
                .ToList();
            string value = given.Aggregate("u.Fresh()", (list, i) => $"u.Prepend({Offset("value", i)}, {list})");
            string pattern = Build(
                given.Aggregate(Pattern.Any, (list, i) =>
                    new Structure(Functor.List, [role.Constants.Fields[i], list])
                ),
                tests
            );
            tests.Add($"u.Note({role.Index}, {value}, {pattern})");
        }

        tests.AddRange(
            operation.Guards.Select(guard =>
                $"u.InOrder({guard.Earlier.Index}, {guard.Later.Index}, {tables.Pools.Place(guard.Earlier.Statement.Location)})"
            )
        );
        code.Line($"private static bool Unify{operation.Index}({Names.Unifier} u, int value) =>")
            .At(operation.Location)
            .Indented(All(tests) + ";")
            .Home();
    }

    /// <summary>Each goal guards those after it, and <c>member</c> loops over them.</summary>
    private void WriteCondition(int index, Calls calls)
    {
        code.Open($"private bool Condition{index}({Names.Unifier} u)");
        int loops = 0;
        foreach (var (goal, arguments) in calls.Goals.Cast<Call>())
        {
            List<string> building = [];
            string[] terms =
            [
                .. arguments.Select(
                    (argument, i) =>
                        goal.Kind == GoalKind.CompareNumbers || (goal.Kind == GoalKind.Is && i == 1)
                            ? Calculate(argument, building)
                            : Build(argument, building)
                ),
            ];
            string skip = loops == 0 ? "return false;" : "continue;",
                mark = $"mark{locals}",
                list = $"list{locals++}";
            if (building.Count > 0)
            {
                code.Line($"if (!({All(building)})) {skip}");
            }

            code.At(goal.Location);
            if (goal.Kind == GoalKind.Member && !goal.IsNegated)
            {
                code.Line(
                        $"for (int {mark} = u.Mark(), {list} = {terms[1]}; u.NextMember({terms[0]}, ref {list}, {mark});)"
                    )
                    .Home()
                    .Open();
                loops++;
                continue;
            }

            string test =
                goal.Kind == GoalKind.Member
                    ? $"{terms[1]} is var {list} && u.NextMember({terms[0]}, ref {list}, u.Mark())"
                    : Test(goal, terms);
            code.Line($"if ({(goal.IsNegated ? $"u.Undo(u.Mark(), {test})" : $"!({test})")}) {skip}").Home();
        }

        code.Line("u.Succeed();");
        for (; loops > 0; loops--)
        {
            code.Close();
        }

        code.Line("return true;").Close();
    }

    private string Test(Goal goal, string[] terms)
    {
        int first = locals;
        locals += terms.Length;
        return goal.Name switch
        {
            "=" => $"u.Unify({terms[0]}, {terms[1]})",
            "\\=" => $"!u.Undo(u.Mark(), u.Unify({terms[0]}, {terms[1]}))",
            "==" or "\\==" => $"{(goal.Name == "==" ? "" : "!")}u.Identical({terms[0]}, {terms[1]})",
            "is" => $"u.IsNumber({terms[0]}, {terms[1]})",
            "=:=" => $"{Names.Unifier}.Compare({terms[0]}, {terms[1]}) == 0",
            "=\\=" => $"{Names.Unifier}.Compare({terms[0]}, {terms[1]}) is < 0 or > 0",
            "<" or ">" or ">=" or "=<" =>
                $"{Names.Unifier}.Compare({terms[0]}, {terms[1]}) {goal.Name.Replace("=<", "<=")} 0",
            "var" or "nonvar" => $"{(goal.Name == "var" ? "!" : "")}u.IsBound({terms[0]})",
            "true" or "fail" => goal.Name == "true" ? "true" : "false",
            _ => All(
                goal.Outputs.Select(i => $"u.Write({terms[i]}, result{first + i})")
                    .Prepend(
                        $"this.{CSharpNames.Identifier(goal.Name)}({string.Join(", ", terms.Select((term, i) => goal.Outputs.Contains(i) ? $"out var result{first + i}" : $"u.Read({term})"))})"
                    )
            ),
        };
    }

    private void DeclareMethod(Goal goal)
    {
        var parameters = Names
            .Parameters(goal.Arguments)
            .Select((parameter, i) => (goal.Outputs.Contains(i) ? "out " : "") + parameter);
        code.Line()
            .Summary(
                $"Whether the goal <c>{CodeWriter.Xml(goal.Location.Excerpt)}</c> holds. Write it in your own part of this class."
            )
            .Line(Names.MayIgnoreInstance)
            .At(goal.Location)
            .Line($"private partial bool {CSharpNames.Identifier(goal.Name)}({string.Join(", ", parameters)});")
            .Home();
    }

    /// <summary>Adds the tests that unify the term at an address with a pattern.</summary>
    private void Match(Pattern pattern, string address, List<string> tests)
    {
        switch (pattern)
        {
            case Slot { IsAny: false } slot:
                tests.Add($"u.{(slot.IsFirst ? "Take" : "Same")}({slot.Index}, {address})");
                break;
            case Atomic atomic:
                tests.Add($"u.Is({address}, {CodeWriter.Number(tables.Cells.Of(atomic))})");
                break;
            case Conjunction both:
                Match(both.First, address, tests);
                Match(both.Second, address, tests);
                break;
            case Structure structure:
                string fields = $"t{locals++}";
                tests.Add($"u.Open({address}, {tables.Cells.Of(structure.Functor)}, out int {fields})");
                for (int i = 0; i < structure.Fields.Length; i++)
                {
                    Match(structure.Fields[i], Offset(fields, i), tests);
                }

                break;
        }
    }

    /// <summary>Adds the steps that make a term, and gives its address.</summary>
    private string Build(Pattern pattern, List<string> steps)
    {
        if (pattern is Slot { IsAny: false, IsFirst: false } slot)
        {
            return $"u.Slot({slot.Index})";
        }

        string term = $"t{locals++}";
        steps.Add($"u.Fresh() is var {term}");
        Match(pattern, term, steps);
        return term;
    }

    private string Calculate(Pattern pattern, List<string> steps) =>
        pattern switch
        {
            Atomic number => number.Text + "m",
            Calculation sum =>
                $"{Names.Unifier}.Calculate({Calculate(sum.Left, steps)}, '{sum.Operator}', {Calculate(sum.Right, steps)})",
            _ => $"u.Number({Build(pattern, steps)})",
        };
}
