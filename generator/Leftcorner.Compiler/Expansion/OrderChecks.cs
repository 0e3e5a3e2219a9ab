using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The checks on LP statements, and on what they do to each rule.</summary>
internal sealed class OrderChecks
{
    private readonly Precedence precedence;
    private readonly DiagnosticBag diagnostics;

    // A term is the text of a role. Roles of different statements that read the same are one term.
    private readonly Dictionary<Role, string> termOf;

    // For each term, those that some statement puts after it, each with the first such statement.
    private readonly Dictionary<string, Dictionary<string, Location>> laterTerms = [];
    private readonly Dictionary<string, HashSet<string>> chainedTerms = [];

    // The statements that an error has named, which need no warning as well.
    private readonly HashSet<Location> blamed = [];

    /// <summary>Reports the statements that contradict each other.</summary>
    public OrderChecks(Grammar grammar, Precedence precedence, DiagnosticBag diagnostics)
    {
        this.precedence = precedence;
        this.diagnostics = diagnostics;
        termOf = precedence.Roles.ToDictionary(role => role, role => TextOf(role, grammar) + LibraryOf(role));
        foreach (string term in termOf.Values)
        {
            laterTerms[term] = [];
        }

        foreach (var statement in precedence.Roles.GroupBy(role => role.Statement.Location))
        {
            foreach (var earlier in statement)
            {
                foreach (var later in statement.Where(role => role.Index > earlier.Index))
                {
                    AddPair(termOf[earlier], termOf[later], statement.Key);
                }
            }
        }
    }

    public void CheckRule(RuleShape rule)
    {
        if (!rule.ObeysLpStatements)
        {
            return;
        }

        if (new OrderCycleSearch(rule).Find() is { } cycle)
        {
            ReportNoLegalOrder(rule.Rule, cycle);
        }
        else
        {
            CheckChains(rule);
        }
    }

    /// <summary>Call it after every rule has been checked.</summary>
    public void CheckStatements()
    {
        var terms = laterTerms.Keys.ToList();
        var numbers = Numbering.Of(terms);
        foreach (int[] component in Graph.Components(terms.Count, i => TermsAfter(terms[i]).Select(t => numbers[t])))
        {
            string term = terms[component.Min()];
            if (Graph.Path(term, term, TermsAfter) is { } cycle)
            {
                WarnOfCycle(cycle);
            }
        }

        var idleRoles = precedence.Roles.Where(role => !precedence.Applied.Contains(role));
        foreach (var ofOneStatement in idleRoles.GroupBy(role => role.Statement.Location))
        {
            WarnOfIdleRoles([.. ofOneStatement]);
        }
    }

    /// <summary>Statements of different libraries never meet in a rule, so their terms are different ones.</summary>
    private static string LibraryOf(Role role) => role.Statement.Library is { } library ? $" of {library}" : "";

    /// <summary>Arguments that are all variables say nothing, so <c>np(_)</c> reads as <c>np</c>.</summary>
    private static string TextOf(Role role, Grammar grammar)
    {
        if (role.Term is not Daughter { Symbol: var use })
        {
            return SyntaxText.Of(role.Term);
        }

        bool hasConstants = use.Arguments is not null && use.Arguments.Any(argument => argument is not Variable);
        return SyntaxText.Of(use with { Name = grammar[use].Name, Arguments = hasConstants ? use.Arguments : null });
    }

    private IEnumerable<string> TermsAfter(string term) => laterTerms[term].Keys;

    private void AddPair(string earlier, string later, Location statement)
    {
        if (earlier != later && laterTerms[later].TryGetValue(earlier, out var opposite))
        {
            blamed.Add(statement);
            blamed.Add(opposite);
            diagnostics.Report(
                Descriptors.Contradiction,
                statement,
                $"This puts {earlier} before {later}, but '{opposite.Excerpt}' at {opposite} puts {later} first. "
                    + "Remove one of them. To allow both orders, remove both."
            );
        }

        if (!laterTerms[earlier].ContainsKey(later))
        {
            laterTerms[earlier].Add(later, statement);
        }
    }

