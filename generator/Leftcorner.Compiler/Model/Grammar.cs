using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>A grammar's statements, with every name resolved to a symbol.</summary>
internal sealed class Grammar
{
    /// <summary>The feature that holds a nested category's name, where records with and without one must unify.</summary>
    public const string TypeFeature = "*type*";

    private static readonly (string Name, OpenWordKind Kind)[] BuiltIn =
    [
        ("$number", OpenWordKind.Number),
        ("$integer", OpenWordKind.Integer),
        ("$word", OpenWordKind.Word),
        ("$text", OpenWordKind.Text),
        ("$unknown", OpenWordKind.Unknown),
    ];

    private readonly DiagnosticBag diagnostics;
    private readonly TextPieces pieces = new();
    private readonly Dictionary<string, Category> categories = [];
    private readonly Dictionary<string, Terminal> terminalsByKey = [],
        terminalsBySpelling = [];
    private readonly Dictionary<string, OpenWord> openWords = [];

    public Grammar(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        (Statements, this.diagnostics) = (statements, diagnostics);
        Rules = [.. statements.OfType<Rule>()];
        Orders = [.. statements.OfType<OrderStatement>()];
        Case =
            Setting("case") == "sensitive" ? CaseRule.Sensitive
            : Setting("language")?.Split('-', '_')[0].ToLowerInvariant() is "tr" or "tur" or "az" or "aze"
                ? CaseRule.Turkic
            : CaseRule.Ignore;
        DecimalMark = Setting("decimal")?[0] ?? '.';
        Start = Single(statements.OfType<StartStatement>(), s => SyntaxText.Of(s.Category))?.Category
            ?? Rules[0].Mother with
            {
                Arguments = null,
                Features = [],
            };
        Relaxations = new(
            Cost("value", 1),
            Cost("condition", 1),
            Cost("order", 1),
            Cost("extra", 1.5),
            Cost("unknown", 1.25),
            Cost("spelling", 0.5),
            Cost("fragment", 5)
        );
        Define();
        foreach (var rule in Rules)
        {
            foreach (var daughter in rule.Daughters)
            {
                Resolve(daughter.Symbol, rule.IsNltk);
            }
        }

        foreach (
            var types in statements
                .OfType<TypeStatement>()
                .SelectMany(s => s.Categories.Select(name => s with { Categories = [name] }))
                .GroupBy(s => s.Categories[0].Text)
        )
        {
            Resolve(new(SymbolKind.Category, types.Key, null, [], types.First().Categories[0].Location), isNltk: false);
            categories[types.Key].Type = Single(types, s => s.Type.Text)!.Type;
        }

        Resolve(Start, Rules[0].IsNltk);
        foreach (var term in Orders.SelectMany(order => order.Terms).OfType<Daughter>())
        {
            Resolve(term.Symbol, isNltk: false);
        }

        foreach (var word in statements.OfType<IgnoreStatement>().SelectMany(ignore => ignore.Words))
        {
            TerminalOf(word.Text).IsIgnored = true;
        }

        // The scanner tries open words in this order, and must have tried all others before it calls a word unknown.
        OpenWords = [.. openWords.Values.OrderBy(open => open.Kind == OpenWordKind.Unknown)];
        Symbols = [.. Categories, .. Terminals, .. OpenWords];
        for (int i = 0; i < Symbols.Count; i++)
        {
            Symbols[i].Index = i;
        }

        (Layouts, Classes) = (new(this, diagnostics), new(this));
    }

    public IReadOnlyList<Statement> Statements { get; }

    public IReadOnlyList<Rule> Rules { get; }

    public IReadOnlyList<OrderStatement> Orders { get; }

    /// <summary>Whether the parser gets a C# node type for each category.</summary>
    public bool HasTypedNodes => Rules.Any(rule => !rule.IsNltk);

    public SymbolUse Start { get; }

    public CaseRule Case { get; }

    public char DecimalMark { get; }

    public RelaxationCosts Relaxations { get; }

    public List<Category> Categories { get; } = [];

    public List<Terminal> Terminals { get; } = [];

    public IReadOnlyList<OpenWord> OpenWords { get; }

    public IReadOnlyList<Symbol> Symbols { get; }

    public Layouts Layouts { get; }

    public WordClasses Classes { get; }

    public Symbol this[SymbolUse use] =>
        use.Kind switch
        {
            SymbolKind.Category => categories[use.Name],
            SymbolKind.Word => terminalsBySpelling[use.Name],
            _ => openWords[use.Name],
        };

