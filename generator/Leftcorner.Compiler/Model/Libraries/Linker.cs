using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>
/// Makes one list of statements from a grammar and its libraries. What the grammar takes from a library has the name
/// that the grammar knows it by. All else of a library has the library's name before its own, as in
/// <c>Acme.Units.digit</c>, which no rule can write. So nothing merges, and later stages see an ordinary grammar.
/// </summary>
internal sealed class Linker
{
    private readonly Dictionary<Module, ModuleScope> scopes = [];
    private readonly Dictionary<Definition, string> takenNames = [];
    private readonly Module root;

    /// <summary>The costs and weights set so far. A parser has one of each, and the includer's win.</summary>
    private readonly HashSet<object> settled = [];

    private Linker(IReadOnlyList<Module> modules, DiagnosticBag diagnostics)
    {
        root = modules[modules.Count - 1];
        foreach (var module in modules)
        {
            scopes.Add(module, new(module, scopes, diagnostics));
            new LibraryChecks(scopes[module], diagnostics).Run(isIncluded: module != root);
        }

        foreach (var (name, meaning) in scopes[root].Imported.Where(taken => !takenNames.ContainsKey(taken.Meaning)))
        {
            takenNames.Add(meaning, name);
        }
    }

    /// <summary>The grammar's statements come first, and each library's before those of the ones it includes.</summary>
    public static IReadOnlyList<Statement> Link(IReadOnlyList<Module> modules, DiagnosticBag diagnostics)
    {
        if (
            modules is [var only]
            && !only.Statements.Any(statement => statement is LibraryStatement or ExportStatement)
        )
        {
            return only.Statements;
        }

        var linker = new Linker(modules, diagnostics);
        return [.. modules.Reverse().SelectMany(linker.StatementsOf)];
    }

    /// <summary>Whether a statement is about a whole parser, and so serves only a library's own parser.</summary>
    private static bool StaysBehind(Statement statement) =>
        statement
            is StartStatement
                or TestStatement
                or SettingStatement
                or LooseStatement
                or IgnoreStatement
                or RelaxStatement
                or LibraryStatement
                or ExportStatement;

    private static object? SettingOf(Statement statement) =>
        statement switch
        {
            FrameCostStatement cost => cost.Kind,
            CoordinationWeight weight => weight.Preference,
            _ => null,
        };

    /// <summary>A library that only hands on what others offer has no first rule to start its own parser.</summary>
    private static StartStatement? ImpliedStartOf(Module module)
    {
        if (module.Statements.Any(statement => statement is Rule or StartStatement))
        {
            return null;
        }

        var offered = module.Statements.OfType<ExportStatement>().SelectMany(export => export.Names);
        return offered.FirstOrDefault(name => Module.MarkOf(name.Text).Length == 0) is var (category, place)
            ? new(new(SymbolKind.Category, category, Arguments: null, Features: [], place), place)
            : null;
    }

    private List<Statement> StatementsOf(Module module)
    {
        var statements = module.Statements.AsEnumerable();
        if (module != root)
        {
            statements = statements
                .Where(statement => !StaysBehind(statement) && !IsSettled(statement))
                .Select(statement => statement with { Library = module.Name });
        }
        else if (ImpliedStartOf(module) is { } start)
        {
            statements = statements.Append(start);
        }

        if (module.Name is not null)
        {
            statements = statements.Select(new LibraryCSharp(module.Name, module.Statements).Apply);
        }

        var scope = scopes[module];
        var linked = statements.Select(new Renaming(scope, NameOf).Apply).ToList();
        settled.UnionWith(linked.Select(SettingOf).OfType<object>());
        return [.. linked, .. scope.Faults];
    }

    private bool IsSettled(Statement statement) => SettingOf(statement) is { } setting && settled.Contains(setting);

    private string NameOf(Definition definition)
    {
        var (owner, name) = definition;
        if (owner == root)
        {
            return name;
        }

        if (takenNames.TryGetValue(definition, out string? taken))
        {
            return taken;
        }

        // A built-in open word is shared, unless the grammar gives its name another meaning.
        if (NameResolver.IsBuiltIn(name) && !scopes[owner].Has(name) && !scopes[root].Has(name))
        {
            return name;
        }

        string mark = Module.MarkOf(name);
        return $"{mark}{owner.Name}.{name.Substring(mark.Length)}";
    }
}
