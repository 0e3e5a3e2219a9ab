using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>Names the generated categories and adds their rules. Statements that need the same rules share one category, and so its chart entries.</summary>
internal sealed class ConjunctCategories(List<Statement> statements)
{
    private readonly HashSet<string> taken =
    [
        .. statements
            .OfType<Rule>()
            .SelectMany(rule => rule.Uses)
            .Concat(statements.OfType<CoordinateStatement>().Select(s => s.Mother))
            .Select(use => use.Name),
    ];
    private readonly Dictionary<string, string> names = [];

    public Code? TypeOf(string category) =>
        statements
            .OfType<TypeStatement>()
            .FirstOrDefault(typed => typed.Categories.Any(name => name.Text == category))
            ?.Type;

    /// <summary>What a builder's list holds: the one C# type of the conjuncts, or the mother's if they have several. Null if one has none.</summary>
    public Code? TypeOfConjuncts(CoordinateStatement statement)
    {
        var types = statement.Conjuncts.Select(conjunct => TypeOf(conjunct.Name)).ToList();
        return statement.Builder is null || types.Contains(null) ? null
            : types.TrueForAll(type => type!.Text == types[0]!.Text) ? types[0]
            : TypeOf(statement.Mother.Name);
    }

    /// <summary>Gives a use of the category, with the shared variables as its arguments.</summary>
    public SymbolUse Define(
        CoordinateStatement statement,
        ConjunctRole role,
        IEnumerable<Variable> shared,
        Func<SymbolUse, IEnumerable<Rule>> write
    )
    {
        List<Term> arguments = [.. shared.GroupBy(variable => variable.Name).Select(uses => uses.First())];
        string stem =
            statement.Mother.Name
            + role switch
            {
                ConjunctRole.Middle => "_item",
                ConjunctRole.Last => "_conj",
                ConjunctRole.Gapped => "_gapped",
                _ => "_gap",
            };
        var use = new SymbolUse(
            SymbolKind.Category,
            stem,
            arguments.Count == 0 ? null : arguments,
            [],
            statement.Mother.Location
        );
        var row = new ConjunctRow(
            role,
            role == ConjunctRole.Gap ? default : statement.Level,
            (short)(role == ConjunctRole.Last && statement.Conjunction is not null ? 1 : 0)
        );
        var type = role is ConjunctRole.Middle or ConjunctRole.Last ? TypeOfConjuncts(statement) : null;
        string key =
            $"{row} {SyntaxText.Of(use)} {type?.Text} "
            + string.Join(
                ".",
                write(use).Select(rule => Spell(rule.Body) + (rule.Target is { } target ? SyntaxText.Of(target) : ""))
            );
        if (names.TryGetValue(key, out string? name))
        {
            return use with { Name = name };
        }

        name = stem;
        for (int number = 2; !taken.Add(name); number++)
        {
            name = stem + number;
        }

        use = use with { Name = names[key] = name };
        statements.Add(new ConjunctCategory(name, row, statement.Location));
        statements.AddRange(
            type is null ? [] : [new TypeStatement([new(name, statement.Location)], type, statement.Location)]
        );

        // The rules of one statement have one place, so their origins tell them apart.
        statements.AddRange(
            write(use).Select((rule, i) => rule with { Origin = $"{rule.Origin}, as rule {i + 1} of {name}" })
        );
        return use;
    }

    private static string Spell(Element element) =>
        element is Daughter or Condition
            ? SyntaxText.Of(element)
            : $"{element.GetType().Name}{element is Repetition { AtLeastOnce: true }}({string.Join(", ", element.Parts.Select(Spell))})";
}
