using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.References;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>One symbol for each name, in the order in which the names were first met.</summary>
internal sealed class SymbolTable(CaseRule caseRule, ReferenceIndex references)
{
    private readonly TextPieces pieces = new();
    private readonly Dictionary<string, Category> categories = [];
    private readonly Dictionary<string, Terminal> terminalsByKey = [];
    private readonly Dictionary<string, Terminal> terminalsBySpelling = [];
    private readonly Dictionary<string, OpenWord> openWords = [];

    public List<Category> Categories { get; } = [];

    public List<Terminal> Terminals { get; } = [];

    public IEnumerable<OpenWord> OpenWords => openWords.Values;

    public Symbol this[SymbolUse use] =>
        use.Kind switch
        {
            SymbolKind.Category => categories[use.Name],
            SymbolKind.Word => terminalsBySpelling[use.Name],
            _ => openWords[use.Name],
        };

    public Category? FindCategory(string name) => categories.TryGetValue(name, out var category) ? category : null;

    public bool HasOpenWord(string name) => openWords.ContainsKey(name);

    public string KeyOf(string word) => pieces.KeyOf(word, caseRule);

    public Category GetOrAddCategory(string name, Location location)
    {
        if (FindCategory(name) is { } known)
        {
            return known;
        }

        if (Categories.Count == CompilerLimits.Categories)
        {
            throw new LimitException(
                location,
                nameof(CompilerLimits.Categories),
                CompilerLimits.Categories,
                "The grammar has too many categories",
                "Let words share categories, and tell them apart by values."
            );
        }

        var category = new Category(name, location, references);
        categories.Add(name, category);
        Categories.Add(category);
        return category;
    }

    public Terminal GetOrAddTerminal(string spelling)
    {
        if (terminalsBySpelling.TryGetValue(spelling, out var terminal))
        {
            return terminal;
        }

        string key = KeyOf(spelling);
        if (!terminalsByKey.TryGetValue(key, out terminal))
        {
            terminal = new(spelling.Trim(), key, references);
            terminalsByKey.Add(key, terminal);
            Terminals.Add(terminal);
        }

        terminalsBySpelling.Add(spelling, terminal);
        return terminal;
    }

    public void AddOpenWord(string name, OpenWordKind kind, OpenWordStatement? declaration) =>
        openWords.Add(name, new(name, kind, declaration, references));

    /// <summary>No rule can write the key of a placeholder's open word.</summary>
    public void AddPlaceholder(Category category, string label)
    {
        category.IsPlaceholder = true;
        openWords.Add(
            $"<{category.Name}>",
            new("$" + label, OpenWordKind.Placeholder, declaration: null, references) { StandsFor = category }
        );
    }
}
