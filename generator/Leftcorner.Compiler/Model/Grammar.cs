using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.References;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>A grammar's lowered statements, with every name resolved to a symbol.</summary>
internal sealed class Grammar
{
    /// <summary>
    /// The feature that holds a nested category's name, where records with and without one must unify.
    /// </summary>
    public const string TypeFeature = "*type*";

    private readonly SymbolTable symbols;

    public Grammar(
        IReadOnlyList<Statement> written,
        IReadOnlyList<Statement> lowered,
        BrokenStatements broken,
        DiagnosticBag diagnostics
    )
    {
        Statements = lowered;
        Broken = broken;
        Rules = [.. lowered.OfType<Rule>()];
        Orders = [.. lowered.OfType<OrderStatement>()];
        LibraryName = lowered.OfType<LibraryStatement>().FirstOrDefault()?.Name.Text;

        var settings = new Settings(lowered, diagnostics);
        Case = settings.FindCaseRule();
        DecimalMark = settings.FindDecimalMark();
        Matching = settings.FindMatching();
        JoinsWords = Rules.Any(rule => rule.Body.DescendantsAndSelf().Any(part => part.IsJoin));
        Start = settings.FindStart();
        Relaxations = settings.FindRelaxationCosts();
        MissingCost = settings.FindMissingCost();
        ContextType = settings.FindContextType();

        References = new(written, Case);
        symbols = new(Case, References);
        new NameResolver(symbols, broken, diagnostics).Resolve(lowered, Start);

        // The scanner tries open words in this order, and must have tried all others before it calls a word unknown.
        OpenWords = [.. symbols.OpenWords.OrderBy(open => open.Kind == OpenWordKind.Unknown)];
        Symbols = [.. Categories, .. Terminals, .. OpenWords];
        for (int i = 0; i < Symbols.Count; i++)
        {
            Symbols[i].Index = i;
        }

        Layouts = new(this, diagnostics);
        Classes = new(this);
        Derivability = new(this);
        EmptyCategories = Derivability.From(isGiven: _ => false);
        InsidePlaceholders = FindInsidePlaceholders();
    }

    public IReadOnlyList<Statement> Statements { get; }

    public IReadOnlyList<Rule> Rules { get; }

    public IReadOnlyList<OrderStatement> Orders { get; }

    /// <summary>The grammar's name as a library, or null if it is none.</summary>
    public string? LibraryName { get; }

    /// <summary>The names that it offers as a library.</summary>
    public IEnumerable<string> Offered =>
        Statements.OfType<ExportStatement>().SelectMany(export => export.Names).Select(name => name.Text);

    public BrokenStatements Broken { get; }

    public ReferenceIndex References { get; }

    /// <summary>Whether the parser gets a C# node type for each category.</summary>
    public bool HasTypedNodes => Rules.Any(rule => rule.Conventions.WantsTypedNodes);

    public SymbolUse Start { get; }

    public CaseRule Case { get; }

    public char DecimalMark { get; }

    /// <summary>The traits that say how loosely text is matched.</summary>
    public GrammarTraits Matching { get; }

    /// <summary>Whether some rule has a <c>&amp;</c> between its daughters.</summary>
    public bool JoinsWords { get; }

    public RelaxationCosts Relaxations { get; }

    public double? MissingCost { get; }

    /// <summary>The C# type of the object that each call gives to goals and builders, if there is one.</summary>
    public Code? ContextType { get; }

    public List<Category> Categories => symbols.Categories;

    public List<Terminal> Terminals => symbols.Terminals;

    public IReadOnlyList<OpenWord> OpenWords { get; }

    /// <summary>The categories, the terminals and the open words, in the order of their numbers.</summary>
    public IReadOnlyList<Symbol> Symbols { get; }

    public Layouts Layouts { get; }

    public WordClasses Classes { get; }

    public Derivability Derivability { get; }

    /// <summary>The categories that can be empty, if their values allow.</summary>
    public HashSet<Symbol> EmptyCategories { get; }

    /// <summary>The placeholders, and the categories that a sentence has only inside one.</summary>
    public HashSet<Category> InsidePlaceholders { get; }

    public Symbol this[SymbolUse use] => symbols[use];

    public Category? FindCategory(string name) => symbols.FindCategory(name);

    /// <summary>The categories among the daughters of a category's rules.</summary>
    public IEnumerable<Category> CategoriesBelow(Category mother) =>
        mother.Rules.SelectMany(rule => rule.Daughters).Select(daughter => this[daughter.Symbol]).OfType<Category>();

    /// <summary>The form in which a word is compared.</summary>
    public string KeyOf(string word) => symbols.KeyOf(word);

    private HashSet<Category> FindInsidePlaceholders()
    {
        var start = FindCategory(Start.Name);
        bool Hides(Category category) => category.IsPlaceholder && category != start;

        var inside = Graph.Reach(Categories.Where(Hides), CategoriesBelow);
        if (inside.Count > 0 && start is not null)
        {
            inside.ExceptWith(Graph.Reach([start], mother => CategoriesBelow(mother).Where(below => !Hides(below))));
        }

        return inside;
    }
}
