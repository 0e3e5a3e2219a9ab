using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Feature specification defaults. A mother gets the default for each of its features that nothing else has given a
/// value, unless a restriction forbids it.
/// </summary>
internal sealed class Defaults
{
    private readonly Bearers bearers;
    private readonly Restrictions restrictions;

    /// <summary>Those for one category come first, and so win.</summary>
    private readonly List<Default> defaults = [];

    public Defaults(
        IEnumerable<Statement> statements,
        Bearers bearers,
        Restrictions restrictions,
        DiagnosticBag diagnostics
    )
    {
        this.bearers = bearers;
        this.restrictions = restrictions;
        var all = statements
            .OfType<DefaultStatement>()
            .OrderBy(statement => statement.Category is null)
            .SelectMany(DefaultsIn);
        foreach (var same in all.GroupBy(given => (given.Category, given.Feature.Name)))
        {
            defaults.Add(same.First());
            var first = same.First().Feature;
            foreach (var other in same.Select(given => given.Feature).Where(other => !other.Value.Is(first.Value)))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    other.Location,
                    $"This disagrees with the default '{first.Location.Excerpt}' at {first.Location}. "
                        + "Remove one of them."
                );
            }
        }
    }

    /// <summary>
    /// Where only some of a rule's heads have a feature, the mother takes its default with the others. So each head
    /// gets a rule of its own.
    /// </summary>
    public IEnumerable<Rule> SplitByHead(Rule rule)
    {
        var isHead = HeadFeatures.HeadTestOf(rule);
        bool OnlySomeHeadsGive(Feature feature)
        {
            bool Gives(Daughter daughter) => isHead(daughter) && bearers.Has(daughter.Symbol, feature.Name);
            return rule.Daughters.Any(Gives) && !rule.Body.AlwaysHas(Gives);
        }

        if (!OpenOn(rule.Mother).Any(OnlySomeHeadsGive))
        {
            return [rule];
        }

        var bodies = rule.Body.Choose(rule.IsOrdered, isHead, head => head).Select(chosen => chosen.Body).ToList();
        if (rule.Body.Without(isHead) is { } headless)
        {
            bodies.Add(headless);
        }

        string origin = rule.Origin ?? $"defaults on {rule.Location}";
        return bodies.Select(body => rule with { Body = body, Origin = origin });
    }

    public Rule Fill(Rule rule)
    {
        var mother = rule.Mother;
        foreach (var feature in OpenOn(rule.Mother))
        {
            // An earlier default, or what that implies, may have given it a value by now.
            if (mother.Writes(feature.Name))
            {
                continue;
            }

            var closure = restrictions.Close(mother.With(feature.Name, feature.Value));
            if (closure.IsLegal)
            {
                mother = closure.Use;
            }
        }

        return rule with
        {
            Mother = mother,
        };
    }

    private static IEnumerable<Default> DefaultsIn(DefaultStatement statement) =>
        statement.Values.Select(feature => new Default(statement.Category?.Text, feature));

    /// <summary>The defaults for the features that a mother has and gives no value.</summary>
    private IEnumerable<Feature> OpenOn(SymbolUse mother) =>
        defaults
            .Where(given => given.Category is null || given.Category == mother.Name)
            .Select(given => given.Feature)
            .Where(feature => bearers.Has(mother, feature.Name) && !mother.Writes(feature.Name));

    /// <summary>A constant for one category, or for all if that is null.</summary>
    private sealed record Default(string? Category, Feature Feature);
}
