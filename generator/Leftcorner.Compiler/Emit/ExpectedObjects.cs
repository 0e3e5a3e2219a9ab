using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the objects that tests expect, as static methods in a C# file of their own. Only the tool compiles it, so a
/// program holds no tests. Each method has its category's type, so that <c>{ 40 }</c> can be a decimal.
/// </summary>
public static class ExpectedObjects
{
    private const string LibraryClass = "__ExpectedObjects";

    /// <summary>The method for a test, by its index among the grammar's tests.</summary>
    public static string MethodOf(int test) => $"__Expected{CSharpText.Number(test)}";

    internal static string Write(Grammar grammar, ParserName parser)
    {
        var code = new CodeWriter();
        code.Directive("#nullable enable");
        foreach (var directive in grammar.Statements.OfType<UsingStatement>())
        {
            code.LineAt(directive.Location, $"using {directive.Target.Text};");
        }

        // The C# stands where the grammar's builders do, and so sees the same names.
        bool hasNamespace = grammar.LibraryName is not null || parser.Namespace.Length > 0;
        if (grammar.LibraryName is { } library)
        {
            LibraryEmitter.OpenNamespace(code, grammar, library);
        }
        else if (hasNamespace)
        {
            code.Open($"namespace {parser.Namespace}");
        }

        code.Open($"partial class {(grammar.LibraryName is null ? parser.Class : LibraryClass)}");
        int index = 0;
        foreach (var statement in grammar.Statements.OfType<TestStatement>())
        {
            WriteMethod(code, grammar, statement.Test, MethodOf(index));
            index++;
        }

        code.Close();
        if (hasNamespace)
        {
            code.Close();
        }

        return code.ToString();
    }

    private static void WriteMethod(CodeWriter code, Grammar grammar, GrammarTest test, string method)
    {
        if (test.ExpectedObject is not { Location: var place } expected)
        {
            return;
        }

        string type = grammar.FindCategory(test.Start ?? grammar.Start.Name)?.Type?.Text ?? "object";
        int braceColumn = place.File.PositionOf(place.Start).Column;
        code.LineAt(place, $"private static {type} {method}() =>");
        code.VerbatimAt(place, new string(' ', braceColumn) + expected.Text);
        code.LineAt(place, ";");
    }
}
