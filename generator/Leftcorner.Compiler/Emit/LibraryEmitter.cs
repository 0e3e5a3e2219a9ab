using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Model.Libraries;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes the C# of libraries, which the parser's class only calls. Each library gets a static class in its own
/// namespace, under its own <c>using</c>s, so no name of the includer's changes what that C# means.
/// </summary>
internal sealed class LibraryEmitter(CodeWriter code, Grammar grammar, ParserName parser)
{
    /// <summary>The library's own project may have these implicitly, and its includer's may not.</summary>
    private static readonly string[] UsualUsings = ["System", "System.Collections.Generic", "System.Linq"];

    private readonly List<(string Library, Action Write)> methods = [];

    private string ParserInFull => $"{parser.Namespace}.{parser.Class}".TrimStart('.');

    /// <summary>Several parsers of a project may include one library.</summary>
    private string ClassName => "__" + ParserInFull.Replace("_", "_1").Replace(".", "_0").Replace("@", "");

    /// <summary>Opens the namespace in which a library's C# stands.</summary>
    public static void OpenNamespace(CodeWriter code, Grammar grammar, string library)
    {
        code.Open($"namespace {LibraryCSharp.NamespaceOf(library)}");
        HashSet<string> written = [];
        foreach (var directive in grammar.Statements.OfType<LibraryUsing>())
        {
            if (directive.Namespace == library && written.Add(directive.Target.Text))
            {
                code.LineAt(directive.Location, $"using {directive.Target.Text};");
            }
        }

        foreach (string space in UsualUsings.Where(space => !written.Contains(space)))
        {
            code.Line($"using global::{space};");
        }
    }

    /// <summary>The library whose C# a rule's builder is, or null if it is the user's.</summary>
    public string? LibraryOf(Rule rule) => rule.Library ?? grammar.LibraryName;

    /// <summary>Gives the call of a builder, whose body is written later in its library's class.</summary>
    /// <param name="rule">The rule of a library that has the builder.</param>
    /// <param name="method">The builder's type and name.</param>
    /// <param name="locals">What the builder mentions, which become its parameters.</param>
    /// <param name="writeBody">Writes the builder's own C#.</param>
    public string CallBuilder(Rule rule, Parameter method, IReadOnlyList<Parameter> locals, Action writeBody)
    {
        string library = LibraryOf(rule) ?? throw new ArgumentException("The rule is the user's.", nameof(rule));
        var parameters = locals.Select(local => $"{WithNodesInFull(local.Type)} {local.Name}");
        string signature = $"{method.Type} {method.Name}({string.Join(", ", parameters)})";
        methods.Add((library, Write));
        return $"{ClassOf(library)}.{method.Name}({string.Join(", ", locals.Select(local => local.Name))})";

        void Write()
        {
            code.BlankLine();
            code.LineAt(rule.Location, $"internal static {signature}");
            code.Open();
            writeBody();
            code.Close();
        }
    }

    /// <summary>Implements the parser's partial methods for its libraries' goals and inflections.</summary>
    public void WriteCalls(IEnumerable<Goal> goals, IEnumerable<Inflection> inflections)
    {
        foreach (var goal in goals)
        {
            WriteCall("bool", goal.Name, UserMethods.ParametersOf(goal, context: null), goal.Location);
        }

        foreach (var (method, use) in inflections)
        {
            WriteCall("string", method, UserMethods.ParametersOf(use), use.Location);
        }
    }

    /// <summary>Call it outside every namespace, after the parser's class.</summary>
    public void WriteClasses()
    {
        foreach (var library in methods.GroupBy(method => method.Library, method => method.Write))
        {
            code.BlankLine();
            OpenNamespace(code, grammar, library.Key);
            code.Heading($"The C# of the library {library.Key}, for {ParserInFull}.");
            code.Open($"internal static class {ClassName}");
            foreach (var write in library)
            {
                write();
            }

            code.Close();
            code.Close();
        }
    }

    private string ClassOf(string library) => $"global::{LibraryCSharp.NamespaceOf(library)}.{ClassName}";

    /// <summary>A node's type begins with the parser's class, or is the member of a list.</summary>
    private string WithNodesInFull(string type)
    {
        string marked = ("<" + type).Replace($"<{parser.Class}.", $"<global::{ParserInFull}.");
        return marked.Substring(1);
    }

    private void WriteCall(string type, string name, string[] parameters, Location use)
    {
        if (LibraryCSharp.Split(name) is not var (library, method))
        {
            return;
        }

        string declared = string.Join(", ", parameters);
        string arguments = declared.Replace($"{PublicTypes.Term} ", "").Replace("string word", "word");
        string caller = $"__Call{CSharpText.Number(methods.Count)}";
        code.Heading($"{use}: {use.Excerpt}");
        code.Line($"private partial {type} {CSharpNames.Identifier(name)}({declared}) =>");
        code.Continuation($"{ClassOf(library)}.{caller}({arguments});");
        methods.Add((library, Write));

        void Write()
        {
            code.BlankLine();
            code.Line($"internal static {type} {caller}({declared}) =>");
            code.ContinuationAt(use, $"{CSharpNames.Identifier(method)}({arguments});");
        }
    }
}
