using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>Feature co-occurrence restrictions. Constants are settled here; a mother whose values come from its daughters gets a condition.</summary>
internal sealed class Restrictions(IEnumerable<Statement> statements, DiagnosticBag diagnostics)
{
    private readonly List<RestrictionStatement> restrictions = [.. statements.OfType<RestrictionStatement>()];

    /// <summary>A category with all that its constants imply, or the restriction that they break.</summary>
    public (SymbolUse Use, RestrictionStatement? Broken) Close(SymbolUse use)
    {
        for (SymbolUse? before = null; !ReferenceEquals(before, use); )
        {
            before = use;
            foreach (
                var restriction in restrictions.Where(r =>
                    Covers(r, use) && r.If.All(feature => use.ValueOf(feature.Name).Is(feature.Value))
                )
            )
            {
                if (restriction.Then is null || restriction.Then.Any(feature => Clashes(use, feature)))
                {
                    return (use, restriction);
                }

                use = restriction.Then.Aggregate(use, (next, feature) =>
                    next.ValueOf(feature.Name).Is(feature.Value)
                        ? next
                        : next.With(feature.Name, next.ValueOf(feature.Name).And(feature.Value))
                );
            }
        }

        return (use, null);
    }

    /// <summary>A written rule that breaks a restriction is a mistake. Of a derived one only the legal part is kept, which is how restrictions rein in metarules and gaps.</summary>
    public Rule? Impose(Rule rule)
    {
        if (restrictions.Count == 0)
        {
            return rule;
        }

        foreach (var use in rule.Origin is null ? rule.Uses : [])
        {
            if (Close(use) is (var closed, { } broken))
            {
                diagnostics.Report(
                    Descriptors.BreaksRestriction,
                    use.Location,
                    $"{SyntaxText.Of(closed)} breaks '{broken.Location.Excerpt}' at {broken.Location}. Change a value, or narrow the restriction."
                );
                return rule;
            }
        }

        return
            Close(rule.Mother) is (var mother, null)
            && rule.Body.Without(daughter => Close(daughter.Symbol).Broken is not null) is { } body
            ? rule with
            {
                Mother = mother,
                Body = body.Map(daughter => daughter with { Symbol = Close(daughter.Symbol).Use }),
            }
            : null;
    }

    /// <summary>Adds a condition for the restrictions that only a parse can decide.</summary>
    public Rule Guard(Rule rule)
    {
        var open = restrictions.FindAll(restriction => IsOpen(restriction, rule));
        if (open.Count == 0)
        {
            return rule;
        }

        // An implication may bring about what an earlier one asks for, so a chain of them runs once for each link.
        var implications = open.FindAll(restriction => restriction.Then is not null);
        var (used, mother, place) = (rule.VariableNames(), rule.Mother, rule.Mother.Location);
        List<Goal> goals = [];
        int rounds =
            1
            + implications.Count(r =>
                implications
                    .Take(implications.IndexOf(r))
                    .Any(earlier => earlier.If.Any(f => r.Then!.Any(g => g.Name == f.Name)))
            );
        foreach (
            var restriction in Enumerable
                .Repeat(implications, rounds)
                .SelectMany(round => round)
                .Concat(open.Except(implications))
        )
        {
            var (actual, wanted) = (
                List(restriction.If.Select(Name)),
                List(restriction.If.Select(feature => feature.Value))
            );
            if (restriction.Then is not { } then)
            {
                goals.Add(Rewriting.Goal("\\==", actual, wanted, place));
                continue;
            }

            // Goals have no "if". Just one of these two rows passes the tests after them, and the first unifies the consequence.
            Variable same = used.Fresh("same", place),
                other = used.Fresh("other", place),
                any = new("_", place);
            var rows = List([
                List([List(then.Select(feature => feature.Value)), actual, any]),
                List([any, wanted, actual]),
            ]);
            goals.AddRange([
                Rewriting.Goal("member", List([List(then.Select(Name)), same, other]), rows, place),
                Rewriting.Goal("==", same, wanted, place),
                Rewriting.Goal("\\==", other, wanted, place),
            ]);
        }

        return rule with
        {
            Mother = mother,
            Body = rule.Body.Then(new Condition(null, goals, place)),
        };

        ListTerm List(IEnumerable<Term> members) => new([.. members], null, place);

        Term Name(Feature feature)
        {
            if (mother.ValueOf(feature.Name) is var value && value is null or Variable { IsAnonymous: true })
            {
                mother = mother.With(feature.Name, value = used.Fresh(feature.Name, place));
            }

            return value;
        }
    }

    private static bool Covers(RestrictionStatement restriction, SymbolUse use) =>
        use.Kind == SymbolKind.Category && (restriction.Category?.Text ?? use.Name) == use.Name;

    private static bool Clashes(SymbolUse use, Feature feature) =>
        use.ValueOf(feature.Name) is var value && value.IsBound() && !value.Is(feature.Value);

    /// <summary>Whether the daughters can give the mother what a restriction asks about. A daughter that is sure to be there with the same values has met it already.</summary>
    private bool IsOpen(RestrictionStatement restriction, Rule rule)
    {
        var mother = rule.Mother;
        if (
            !Covers(restriction, mother)
            || !restriction.If.All(feature => MayBe(feature, []))
            || restriction.Then?.All(feature => mother.ValueOf(feature.Name).Is(feature.Value)) == true
        )
        {
            return false;
        }

        return rule.Body.Without(daughter =>
            Covers(restriction, daughter.Symbol)
            && restriction
                .If.Concat(restriction.Then ?? [])
                .All(feature =>
                    mother.ValueOf(feature.Name) is Variable { IsAnonymous: false } value
                    && daughter.Symbol.ValueOf(feature.Name) is Variable same
                    && same.Name == value.Name
                )
            && rule.Body.DescendantsAndSelf()
                .Where(part => !ReferenceEquals(part, daughter))
                .All(part => !Mentions(part, restriction.If.Select(feature => mother.ValueOf(feature.Name)!)))
        )
            is not null;

        bool MayBe(Feature feature, HashSet<RestrictionStatement> tried) =>
            mother.ValueOf(feature.Name) is var value
            && (
                value.IsBound()
                    ? value.Is(feature.Value)
                    : (value is not null && rule.Body.DescendantsAndSelf().Any(part => Mentions(part, [value])))
                        || restrictions.Exists(r =>
                            Covers(r, mother)
                            && r.Then?.Any(f => f.Name == feature.Name && f.Value.Is(feature.Value)) == true
                            && !tried.Contains(r)
                            && r.If.All(f => MayBe(f, [.. tried, r]))
                        )
            );

        static bool Mentions(Element part, IEnumerable<Term> terms) =>
            RuleChecks
                .VariablesOf(RuleChecks.TermsOf(part))
                .Select(v => v.Name)
                .Intersect(RuleChecks.VariablesOf(terms).Select(v => v.Name))
                .Any();
    }
}
