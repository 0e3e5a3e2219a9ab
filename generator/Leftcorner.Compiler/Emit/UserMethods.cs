using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>Declares the partial methods that the user writes: goals, and inflections.</summary>
internal static class UserMethods
{
    /// <summary>The user cannot make such a method static, as the analyzers would ask.</summary>
    private const string MayIgnoreInstance =
        "[global::System.Diagnostics.CodeAnalysis.SuppressMessage(\"Performance\", \"CA1822\", "
        + "Justification = \"The generator fixes this signature.\")]";

    /// <summary>A call of such a method. Without <c>this</c>, a generated local could hide it.</summary>
    public static string Call(string method, IEnumerable<string> arguments) =>
        $"this.{CSharpNames.Identifier(method)}({string.Join(", ", arguments)})";

    public static string[] ParametersOf(Goal goal, CallersContext? context)
    {
        var parameters = TermParameters(goal.Arguments, reserved: context is null ? [] : [ContextStatement.Name]);
        foreach (int output in goal.Outputs)
        {
            parameters[output] = "out " + parameters[output];
        }

        return context is null ? parameters : [context.Declaration, .. parameters];
    }

    public static string[] ParametersOf(TargetWord use) =>
        ["string word", .. TermParameters(use.Arguments, reserved: ["word"])];

    public static void DeclareGoal(CodeWriter code, Goal goal, CallersContext? context)
    {
        string[] parameters = ParametersOf(goal, context);
        string summary = $"Whether the goal {CSharpText.XmlCode(goal.Location.Excerpt)} holds.";
        Declare(code, summary, goal.Location, $"bool {CSharpNames.Identifier(goal.Name)}", parameters);
    }

    public static void DeclareInflection(CodeWriter code, string method, TargetWord use)
    {
        string[] parameters = ParametersOf(use);
        string summary = $"The form of a target word, as in {CSharpText.XmlCode(use.Location.Excerpt)}.";
        Declare(code, summary, use.Location, $"string {CSharpNames.Identifier(method)}", parameters);
    }

    private static void Declare(CodeWriter code, string summary, Location use, string typeAndName, string[] parameters)
    {
        code.Summary($"{summary} Write it in your own part of this class.");
        code.Line(MayIgnoreInstance);
        code.LineAt(use, $"private partial {typeAndName}({string.Join(", ", parameters)});");
    }

    /// <summary>A <c>Term</c> parameter for each argument, named after its variable where that name is free.</summary>
    private static string[] TermParameters(IReadOnlyList<Term> arguments, string[] reserved)
    {
        string[] names = [.. arguments.Select((_, i) => $"argument{i + 1}")];
        HashSet<string> taken = [.. reserved, .. names];
        for (int i = 0; i < names.Length; i++)
        {
            if (arguments[i] is not Variable { IsAnonymous: false } variable)
            {
                continue;
            }

            string camelCase = char.ToLowerInvariant(variable.Name[0]) + variable.Name.Substring(1);
            string wanted = CSharpNames.Identifier(camelCase);
            if (taken.Add(wanted))
            {
                names[i] = wanted;
            }
        }

        return Array.ConvertAll(names, name => $"{PublicTypes.Term} {name}");
    }
}
