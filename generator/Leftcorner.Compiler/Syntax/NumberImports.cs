using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// <c>$cardinal</c> and <c>$ordinal</c> are written as open words, but are categories of a shipped library. A module
/// that uses one includes that library without saying so.
/// </summary>
internal static class NumberImports
{
    public const string Cardinal = "$cardinal";
    public const string Ordinal = "$ordinal";

    private const string DefaultLanguage = "en";

    public static SettingStatement? LanguageOf(IEnumerable<Statement> statements) =>
        statements.OfType<SettingStatement>().FirstOrDefault(setting => setting.Name == SettingStatement.Language);

    /// <summary>The include that a module needs, if any. It is a broken statement after an error.</summary>
    /// <param name="module">The module, with the libraries that it includes by name.</param>
    /// <param name="language">Its language, or else that of the grammar that is being compiled.</param>
    /// <param name="diagnostics">Where to report.</param>
    public static Statement? For(Module module, SettingStatement? language, DiagnosticBag diagnostics)
    {
        var names = FirstUses(module).Where(name => !HasOwn(module, name.Text)).ToList();
        if (names is not [var first, ..])
        {
            return null;
        }

        string tag = language?.Value ?? DefaultLanguage;
        if (NumberLanguage.Find(tag) is not { } numbers)
        {
            diagnostics.Report(
                Descriptors.UndefinedOpenWord,
                first.Location,
                $"'{first.Text}' has no words in the language '{tag}'. Write $number for digits, or rules of your own. "
                    + $"It has these languages: {string.Join(", ", NumberLanguage.PlainTags)}."
            );
            return new BrokenStatement(first.Location) { HidesNames = true };
        }

        if (!numbers.SpellsOrdinals && names.Find(name => name.Text == Ordinal) is { } ordinal)
        {
            diagnostics.Report(
                Descriptors.OrdinalsInDigits,
                ordinal.Location,
                $"In the language '{tag}', '{Ordinal}' reads only digits, because CLDR does not spell its ordinals. "
                    + "Add rules for the words that you need."
            );
        }

        var taken = names.Select(name => new ImportedName(name with { Text = name.Text.TrimStart('$') }, name));
        return new ImportStatement(new(numbers.Library, first.Location), [.. taken], first.Location);
    }

    /// <summary>The decimal mark that goes with a language's number words, unless the grammar states another.</summary>
    public static SettingStatement? DecimalMarkOf(SettingStatement? language) =>
        language is not null && NumberLanguage.Find(language.Value) is { } numbers
            ? new(SettingStatement.Decimal, numbers.DecimalMark, language.Location) { IsImplicit = true }
            : null;

    private static IEnumerable<Word> FirstUses(Module module) =>
        module
            .Statements.SelectMany(UsesIn)
            .Where(use => use is { Kind: SymbolKind.OpenWord, Name: Cardinal or Ordinal })
            .GroupBy(use => use.Name, (name, uses) => new Word(name, uses.First().Location));

    private static IEnumerable<SymbolUse> UsesIn(Statement statement) =>
        statement switch
        {
            MetaruleStatement metarule => metarule.Input.Uses.Concat(metarule.Output.Uses),
            CoordinateStatement coordinate => coordinate.Daughters.Select(daughter => daughter.Symbol),
            _ => statement.SymbolUses(),
        };

    /// <summary>Whether a module declares an open word of a name, or takes one from a library.</summary>
    private static bool HasOwn(Module module, string name) =>
        module.Statements.OfType<OpenWordStatement>().Any(open => open.Name == name)
        || module.Imports.SelectMany(NamesTakenBy).Any(taken => taken.Text == name);

    private static IEnumerable<Word> NamesTakenBy(Import import) =>
        import.Statement.Only?.Select(name => name.Local)
        ?? import.Library.Statements.OfType<ExportStatement>().SelectMany(export => export.Names);
}
