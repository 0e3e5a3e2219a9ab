using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Which categories have which features: those written on them, the head features of their heads, and those that a
/// restriction on these gives a value. The conventions touch no other, so a category pays only for the features that
/// concern it.
/// </summary>
internal sealed class Bearers
{
    private readonly Declarations declarations;
    private readonly ILookup<string, string> mothersByHead;
    private readonly ILookup<string, RestrictionStatement> restrictionsByPremise;
    private readonly HashSet<Borne> borne;

    public Bearers(IReadOnlyList<Statement> statements, Declarations declarations)
    {
        this.declarations = declarations;
        mothersByHead = statements
            .OfType<Rule>()
            .SelectMany(HeadsAndMother)
            .Distinct()
            .ToLookup(pair => pair.Head, pair => pair.Mother);
        restrictionsByPremise = statements
            .OfType<RestrictionStatement>()
            .SelectMany(restriction => restriction.If.Select(feature => (feature.Name, Restriction: restriction)))
            .ToLookup(pair => pair.Name, pair => pair.Restriction);
        borne = Graph.Reach(statements.SelectMany(WrittenIn), ImpliedBy);
    }

    public bool Has(SymbolUse use, string feature) => use.IsCategory && borne.Contains(new(use.Name, feature));

    private static IEnumerable<(string Head, string Mother)> HeadsAndMother(Rule rule) =>
        rule
            .Daughters.Where(HeadFeatures.HeadTestOf(rule))
            .Where(head => head.Symbol.IsCategory)
            .Select(head => (head.Symbol.Name, rule.Mother.Name));

    private static IEnumerable<Borne> WrittenIn(Statement statement)
    {
        if (statement is DefaultStatement { Category: { } category } defaults)
        {
            return defaults.Values.Select(feature => new Borne(category.Text, feature.Name));
        }

        return statement
            .SymbolUses()
            .SelectMany(use => use.Features.Select(feature => new Borne(use.Name, feature.Name)));
    }

    private IEnumerable<Borne> ImpliedBy(Borne known)
    {
        if (declarations.Head.Contains(known.Feature))
        {
            foreach (string mother in mothersByHead[known.Category])
            {
                yield return known with
                {
                    Category = mother,
                };
            }
        }

        var restrictions = restrictionsByPremise[known.Feature]
            .Where(restriction => restriction.AppliesTo(known.Category));
        foreach (var consequence in restrictions.SelectMany(restriction => restriction.Then ?? []))
        {
            yield return known with
            {
                Feature = consequence.Name,
            };
        }
    }

    /// <summary>The fact that a category has a feature.</summary>
    private readonly record struct Borne(string Category, string Feature);
}
