using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks that each class that a rule or class names is declared, and that none contains itself.</summary>
internal static class ClassChecks
{
    public static void Run(Grammar grammar, DiagnosticBag diagnostics)
    {
        var statements = grammar.Statements.OfType<ClassStatement>().ToList();
        HashSet<string> declared = [.. grammar.Classes.Names];
        var members = statements.SelectMany(statement => statement.Members);
        foreach (var test in members.Concat(grammar.Rules.SelectMany(rule => rule.WordTests)))
        {
            if (test.IsClass && !declared.Contains(test.Text) && !grammar.Broken.Mentions(test.Text))
            {
                diagnostics.Report(Descriptors.UndefinedClass, test.Location, DescribeUndefined(test.Text, declared));
            }
        }

        CheckCycles(statements, grammar.Classes, diagnostics);
    }

    public static string DescribeUndefined(string name, IEnumerable<string> declared) =>
        $"There is no class '{name}'."
        + Wording.Suggest(name, declared, $"Declare it, as in: class {name}: word, word.");

    private static void CheckCycles(List<ClassStatement> statements, WordClasses classes, DiagnosticBag diagnostics)
    {
        IEnumerable<string> Subclasses(string key) => classes.MembersOf(key).Where(WordClasses.IsClass);

        HashSet<string> reported = [];
        foreach (var statement in statements.Where(statement => statement.Members.Any(member => member.IsClass)))
        {
            string key = WordClasses.KeyOf(statement.Name.Text);
            if (reported.Contains(key) || Graph.Path(key, key, Subclasses) is not { } cycle)
            {
                continue;
            }

            reported.UnionWith(cycle);
            string chain = string.Join(" contains ", cycle.Select(WordClasses.NameOf));
            diagnostics.Report(
                Descriptors.CircularClass,
                statement.Name.Location,
                $"The class '{statement.Name.Text}' contains itself: {chain}. Remove one of these members."
            );
        }
    }
}