    private void ReportNoLegalOrder(Rule rule, List<Leaf> cycle)
    {
        List<string> leaves = [];
        List<string> reasons = [];
        for (int i = cycle.Count - 1; i > 0; i--)
        {
            var earlier = cycle[i];
            var later = cycle[i - 1];
            var reason = later.ReasonToFollow(earlier);
            blamed.Add(reason);
            leaves.Add(earlier.ToString());
            reasons.Add($"{earlier} must precede {later}, by '{reason.Excerpt}' at {reason}");
        }

        string daughters = leaves.Count == 1 ? $"{leaves[0]} twice" : Wording.List(leaves);
        diagnostics.Report(
            Descriptors.NoLegalOrder,
            rule.Location,
            $"This rule for '{rule.Mother.Name}' has no legal order when it has {daughters}: "
                + $"{string.Join("; ", reasons)}. "
                + "Remove or narrow one of these statements, or write an ordered rule with +."
        );
    }

    private void WarnOfCycle(List<string> cycle)
    {
        var statements = cycle.Zip(cycle.Skip(1), (earlier, later) => laterTerms[earlier][later]).Distinct().ToList();
        if (statements.TrueForAll(blamed.Contains))
        {
            return;
        }

        string places = Wording.List(statements.Select(statement => statement.ToString()).Distinct());
        diagnostics.Report(
            Descriptors.IdleCycle,
            statements[statements.Count - 1],
            $"These LP statements form a cycle: {string.Join(" << ", cycle)}, at {places}. "
                + "No rule has all of these daughters yet, but one that did would have no legal order. "
                + "Remove one statement if the cycle is not meant."
        );
    }

    private void WarnOfIdleRoles(List<Role> roles)
    {
        var statement = roles[0].Statement;
        string terms = Wording.List(roles.Select(role => termOf[role]));
        if (roles.Count == statement.Terms.Count)
        {
            diagnostics.Report(
                Descriptors.NeverApplies,
                statement.Location,
                $"This LP statement never applies: no ID rule has two of {terms} as daughters. "
                    + "It does not reach into other categories or ordered rules. "
                    + "Remove it, or name the daughters as the rule does."
            );
        }
        else
        {
            diagnostics.Report(
                Descriptors.NeverApplies,
                roles[0].Term.Location,
                $"This LP statement never applies to {terms}: "
                    + "no ID rule has that as a daughter beside another of the statement's. "
                    + "Remove it from the statement."
            );
        }
    }

    /// <summary>
    /// Warns of two daughters that a chain of statements seems to order, while the rule leaves them free. For example,
    /// <c>a &lt;&lt; b</c> and <c>b &lt;&lt; c</c> say nothing about a rule that has only a and c.
    /// </summary>
    private void CheckChains(RuleShape rule)
    {
        var daughters = rule.Leaves.Where(leaf => !leaf.IsCondition);
        var matches = daughters.SelectMany(leaf => precedence.MatchesOf(leaf, rule.Rule)).Where(match => match.IsSure);
        var named = matches.Select(match => new NamedLeaf(match.Leaf, termOf[match.Role])).Distinct().ToList();
        foreach (var first in named)
        {
            foreach (var second in named)
            {
                if (OnlySeemOrdered(first, second))
                {
                    WarnOfChain(rule.Rule, first, second);
                    return;
                }
            }
        }
    }

    private bool OnlySeemOrdered(NamedLeaf first, NamedLeaf second)
    {
        bool areAlike = first.Term == second.Term || first.Leaf == second.Leaf;
        if (areAlike || second.Leaf.Follows(first.Leaf) || first.Leaf.Follows(second.Leaf))
        {
            return false;
        }

        return TermsChainedAfter(first.Term).Contains(second.Term)
            && first.Leaf.CanOccurWith(second.Leaf)
            && !second.Leaf.AlwaysFollows(first.Leaf);
    }

    private void WarnOfChain(Rule rule, NamedLeaf first, NamedLeaf second)
    {
        string chain = string.Join(" << ", Graph.Path(first.Term, second.Term, TermsAfter) ?? []);
        diagnostics.Report(
            Descriptors.NotChained,
            rule.Location,
            $"This rule can have {first.Leaf} and {second.Leaf} in either order, "
                + $"because separate LP statements are not chained. To order them, write one statement: {chain}."
        );
    }

    private HashSet<string> TermsChainedAfter(string term)
    {
        if (!chainedTerms.TryGetValue(term, out var reached))
        {
            reached = Graph.Reach([term], TermsAfter);
            chainedTerms.Add(term, reached);
        }

        return reached;
    }

    /// <summary>A daughter, and a term that is sure to mean it.</summary>
    private readonly record struct NamedLeaf(Leaf Leaf, string Term);
}