    public Category? FindCategory(string name) => categories.TryGetValue(name, out var category) ? category : null;

    /// <summary>The form in which a word is compared.</summary>
    public string KeyOf(string word) => pieces.KeyOf(word, Case);

    private void Define()
    {
        foreach (var rule in Rules)
        {
            (FindCategory(rule.Mother.Name) ?? Add(rule.Mother)).Rules.Add(rule);
        }

        foreach (var declarations in Statements.OfType<OpenWordStatement>().GroupBy(open => open.Name))
        {
            var open = Single(declarations, d => d.Location.Excerpt)!;
            openWords[open.Name] = new(open.Name, open.Kind, open);
        }
    }

    private Category Add(SymbolUse use)
    {
        if (Categories.Count == CompilerLimits.Categories)
        {
            throw new LimitException(
                use.Location,
                nameof(CompilerLimits.Categories),
                CompilerLimits.Categories,
                "The grammar has too many categories",
                "Let words share categories, and tell them apart by values."
            );
        }

        Categories.Add(categories[use.Name] = new(use.Name, use.Location));
        return categories[use.Name];
    }

    private void Resolve(SymbolUse use, bool isNltk)
    {
        if (use.Kind == SymbolKind.Word)
        {
            TerminalOf(use.Name);
        }
        else if (use.Kind == SymbolKind.OpenWord && !openWords.ContainsKey(use.Name))
        {
            if (!BuiltIn.Any(open => open.Name == use.Name))
            {
                string advice = Wording.Suggest(
                    use.Name,
                    openWords.Keys.Concat(BuiltIn.Select(open => open.Name)),
                    "Declare it with a 'list', 'pattern' or 'tag' statement."
                );
                diagnostics.Report(
                    Descriptors.UndefinedOpenWord,
                    use.Location,
                    $"The open word '{use.Name}' is not declared.{advice}"
                );
            }

            openWords[use.Name] = new(use.Name, BuiltIn.FirstOrDefault(open => open.Name == use.Name).Kind, null);
        }
        else if (
            use.Kind == SymbolKind.Category
            && FindCategory(use.Name) is var known
            && (known is null || (!isNltk && known.Rules.Count == 0))
        )
        {
            _ = known ?? Add(use);
            var descriptor = isNltk ? Descriptors.UndefinedNltkCategory : Descriptors.UndefinedCategory;
            string advice = diagnostics.IsFull(descriptor)
                ? ""
                : Wording.Suggest(
                    use.Name,
                    Categories.Where(c => c.Rules.Count > 0).Select(c => c.Name),
                    $"Give it a rule, or write \"{use.Name}\" for the word."
                );
            diagnostics.Report(
                descriptor,
                use.Location with
                {
                    Length = Math.Min(use.Location.Length, use.Name.Length),
                },
                $"The category '{use.Name}' has no rule.{advice}"
            );
        }
    }

    private Terminal TerminalOf(string spelling)
    {
        if (!terminalsBySpelling.TryGetValue(spelling, out var terminal))
        {
            string key = KeyOf(spelling);
            if (!terminalsByKey.TryGetValue(key, out terminal))
            {
                Terminals.Add(terminalsByKey[key] = terminal = new(spelling.Trim(), key));
            }

            terminalsBySpelling[spelling] = terminal;
        }

        return terminal;
    }

    /// <summary>NLTK's files are case-sensitive by a statement of no length, which a written one overrides.</summary>
    private string? Setting(string name) =>
        Statements.OfType<SettingStatement>().Where(s => s.Name == name).ToList() is var all
        && Single(all.Where(s => s.Location.Length > 0), s => s.Value) is { } written
            ? written.Value
            : all.FirstOrDefault()?.Value;

    private double Cost(string kind, double otherwise) =>
        Single(Statements.OfType<RelaxStatement>().Where(s => s.Kind == kind), s => s.Cost)?.Cost ?? otherwise;

    /// <summary>The first of some statements that must all say the same.</summary>
    private T? Single<T>(IEnumerable<T> statements, Func<T, object> says)
        where T : Statement
    {
        var first = statements.FirstOrDefault();
        foreach (var other in statements.Where(other => !says(other).Equals(says(first!))))
        {
            diagnostics.Report(
                Descriptors.ConflictingStatements,
                other.Location,
                $"This disagrees with '{first!.Location.Excerpt}' at {first.Location}. Remove one of them."
            );
        }

        return first;
    }
}
