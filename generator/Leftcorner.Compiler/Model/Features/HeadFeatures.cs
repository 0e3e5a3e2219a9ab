using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// The head feature convention: a mother and its head share each head feature, unless the rule writes it on both. So
/// <c>vp --&gt; ^v, np</c> becomes <c>vp[num=Num] --&gt; ^v[num=Num], np</c>.
/// </summary>
internal sealed class HeadFeatures(Declarations declarations, Bearers bearers, DiagnosticBag diagnostics)
{
    /// <summary>
    /// Says which daughters of a rule are heads: those marked ^, or else those that never have a sister.
    /// </summary>
    public static Func<Daughter, bool> HeadTestOf(Rule rule)
    {
        bool marksHead = rule.Daughters.Any(daughter => daughter.IsHead);
        bool allAreHeads = !marksHead && DaughterNames.Count(rule.Body, _ => true).Most == 1;
        return daughter => allAreHeads || daughter.IsHead;
    }

    public Rule Share(Rule rule) =>
        declarations.Head.Where(feature => bearers.Has(rule.Mother, feature)).Aggregate(rule, Share);

    private static SymbolUse Link(SymbolUse use, string feature, Term link) =>
        ReferenceEquals(use.ValueOf(feature), link) ? use : use.WithAlso(feature, link);

    private Rule Share(Rule rule, string feature)
    {
        var isHead = HeadTestOf(rule);
        bool Shares(Daughter daughter)
        {
            bool isWrittenOnBoth = rule.Mother.Writes(feature) && daughter.Symbol.Writes(feature);
            return isHead(daughter) && bearers.Has(daughter.Symbol, feature) && !isWrittenOnBoth;
        }

        var heads = rule.Daughters.Where(Shares).ToList();
        if (heads.Count == 0)
        {
            if (!rule.IsDerived && !rule.Mother.Writes(feature) && !rule.Daughters.Any(isHead))
            {
                WarnIfLost(rule, feature);
            }

            return rule;
        }

        var written = rule.Mother.ValueOf(feature);
        if (written is null && heads.Count == 1 && rule.Body.AlwaysHas(Shares))
        {
            written = heads[0].Symbol.ValueOf(feature);
        }

        // A constant or named variable is copied. Anything else may hold a _, which its copies would not share.
        var link = written is Constant or Variable { IsAnonymous: false }
            ? written
            : new FreshVariables(rule).Next(feature, rule.Mother.Location);
        Daughter LinkHead(Daughter daughter) =>
            Shares(daughter) ? daughter with { Symbol = Link(daughter.Symbol, feature, link) } : daughter;

        return rule with
        {
            Mother = Link(rule.Mother, feature, link),
            Body = rule.Body.MapDaughters(LinkHead),
        };
    }

    /// <summary>Warns of a rule with no head, if one of its daughters could have given the mother a feature.</summary>
    private void WarnIfLost(Rule rule, string feature)
    {
        if (rule.Daughters.FirstOrDefault(daughter => bearers.Has(daughter.Symbol, feature)) is { } source)
        {
            string mother = rule.Mother.Name;
            diagnostics.Report(
                Descriptors.Headless,
                rule.Location,
                $"'{mother}' gets no '{feature}' from this rule, because no daughter is its head. "
                    + $"Mark one, as in ^{source.Symbol.Name}, "
                    + $"or write {mother}[{feature}=_] to leave the value open."
            );
        }
    }
}
