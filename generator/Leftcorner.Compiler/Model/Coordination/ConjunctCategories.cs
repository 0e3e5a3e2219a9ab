using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Names the categories that coordination generates, and adds their rules to the lowered statements. Statements that
/// need the same rules share one category, and so its chart entries.
/// </summary>
internal sealed class ConjunctCategories(List<Statement> lowered)
{
    private static readonly Dictionary<ConjunctRole, string> Suffixes = new()
    {
        [ConjunctRole.Middle] = "_item",
        [ConjunctRole.Last] = "_conj",
        [ConjunctRole.Gapped] = "_gapped",
        [ConjunctRole.Gap] = "_gap",
    };

    private readonly HashSet<string> taken = [.. lowered.SelectMany(SymbolsOf).Select(use => use.Name)];

    /// <summary>The generated names, by a text that says all about the category.</summary>
    private readonly Dictionary<string, string> names = [];

    /// <summary>Whether a name is like those that coordination gives its categories and labels.</summary>
    public static bool CouldGenerate(string name) =>
        ConjunctLabels.All.Contains(name) || Suffixes.Values.Any(name.Contains);

    public Code? TypeOf(string category) =>
        lowered
            .OfType<TypeStatement>()
            .FirstOrDefault(typed => typed.Categories.Any(name => name.Text == category))
            ?.Type;

    /// <summary>
    /// What a builder's list holds: the one C# type of the conjuncts, or the mother's if they have several. Null if
    /// there is no builder, or a conjunct has no type.
    /// </summary>
    public Code? TypeOfConjuncts(CoordinateStatement statement)
    {
        var types = statement.Conjuncts.Select(conjunct => TypeOf(conjunct.Name)).ToList();
        if (statement.Builder is null || types.Contains(null))
        {
            return null;
        }

        bool haveOneType = types.TrueForAll(type => type?.Text == types[0]?.Text);
        return haveOneType ? types[0] : TypeOf(statement.Mother.Name);
    }

    /// <summary>
    /// Finds or makes the category whose rules a function writes for a mother. Gives a use of it, with the variables
    /// that it shares with the rest of the statement as its arguments.
    /// </summary>
    public SymbolUse Define(
        CoordinateStatement statement,
        ConjunctRole role,
        IEnumerable<Variable> shared,
        Func<SymbolUse, IEnumerable<Rule>> writeRules
    )
    {
        List<Term> arguments = [.. shared.GroupBy(variable => variable.Name).Select(uses => uses.First())];
        string stem = statement.Mother.Name + Suffixes[role];
        var use = new SymbolUse(
            SymbolKind.Category,
            stem,
            arguments.Count == 0 ? null : arguments,
            Features: [],
            statement.Mother.Location
        );
        var row = RowOf(statement, role);
        var type = role is ConjunctRole.Middle or ConjunctRole.Last ? TypeOfConjuncts(statement) : null;
        string key = $"{row} {SyntaxText.Of(use)} {type?.Text} {string.Join(".", writeRules(use).Select(KeyOf))}";
        if (names.TryGetValue(key, out string? known))
        {
            return use with { Name = known };
        }

        use = use with { Name = UniqueNames.Claim(stem, taken) };
        names.Add(key, use.Name);
        var place = statement.Location;
        lowered.Add(new ConjunctCategory(use.Name, row, place) { Source = statement });
        if (type is not null)
        {
            lowered.Add(new TypeStatement([new(use.Name, place)], type, place) { Source = statement });
        }

        // The rules of one statement have one place, so their origins tell them apart.
        lowered.AddRange(
            writeRules(use).Select((rule, i) => rule with { Origin = $"{rule.Origin}, as rule {i + 1} of {use.Name}" })
        );
        return use;
    }

    private static IEnumerable<SymbolUse> SymbolsOf(Statement statement) =>
        statement switch
        {
            Rule rule => rule.Uses,
            CoordinateStatement coordinate => [coordinate.Mother],
            _ => [],
        };

    private static ConjunctRow RowOf(CoordinateStatement statement, ConjunctRole role)
    {
        var level = role == ConjunctRole.Gap ? default : statement.Level;
        bool hasConjunction = role == ConjunctRole.Last && statement.Conjunction is not null;
        return new(role, level, Conjunctions: (short)(hasConjunction ? 1 : 0));
    }

    private static string KeyOf(Rule rule) =>
        rule.Target is null ? KeyOf(rule.Body) : KeyOf(rule.Body) + SyntaxText.Of(rule.Target);

    private static string KeyOf(Element element)
    {
        if (element is Daughter or Condition)
        {
            return SyntaxText.Of(element);
        }

        bool atLeastOnce = element is Repetition { AtLeastOnce: true };
        return $"{element.GetType().Name}{atLeastOnce}({string.Join(", ", element.Parts.Select(KeyOf))})";
    }
}
