using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>Checks what a module says as a library, and what it says about the libraries that it includes.</summary>
internal sealed class LibraryChecks(ModuleScope scope, DiagnosticBag diagnostics)
{
    private readonly Module module = scope.Module;

    public void Run(bool isIncluded)
    {
        if (module.Name is null)
        {
            CheckOffersNothing();
        }
        else
        {
            CheckLibrary();
        }

        foreach (var name in module.Statements.SelectMany(CategoriesChangedBy))
        {
            scope.CheckIsOwn(name);
        }

        if (!isIncluded)
        {
            foreach (var import in module.Imports)
            {
                CheckSettings(import);
            }
        }
    }

    private static IEnumerable<Word> CategoriesChangedBy(Statement statement) =>
        statement switch
        {
            TypeStatement typed => typed.Categories,
            DefaultStatement { Category: { } category } => [category],
            RestrictionStatement { Category: { } category } => [category],
            CoordinateStatement { Mother: var mother } => [new(mother.Name, mother.Location)],
            _ => [],
        };

    /// <summary>Whether a setting makes a parser read text otherwise than it would without it.</summary>
    private static bool ChangesReading(SettingStatement setting)
    {
        var alone = new Settings([setting], new DiagnosticBag());
        return !setting.IsImplicit && (alone.FindCaseRule() != CaseRule.Ignore || alone.FindDecimalMark() != '.');
    }

    private void CheckOffersNothing()
    {
        bool mayBeLibrary = module.Statements.Any(statement => statement is BrokenStatement);
        foreach (var export in module.Statements.OfType<ExportStatement>().Where(_ => !mayBeLibrary))
        {
            diagnostics.Report(
                Descriptors.BadLibrary,
                export.Location,
                "Only a library can offer names. Name this one, as in: library Acme.Units."
            );
        }
    }

    private void CheckLibrary()
    {
        var declarations = module.Statements.OfType<LibraryStatement>().ToList();
        Agreement.Check(declarations, declaration => declaration.Name.Text, diagnostics);
        bool mayOffer = module.Statements.Any(statement => statement is ExportStatement or BrokenStatement);
        if (!mayOffer && declarations is [var first, ..])
        {
            string example = module.Statements.OfType<Rule>().FirstOrDefault()?.Mother.Name ?? "length";
            diagnostics.Report(
                Descriptors.BadLibrary,
                first.Location,
                $"The library offers nothing. Name what its includers may use, as in: export {example}."
            );
        }

        foreach (var context in module.Statements.OfType<ContextStatement>())
        {
            diagnostics.Report(
                Descriptors.BadLibrary,
                context.Location,
                "A library cannot have a context, which belongs to the grammar that includes it. "
                    + "Build an object that the includer can resolve with its own."
            );
        }
    }

    /// <summary>One scanner reads the whole text, so a library's words are read by the includer's settings.</summary>
    private void CheckSettings(Import import)
    {
        var written = module.Statements.OfType<SettingStatement>().Where(setting => !setting.IsImplicit);
        HashSet<string> decided = [.. written.Select(setting => setting.Name)];
        foreach (var library in Graph.Reach([import.Library], each => each.Imports.Select(inner => inner.Library)))
        {
            var settings = library.Statements.OfType<SettingStatement>().Where(ChangesReading);
            foreach (var setting in settings.Where(setting => !decided.Contains(setting.Name)))
            {
                diagnostics.Report(
                    Descriptors.LibrarySetting,
                    import.Statement.Location,
                    $"{library.Name} is written for '{setting.Location.Excerpt}', but its words are read by this "
                        + $"grammar's settings. Add that statement here, or a '{setting.Name}' statement of your own."
                );
            }
        }
    }
}
