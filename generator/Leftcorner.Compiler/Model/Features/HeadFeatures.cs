using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The head feature convention: a mother and its head share each head feature, unless the rule writes it on both.</summary>
internal sealed class HeadFeatures(Declarations declarations, Bearers bearers, DiagnosticBag diagnostics)
{
    public Rule Share(Rule rule) =>
        declarations.Head.Where(feature => bearers.Has(rule.Mother, feature)).Aggregate(rule, Share);

    private Rule Share(Rule rule, string feature)
    {
        var (isHead, mothers) = (rule.HeadTest(), rule.Mother.ValueOf(feature));
        bool Shares(Daughter daughter) =>
            isHead(daughter)
            && bearers.Has(daughter.Symbol, feature)
            && (mothers is null || daughter.Symbol.ValueOf(feature) is null);

        var heads = rule.Daughters.Where(Shares).ToList();
        if (heads.Count == 0)
        {
            if (
                mothers is null
                && rule.Origin is null
                && !rule.Daughters.Any(isHead)
                && rule.Daughters.FirstOrDefault(daughter => bearers.Has(daughter.Symbol, feature)) is { } source
            )
            {
                diagnostics.Report(
                    Descriptors.Headless,
                    rule.Location,
                    $"'{rule.Mother.Name}' gets no '{feature}' from this rule, because no daughter is its head. "
                        + $"Mark one, as in ^{source.Symbol.Name}, or write {rule.Mother.Name}[{feature}=_] to leave the value open."
                );
            }

            return rule;
        }

        // A constant or named variable is copied. Anything else may hold a _, which its copies would not share.
        var written = mothers
            ?? (heads.Count == 1 && rule.Body.Without(Shares) is null ? heads[0].Symbol.ValueOf(feature) : null);
        var link = written is Constant or Variable { IsAnonymous: false }
            ? written
            : rule.VariableNames().Fresh(feature, rule.Mother.Location);
        SymbolUse Link(SymbolUse use) =>
            ReferenceEquals(use.ValueOf(feature), link) ? use : use.With(feature, use.ValueOf(feature).And(link));

        return rule with
        {
            Mother = Link(rule.Mother),
            Body = rule.Body.Map(daughter =>
                Shares(daughter) ? daughter with { Symbol = Link(daughter.Symbol) } : daughter
            ),
        };
    }
}
