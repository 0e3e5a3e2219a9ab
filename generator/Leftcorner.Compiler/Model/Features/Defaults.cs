using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>Gives a mother the default for each of its features that nothing else has given a value, unless a restriction forbids it.</summary>
internal sealed class Defaults
{
    private readonly Bearers bearers;
    private readonly Restrictions restrictions;

    // Those for one category come first, and so win.
    private readonly List<(string? Category, Feature Feature)> defaults = [];

    public Defaults(
        IEnumerable<Statement> statements,
        Bearers bearers,
        Restrictions restrictions,
        DiagnosticBag diagnostics
    )
    {
        (this.bearers, this.restrictions) = (bearers, restrictions);
        var all = statements
            .OfType<DefaultStatement>()
            .OrderBy(d => d.Category is null)
            .SelectMany(d => d.Values.Select(feature => (Category: d.Category?.Text, Feature: feature)));
        foreach (var same in all.GroupBy(d => (d.Category, d.Feature.Name)))
        {
            var first = same.First().Feature;
            defaults.Add(same.First());
            foreach (var (_, other) in same.Where(other => !other.Feature.Value.Is(first.Value)))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    other.Location,
                    $"This disagrees with the default '{first.Location.Excerpt}' at {first.Location}. Remove one of them."
                );
            }
        }
    }

    /// <summary>Where only some of a rule's heads have a feature, the mother takes its default with the others. So each head gets a rule of its own.</summary>
    public IEnumerable<Rule> SplitByHead(Rule rule)
    {
        var isHead = rule.HeadTest();
        return !OpenOn(rule.Mother)
            .Any(feature => rule.Daughters.Any(Gives(feature)) && rule.Body.Without(Gives(feature)) is not null)
            ? [rule]
            : rule
                .Body.Choose(rule.IsOrdered, isHead, head => head)
                .Select(way => way.Body)
                .Append(rule.Body.Without(isHead))
                .OfType<Element>()
                .Select(body => rule with { Body = body, Origin = rule.Origin ?? $"defaults on {rule.Location}" });

        Func<Daughter, bool> Gives(Feature feature) =>
            daughter => isHead(daughter) && bearers.Has(daughter.Symbol, feature.Name);
    }

    public Rule Fill(Rule rule) =>
        rule with
        {
            Mother = OpenOn(rule.Mother)
                .Aggregate(rule.Mother, (mother, feature) =>
                    mother.ValueOf(feature.Name) is null
                    && restrictions.Close(mother.With(feature.Name, feature.Value)) is (var closed, null)
                        ? closed
                        : mother
                ),
        };

    private IEnumerable<Feature> OpenOn(SymbolUse mother) =>
        defaults
            .Where(d =>
                (d.Category ?? mother.Name) == mother.Name
                && bearers.Has(mother, d.Feature.Name)
                && mother.ValueOf(d.Feature.Name) is null
            )
            .Select(d => d.Feature);
}
