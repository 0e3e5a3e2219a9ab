using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>A category with all that its constants imply, as far as the restriction that they break, if any.</summary>
internal readonly record struct Closure(SymbolUse Use, RestrictionStatement? Broken)
{
    public bool IsLegal => Broken is null;
}

/// <summary>
/// Feature co-occurrence restrictions. Constants are settled here; a mother whose values come from its daughters gets
/// a condition.
/// </summary>
internal sealed class Restrictions(IEnumerable<Statement> statements, DiagnosticBag diagnostics)
{
    private readonly List<RestrictionStatement> restrictions = [.. statements.OfType<RestrictionStatement>()];

    /// <summary>Adds the consequences of a category's constants until there are no more.</summary>
    public Closure Close(SymbolUse use)
    {
        SymbolUse before;
        do
        {
            before = use;
            foreach (var restriction in restrictions)
            {
                if (!Covers(restriction, use) || !restriction.If.All(use.Has))
                {
                    continue;
                }

                if (restriction.Then is null || ContradictsAny(use, restriction.Then))
                {
                    return new(use, restriction);
                }

                use = restriction.Then.Aggregate(use, AddConsequence);
            }
        } while (!ReferenceEquals(before, use));

        return new(use, Broken: null);
    }

    /// <summary>
    /// A written rule that breaks a restriction is a mistake. Of a derived one only the legal part is kept, which is
    /// how restrictions rein in metarules and gaps. Null if no part is legal.
    /// </summary>
    public Rule? Impose(Rule rule)
    {
        if (restrictions.Count == 0 || (!rule.IsDerived && ReportBreach(rule)))
        {
            return rule;
        }

        var mother = Close(rule.Mother);
        if (!mother.IsLegal || rule.Body.Without(daughter => !Close(daughter.Symbol).IsLegal) is not { } legal)
        {
            return null;
        }

        var body = legal.MapDaughters(daughter => daughter with { Symbol = Close(daughter.Symbol).Use });
        return rule with { Mother = mother.Use, Body = body };
    }

    /// <summary>Adds a condition for the restrictions that only a parse can decide.</summary>
    public Rule Guard(Rule rule)
    {
        var open = restrictions.FindAll(restriction => IsOpen(restriction, rule));
        return open.Count == 0 ? rule : RestrictionGuard.AddTo(rule, open);
    }

    private static bool Covers(RestrictionStatement restriction, SymbolUse use) =>
        use.IsCategory && restriction.AppliesTo(use.Name);

    private static bool ContradictsAny(SymbolUse use, IEnumerable<Feature> constants) =>
        constants.Any(constant => use.ValueOf(constant.Name).Contradicts(constant.Value));

    private static SymbolUse AddConsequence(SymbolUse use, Feature constant) =>
        use.Has(constant) ? use : use.WithAlso(constant.Name, constant.Value);

    /// <summary>Whether a daughter or condition has any of the variables in some terms.</summary>
    private static bool SharesVariable(Element leaf, IEnumerable<Term> terms) =>
        Variable.AllIn(leaf.OwnTerms()).Any(own => Variable.AllIn(terms).Any(own.IsSameVariable));

    /// <summary>
    /// Whether a daughter has met a restriction for its mother: it has the same values, and nothing else can add to
    /// those that the restriction asks about.
    /// </summary>
    private static bool HasMetAlready(Daughter daughter, RestrictionStatement restriction, Rule rule)
    {
        bool IsShared(Feature feature) =>
            rule.Mother.ValueOf(feature.Name) is Variable { IsAnonymous: false } value
            && value.IsSameVariable(daughter.Symbol.ValueOf(feature.Name));

        if (!Covers(restriction, daughter.Symbol) || !restriction.Features.All(IsShared))
        {
            return false;
        }

        var premises = restriction.If.Select(feature => rule.Mother.ValueOf(feature.Name)).OfType<Term>().ToList();
        return !rule
            .Body.DescendantsAndSelf()
            .Any(part => !ReferenceEquals(part, daughter) && SharesVariable(part, premises));
    }

    /// <summary>Reports the first category of a rule that breaks a restriction, and says whether one does.</summary>
    private bool ReportBreach(Rule rule)
    {
        foreach (var use in rule.Uses)
        {
            var closure = Close(use);
            if (closure.Broken is { Location: var place })
            {
                diagnostics.Report(
                    Descriptors.BreaksRestriction,
                    use.Location,
                    $"{SyntaxText.Of(closure.Use)} breaks '{place.Excerpt}' at {place}. "
                        + "Change a value, or narrow the restriction."
                );
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the daughters can give the mother what a restriction asks about, and so break it.</summary>
    private bool IsOpen(RestrictionStatement restriction, Rule rule)
    {
        if (!Covers(restriction, rule.Mother) || !restriction.If.All(premise => MayGet(rule, premise, tried: [])))
        {
            return false;
        }

        bool hasConsequence = restriction.Then is { } consequence && consequence.All(rule.Mother.Has);
        return !hasConsequence && !rule.Body.AlwaysHas(daughter => HasMetAlready(daughter, restriction, rule));
    }

    /// <summary>
    /// Whether a mother has a constant, or may get it from a daughter or by some untried implication.
    /// </summary>
    private bool MayGet(Rule rule, Feature constant, HashSet<RestrictionStatement> tried)
    {
        var value = rule.Mother.ValueOf(constant.Name);
        if (value.IsBound())
        {
            return value.Is(constant.Value);
        }

        if (value is not null && rule.Body.DescendantsAndSelf().Any(part => SharesVariable(part, [value])))
        {
            return true;
        }

        bool Implies(RestrictionStatement restriction) =>
            Covers(restriction, rule.Mother) && (restriction.Then ?? []).ValueOf(constant.Name).Is(constant.Value);

        var implications = restrictions.Where(restriction => Implies(restriction) && !tried.Contains(restriction));
        return implications.Any(next => next.If.All(premise => MayGet(rule, premise, [.. tried, next])));
    }
}
