using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Which categories have which features: those written on them, the head features of their heads, and those that a restriction
/// on these gives a value. The conventions touch no other, so a category pays only for the features that concern it.
/// </summary>
internal sealed class Bearers
{
    private readonly HashSet<(string Category, string Feature)> borne;

    public Bearers(IReadOnlyList<Statement> statements, Declarations declarations)
    {
        List<Rule> rules = [.. statements.OfType<Rule>()];
        var mothers = rules
            .SelectMany(rule =>
                rule.Daughters.Where(rule.HeadTest())
                    .Where(head => head.Symbol.Kind == SymbolKind.Category)
                    .Select(head => (Head: head.Symbol.Name, Mother: rule.Mother.Name))
            )
            .Distinct()
            .ToLookup(pair => pair.Head, pair => pair.Mother);
        var restrictions = statements
            .OfType<RestrictionStatement>()
            .SelectMany(r => r.If.Select(feature => (feature.Name, Restriction: r)))
            .ToLookup(pair => pair.Name, pair => pair.Restriction);
        var written = rules
            .SelectMany(rule => rule.Uses)
            .Concat(statements.OfType<StartStatement>().Select(start => start.Category))
            .Concat(
                statements
                    .OfType<OrderStatement>()
                    .SelectMany(order => order.Terms)
                    .OfType<Daughter>()
                    .Select(term => term.Symbol)
            )
            .SelectMany(use => use.Features.Select(feature => (use.Name, feature.Name)))
            .Concat(
                statements
                    .OfType<DefaultStatement>()
                    .Where(d => d.Category is not null)
                    .SelectMany(d => d.Values.Select(feature => (d.Category!.Text, feature.Name)))
            );
        borne = Graph.Reach<(string Category, string Feature)>(written, has =>
            (declarations.Head.Contains(has.Feature) ? mothers[has.Category] : [])
                .Select(mother => (mother, has.Feature))
                .Concat(
                    restrictions[has.Feature]
                        .Where(r => (r.Category?.Text ?? has.Category) == has.Category)
                        .SelectMany(r => r.Then ?? [])
                        .Select(feature => (has.Category, feature.Name))
                )
        );
    }

    public bool Has(SymbolUse use, string feature) =>
        use.Kind == SymbolKind.Category && borne.Contains((use.Name, feature));
}
