using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// The foot feature principle for one feature. A rule that does not write it on its mother becomes two: in one no
/// daughter has it, and in the other exactly one has and passes it up. No phrase fits both, so no analysis is
/// doubled. Absence is the value <c>false</c>.
/// </summary>
internal sealed class FootFeature
{
    private readonly string name;

    /// <summary>The rules that write it on their mother as present.</summary>
    private readonly List<Rule> sources;

    /// <summary>The categories that can have it.</summary>
    private readonly HashSet<string> carriers;

    /// <summary>The carriers, and the categories on which it is written.</summary>
    private readonly HashSet<string> bearers;

    /// <summary>The constant that it is whenever it is present, if there is one, which spares a condition.</summary>
    private readonly Term? onlyValue;

    public FootFeature(string name, IReadOnlyList<Statement> statements)
    {
        this.name = name;
        var rules = statements.OfType<Rule>().ToList();
        sources = rules.FindAll(rule => rule.Mother.ValueOf(name) is { } value && !value.Is(Absent(rule.Location)));

        var mothersByDaughter = rules
            .SelectMany(PathsUp)
            .Distinct()
            .ToLookup(path => path.Daughter, path => path.Mother);
        carriers = Graph.Reach(sources.Select(rule => rule.Mother.Name), category => mothersByDaughter[category]);

        var uses = statements
            .Where(statement => statement is Rule or StartStatement)
            .SelectMany(statement => statement.SymbolUses());
        bearers = [.. carriers, .. uses.Where(use => use.Writes(name)).Select(use => use.Name)];

        var values = sources.Where(BringsOwnValue).Select(rule => rule.Mother.ValueOf(name)).OfType<Term>().ToList();
        if (values.Count > 0 && values.TrueForAll(value => value.Is(values[0])))
        {
            onlyValue = values[0];
        }
    }

    /// <summary>
    /// Warns of a mother whose value is a variable that nothing binds, since that unifies with absence.
    /// </summary>
    public void CheckSources(DiagnosticBag diagnostics)
    {
        foreach (var rule in sources)
        {
            if (
                rule.Mother.ValueOf(name) is Variable value
                && !Variable.AllIn(rule.Body.AllTerms()).Any(value.IsSameVariable)
            )
            {
                diagnostics.Report(
                    Descriptors.UnboundFoot,
                    value.Location,
                    $"No daughter binds this value of the foot feature '{name}', "
                        + "so the phrase passes for one without it. "
                        + $"Write a constant, or wrap the variable, as in {name}={rule.Mother.Name}(X)."
                );
            }
        }
    }

    /// <summary>Makes the feature absent on a category that could have it and does not say.</summary>
    public SymbolUse Close(SymbolUse use, Location location) => IsOpenOn(use) ? use.With(name, Absent(location)) : use;

    public IEnumerable<Rule> Thread(Rule rule)
    {
        var mother = rule.Mother;
        if (!mother.Writes(name) && bearers.Contains(mother.Name))
        {
            mother = mother.With(name, Absent(mother.Location));
        }

        yield return rule with
        {
            Mother = mother,
            Body = CloseDaughters(rule.Body),
        };
        if (!rule.Mother.Writes(name) && rule.Daughters.Any(IsOpenOn))
        {
            yield return PassUp(rule);
        }
    }

    private static Constant Absent(Location location) => Constant.Truth(false, location);

    /// <summary>The rule in which exactly one daughter has the feature, and the mother takes its value.</summary>
    private Rule PassUp(Rule rule)
    {
        var value = onlyValue ?? new FreshVariables(rule).Next(name, rule.Location);
        var choices = rule.Body.Choose(rule.IsOrdered, IsOpenOn, daughter => daughter.With(name, value));
        var body = BodyRewriting.AnyOf([.. choices.Select(chosen => CloseDaughters(chosen.Body))]);
        if (value is not Constant)
        {
            var isPresent = Goal.BuiltIn("\\=", [value, Absent(rule.Location)], rule.Location);
            body = body.Then(new Condition(Number: null, [isPresent], rule.Location));
        }

        return rule with
        {
            Mother = rule.Mother.With(name, value),
            Body = body,
            Origin = $"foot feature {name} on {rule.Origin ?? rule.Location.ToString()}",
        };
    }

    private Element CloseDaughters(Element body) =>
        body.MapDaughters(daughter => daughter with { Symbol = Close(daughter.Symbol, daughter.Location) });

    private bool IsOpenOn(Daughter daughter) => IsOpenOn(daughter.Symbol);

    private bool IsOpenOn(SymbolUse use) => use.IsCategory && carriers.Contains(use.Name) && !use.Writes(name);

    /// <summary>The feature can pass from a daughter to its mother where the rule writes it on neither.</summary>
    private IEnumerable<(string Daughter, string Mother)> PathsUp(Rule rule)
    {
        if (rule.Mother.Writes(name))
        {
            return [];
        }

        var silent = rule.Daughters.Where(daughter => daughter.Symbol.IsCategory && !daughter.Symbol.Writes(name));
        return silent.Select(daughter => (daughter.Symbol.Name, rule.Mother.Name));
    }

    /// <summary>A rule that only hands on what a daughter has brings no value of its own.</summary>
    private bool BringsOwnValue(Rule source) =>
        !source.Daughters.Any(daughter => daughter.Symbol.ValueOf(name).IsSameVariable(source.Mother.ValueOf(name)));
}
