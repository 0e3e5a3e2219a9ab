using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// Reads a grammar and the libraries that it includes, depth first. A library is read once however many include it,
/// and none may lead back to itself.
/// </summary>
internal sealed class ModuleLoader(GrammarLoader loader, KnownLibraries known, DiagnosticBag diagnostics)
{
    private const int MostLibrariesListed = 20;

    private readonly Lazy<ILookup<string, GrammarLibrary>> byName = new(() =>
        known.All.ToLookup(library => library.Name)
    );

    private readonly List<Module> finished = [];

    /// <summary>The names of the modules that are being read, each included by the one before.</summary>
    private readonly List<string?> unfinished = [];

    /// <summary>The language of the grammar itself, which serves a library that names none.</summary>
    private SettingStatement? grammarLanguage;

    /// <summary>Each module comes after those that it includes, so the grammar itself is the last.</summary>
    public IReadOnlyList<Module> Load(IReadOnlyList<SourceFile> files)
    {
        LoadModule(files, knownName: null);
        return finished;
    }

    private Module LoadModule(IReadOnlyList<SourceFile> files, string? knownName)
    {
        var statements = loader.Load(files);

        // A file that is included by its path is only text, and does not make its includer a library.
        bool IsOwn(Statement statement) => files.Contains(statement.Location.File);
        statements.RemoveAll(statement => statement is LibraryStatement && !IsOwn(statement));
        string? name = knownName ?? statements.OfType<LibraryStatement>().FirstOrDefault()?.Name.Text;
        if (name is null)
        {
            statements.RemoveAll(statement => statement is ExportStatement && !IsOwn(statement));
        }

        bool isGrammar = unfinished.Count == 0;
        var language = NumberImports.LanguageOf(statements) ?? grammarLanguage;
        if (isGrammar)
        {
            grammarLanguage = language;
        }

        unfinished.Add(name);
        List<Import> imports = [];
        for (int i = 0; i < statements.Count; i++)
        {
            if (statements[i] is not ImportStatement import)
            {
                continue;
            }

            statements[i] = Follow(import, imports, wantsShipped: ShippedLibraries.Owns(import.Location.File));
        }

        var module = new Module(name, statements, imports);
        if (NumberImports.For(module, language, diagnostics) is { } implied)
        {
            statements.Add(implied is ImportStatement numbers ? Follow(numbers, imports, wantsShipped: true) : implied);
        }

        if (isGrammar && finished.Exists(SpellsNumbers) && NumberImports.DecimalMarkOf(language) is { } decimalMark)
        {
            statements.Add(decimalMark);
        }

        unfinished.RemoveAt(unfinished.Count - 1);
        finished.Add(module);
        return module;
    }

    private static bool SpellsNumbers(Module module) =>
        module.IsShipped && module.Name!.StartsWith(NumberLanguage.LibraryPrefix, StringComparison.Ordinal);

    /// <summary>Adds a library to a module's imports. If there is none, the statement is a broken one.</summary>
    private Statement Follow(ImportStatement import, List<Import> imports, bool wantsShipped)
    {
        if (Load(import.Name, wantsShipped) is not { } library)
        {
            return new BrokenStatement(import.Location) { HidesNames = true };
        }

        imports.Add(new(import, library));
        return import;
    }

    /// <summary>The library that a name means, or null after an error.</summary>
    private Module? Load(Word name, bool wantsShipped)
    {
        if (finished.Find(module => module.Name == name.Text) is { } loaded)
        {
            return loaded;
        }

        if (unfinished.Contains(name.Text))
        {
            var cycle = unfinished.Skip(unfinished.IndexOf(name.Text)).Append(name.Text);
            diagnostics.Report(
                Descriptors.BadLibrary,
                name.Location,
                $"A library cannot include itself, but {string.Join(" includes ", cycle)}. "
                    + "Move what they share to a library of its own."
            );
            return null;
        }

        if (unfinished.Count > CompilerLimits.Nesting)
        {
            throw LimitException.OfNesting(name.Location, "Libraries include each other too deeply", "Join some.");
        }

        var library = wantsShipped ? ShippedLibraries.Find(name.Text) : Find(name);
        return library is null ? null : LoadModule(library.Files, library.Name);
    }

    /// <summary>A library of the user's stands in for a shipped one of its name.</summary>
    private GrammarLibrary? Find(Word name)
    {
        var found = byName.Value[name.Text].ToList();
        if (found.Count == 0 && ShippedLibraries.Find(name.Text) is { } shipped)
        {
            return shipped;
        }

        if (found.Count == 1)
        {
            return found[0];
        }

        if (found.Count == 0)
        {
            diagnostics.Report(Descriptors.MissingInclude, name.Location, DescribeMissing(name.Text));
            return null;
        }

        string paths = Wording.List(found.Select(library => library.Files[0].Path));
        diagnostics.Report(
            Descriptors.ConflictingStatements,
            name.Location,
            $"Several libraries are called '{name.Text}': {paths}. Remove or rename all but one."
        );
        return null;
    }

    private string DescribeMissing(string name)
    {
        string missing = $"There is no library '{name}'.";
        if (GrammarFiles.IsGrammar(name))
        {
            return $"{missing} A file's name takes quotes, as in: include \"{name}\".";
        }

        var names = byName.Value.Select(same => same.Key).OrderBy(each => each, StringComparer.Ordinal).ToList();
        string more = names.Count > MostLibrariesListed ? ", among others" : "";
        string listed =
            names.Count == 0
                ? "None is known."
                : $"The known ones are {Wording.List(names.Take(MostLibrariesListed))}{more}.";
        string advice = Wording.Suggest(name, names.Concat(ShippedLibraries.Names), known.Advice);
        return $"{missing} {listed}{advice}".TrimEnd();
    }
}
