using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// The foot feature principle. A rule that does not write a foot feature on its mother becomes two: in one no daughter has it, and in
/// the other exactly one has and passes it up. No phrase fits both, so no analysis is doubled. Absence is the value <c>false</c>.
/// </summary>
internal sealed class FootFeatures
{
    private readonly List<Foot> feet = [];

    public FootFeatures(IReadOnlyList<Statement> statements, Declarations declarations, DiagnosticBag diagnostics)
    {
        List<Rule> rules = [.. statements.OfType<Rule>()];
        foreach (string feature in declarations.Foot)
        {
            var sources = rules
                .Where(rule => rule.Mother.ValueOf(feature) is { } value && !value.Is(Absent(rule.Location)))
                .ToList();
            var mothers = rules
                .Where(rule => rule.Mother.ValueOf(feature) is null)
                .SelectMany(rule =>
                    rule.Daughters.Where(d => d.Symbol.Kind == SymbolKind.Category && d.Symbol.ValueOf(feature) is null)
                        .Select(d => (Daughter: d.Symbol.Name, Mother: rule.Mother.Name))
                )
                .Distinct()
                .ToLookup(pair => pair.Daughter, pair => pair.Mother);
            var carriers = Graph.Reach(sources.Select(rule => rule.Mother.Name), category => mothers[category]);
            var named = rules
                .SelectMany(rule => rule.Uses)
                .Concat(statements.OfType<StartStatement>().Select(start => start.Category))
                .Where(use => use.ValueOf(feature) is not null);

            // A rule that only hands on what a daughter has brings no value of its own.
            var values = sources
                .Where(rule =>
                    !(
                        rule.Mother.ValueOf(feature) is Variable given
                        && rule.Daughters.Any(d =>
                            d.Symbol.ValueOf(feature) is Variable taken && taken.Name == given.Name
                        )
                    )
                )
                .Select(rule => rule.Mother.ValueOf(feature)!)
                .ToList();
            feet.Add(
                new(
                    feature,
                    carriers,
                    [.. carriers, .. named.Select(use => use.Name)],
                    values.Count > 0 && values.TrueForAll(value => value.Is(values[0])) ? values[0] : null
                )
            );

            foreach (
                var rule in sources.Where(rule =>
                    rule.Mother.ValueOf(feature) is Variable value
                    && !(rule with { Mother = rule.Mother with { Arguments = null, Features = [] } })
                        .VariableNames()
                        .Contains(value.Name)
                )
            )
            {
                diagnostics.Report(
                    Descriptors.UnboundFoot,
                    rule.Mother.ValueOf(feature)!.Location,
                    $"No daughter binds this value of the foot feature '{feature}', so the phrase passes for one without it. "
                        + $"Write a constant, or wrap the variable, as in {feature}={rule.Mother.Name}(X)."
                );
            }
        }
    }

    /// <summary>The statements, with a start category that has no foot feature left over unless its statement writes one.</summary>
    public IEnumerable<Statement> WithClosedStart(IReadOnlyList<Statement> statements)
    {
        var first = statements.OfType<Rule>().First().Mother;
        var all =
            feet.Count == 0 || statements.OfType<StartStatement>().Any()
                ? statements
                : statements.Append(new StartStatement(first with { Arguments = null, Features = [] }, first.Location));
        return all.Select(statement =>
            statement is not StartStatement start
                ? statement
                : start with
                {
                    Category = feet.Aggregate(start.Category, (use, foot) =>
                        foot.IsOpenOn(use) ? use.With(foot.Name, Absent(use.Location)) : use
                    ),
                }
        );
    }

    public IEnumerable<Rule> Thread(Rule written)
    {
        List<Rule> rules = [written];
        foreach (var foot in feet)
        {
            rules = [.. rules.SelectMany(rule => Thread(rule, foot))];
            if (rules.Sum(rule => rule.Daughters.Count()) > Rewriting.DerivedRules)
            {
                throw new LimitException(
                    written.Location,
                    nameof(Rewriting.DerivedRules),
                    Rewriting.DerivedRules,
                    "Too many foot features can pass through the daughters of this rule",
                    "Write some as absent on the daughters that never have them, or split the rule."
                );
            }
        }

        return rules;
    }

    private static Constant Absent(Location location) => Constant.Truth(false, location);

    private static IEnumerable<Rule> Thread(Rule rule, Foot foot)
    {
        Element Close(Element body) =>
            body.Map(daughter =>
                foot.IsOpenOn(daughter.Symbol) ? daughter.With(foot.Name, Absent(daughter.Location)) : daughter
            );

        bool writes = rule.Mother.ValueOf(foot.Name) is not null;
        yield return rule with
        {
            Mother =
                writes || !foot.Bearers.Contains(rule.Mother.Name)
                    ? rule.Mother
                    : rule.Mother.With(foot.Name, Absent(rule.Mother.Location)),
            Body = Close(rule.Body),
        };
        if (writes || !rule.Daughters.Any(daughter => foot.IsOpenOn(daughter.Symbol)))
        {
            yield break;
        }

        var value = foot.OnlyValue ?? rule.VariableNames().Fresh(foot.Name, rule.Location);
        var body = Rewriting.AnyOf(
            rule.Body.Choose(
                    rule.IsOrdered,
                    daughter => foot.IsOpenOn(daughter.Symbol),
                    daughter => daughter.With(foot.Name, value)
                )
                .Select(way => Close(way.Body))
        )!;
        yield return rule with
        {
            Mother = rule.Mother.With(foot.Name, value),
            Body =
                value is Constant
                    ? body
                    : body.Then(
                        new Condition(
                            null,
                            [Rewriting.Goal("\\=", value, Absent(rule.Location), rule.Location)],
                            rule.Location
                        )
                    ),
            Origin = $"foot feature {foot.Name} on {rule.Origin ?? rule.Location.ToString()}",
        };
    }

    /// <param name="Name">The feature.</param>
    /// <param name="Carriers">The categories that can have it.</param>
    /// <param name="Bearers">Those, and the ones on which it is written.</param>
    /// <param name="OnlyValue">The constant that it is whenever it is present, which spares a condition.</param>
    private sealed record Foot(string Name, HashSet<string> Carriers, HashSet<string> Bearers, Term? OnlyValue)
    {
        public bool IsOpenOn(SymbolUse use) =>
            use.Kind == SymbolKind.Category && Carriers.Contains(use.Name) && use.ValueOf(Name) is null;
    }
}
