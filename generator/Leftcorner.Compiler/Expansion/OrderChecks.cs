using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The checks on LP statements, and on what they do to each rule.</summary>
internal sealed class OrderChecks
{
    /// <summary>How many steps the search for a cycle among the choices of one rule may take.</summary>
    private const int MostSteps = 2_000_000;

    private readonly Precedence precedence;
    private readonly DiagnosticBag diagnostics;

    // The terms of all statements, with equal ones as one, and for each the terms that some statement puts after it.
    private readonly Dictionary<Role, string> names;
    private readonly Dictionary<string, Dictionary<string, OrderStatement>> before = [];
    private readonly Dictionary<string, HashSet<string>> chained = [];
    private readonly HashSet<Location> inConflict = [];

    public OrderChecks(Grammar grammar, Precedence precedence, DiagnosticBag diagnostics)
    {
        (this.precedence, this.diagnostics) = (precedence, diagnostics);
        names = precedence.Roles.ToDictionary(
            role => role,
            role =>
                role.Term is Daughter { Symbol: var use }
                    ? SyntaxText.Of(
                        use with
                        {
                            Name = grammar[use].Name,
                            Arguments = use.Arguments?.All(a => a is Variable) == false ? use.Arguments : null,
                        }
                    )
                    : SyntaxText.Of(role.Term)
        );
        foreach (string name in names.Values)
        {
            before[name] = [];
        }

        foreach (var roles in precedence.Roles.GroupBy(role => role.Statement.Location))
        {
            foreach (var (a, b) in roles.SelectMany(a => roles.Where(b => a.Index < b.Index).Select(b => (a, b))))
            {
                AddPair(names[a], names[b], a.Statement);
            }
        }
    }

    public void CheckRule(RuleShape rule)
    {
        if (rule.Rule.IsOrdered || rule.Leaves.Count == 0 || rule.Rule.Body is Daughter)
        {
            return;
        }

        if (FindCycle(rule) is not { } cycle)
        {
            CheckChains(rule);
            return;
        }

        var steps = cycle
            .Zip(cycle.Skip(1), (later, earlier) => (earlier, later, Reason: later.After![earlier]))
            .Reverse()
            .ToList();
        inConflict.UnionWith(steps.Select(step => step.Reason));
        diagnostics.Report(
            Descriptors.NoLegalOrder,
            rule.Rule.Location,
            $"This rule for '{rule.Rule.Mother.Name}' has no legal order when it has {Wording.List(steps.Select(step => step.earlier.ToString()))}"
                + $"{(steps.Count == 1 ? " twice" : "")}: {string.Join("; ", steps.Select(step => $"{step.earlier} must precede {step.later}, by '{step.Reason.Excerpt}' at {step.Reason}"))}. "
                + "Remove or narrow one of these statements, or write an ordered rule with +."
        );
    }

    /// <summary>Call it after every rule has been checked.</summary>
    public void CheckStatements()
    {
        var terms = before.Keys.ToList();
        var numbers = terms.Select((term, i) => (term, i)).ToDictionary(t => t.term, t => t.i);
        foreach (
            string term in Graph
                .Components(terms.Count, i => before[terms[i]].Keys.Select(next => numbers[next]))
                .Select(component => terms[component.Min()])
        )
        {
            var cycle = Graph.Path(term, term, other => before[other].Keys) ?? [];
            var statements = cycle.Zip(cycle.Skip(1), (a, b) => before[a][b].Location).Distinct().ToList();
            if (statements.Count > 0 && !statements.TrueForAll(inConflict.Contains))
            {
                diagnostics.Report(
                    Descriptors.IdleCycle,
                    statements[statements.Count - 1],
                    $"These LP statements form a cycle: {string.Join(" << ", cycle)}, at {Wording.List(statements.Select(s => s.ToString()).Distinct())}. "
                        + "No rule has all of these daughters yet, but one that did would have no legal order. Remove one statement if the cycle is not meant."
                );
            }
        }

        foreach (
            var idle in precedence
                .Roles.Where(role => !precedence.Applied.Contains(role))
                .GroupBy(role => role.Statement.Location)
        )
        {
            bool whole = idle.Count() == idle.First().Statement.Terms.Count;
            diagnostics.Report(
                Descriptors.NeverApplies,
                whole ? idle.Key : idle.First().Term.Location,
                whole
                    ? $"This LP statement never applies: no ID rule has two of {Wording.List(idle.Select(role => names[role]))} as daughters. It does not reach into other categories or ordered rules. Remove it, or name the daughters as the rule does."
                    : $"This LP statement never applies to {Wording.List(idle.Select(role => names[role]))}: no ID rule has that as a daughter beside another of the statement's. Remove it from the statement."
            );
        }
    }

    /// <summary>A cycle of leaves that one order can have together, from each to one that must precede it, with its first leaf again at the end.</summary>
    private static List<Leaf>? FindCycle(RuleShape rule)
    {
        IEnumerable<Leaf> Before(Leaf leaf) => leaf.After?.Keys.Where(other => Precedence.CanMeet(leaf, other)) ?? [];
        int steps = 0;
        foreach (
            int[] component in rule.Leaves.Exists(leaf => leaf.After is not null)
                ? Graph.Components(rule.Leaves.Count, i => Before(rule.Leaves[i]).Select(leaf => leaf.Index))
                : []
        )
        {
            foreach (var first in component.OrderBy(i => i).Select(i => rule.Leaves[i]))
            {
                var path = new Stack<(Leaf Leaf, IEnumerator<Leaf> Next)>([(first, Before(first).GetEnumerator())]);
                while (path.Count > 0)
                {
                    if (++steps > MostSteps)
                    {
                        throw new LimitException(
                            rule.Rule.Location,
                            "CycleSearch",
                            MostSteps,
                            "The choices and LP statements of this rule are too tangled to check",
                            "Split it into several rules."
                        );
                    }

                    if (!path.Peek().Next.MoveNext())
                    {
                        path.Pop();
                    }
                    else if (path.Peek().Next.Current is var next && next == first)
                    {
                        return [.. path.Reverse().Select(step => step.Leaf), first];
                    }
                    else if (
                        next.Index > first.Index
                        && component.Contains(next.Index)
                        && path.All(step => step.Leaf != next && Precedence.CanMeet(step.Leaf, next))
                    )
                    {
                        path.Push((next, Before(next).GetEnumerator()));
                    }
                }
            }
        }

        return null;
    }

    private void AddPair(string earlier, string later, OrderStatement statement)
    {
        if (earlier != later && before[later].TryGetValue(earlier, out var opposite))
        {
            inConflict.UnionWith([statement.Location, opposite.Location]);
            diagnostics.Report(
                Descriptors.Contradiction,
                statement.Location,
                $"This puts {earlier} before {later}, but '{opposite.Location.Excerpt}' at {opposite.Location} puts {later} first. "
                    + "Remove one of them. To allow both orders, remove both."
            );
        }

        if (!before[earlier].ContainsKey(later))
        {
            before[earlier][later] = statement;
        }
    }

    /// <summary>Warns of two daughters that a chain of statements seems to order, while the rule leaves them free.</summary>
    private void CheckChains(RuleShape rule)
    {
        var terms = rule
            .Leaves.Where(leaf => !leaf.IsCondition)
            .SelectMany(leaf =>
                precedence.RolesOf(leaf).Where(r => r.Fit == Fit.Always).Select(r => (Leaf: leaf, Name: names[r.Role]))
            )
            .Distinct()
            .ToList();
        foreach (var (a, c) in terms.SelectMany(a => terms.Select(c => (a, c))))
        {
            if (
                a.Name == c.Name
                || a.Leaf == c.Leaf
                || c.Leaf.Follows(a.Leaf)
                || a.Leaf.Follows(c.Leaf)
                || !Chained(a.Name).Contains(c.Name)
                || !Precedence.CanMeet(a.Leaf, c.Leaf)
                || Graph.Path(c.Leaf, a.Leaf, leaf =>
                    leaf.After?.Keys.Where(b => b.Scope.IsImpliedBy(a.Leaf.Scope) || b.Scope.IsImpliedBy(c.Leaf.Scope))
                    ?? []
                )
                    is not null
            )
            {
                continue;
            }

            string chain = string.Join(" << ", Graph.Path(a.Name, c.Name, term => before[term].Keys)!);
            diagnostics.Report(
                Descriptors.NotChained,
                rule.Rule.Location,
                $"This rule can have {a.Leaf} and {c.Leaf} in either order, because separate LP statements are not chained. "
                    + $"To order them, write one statement: {chain}."
            );
            return;
        }
    }

    private HashSet<string> Chained(string term) =>
        chained.TryGetValue(term, out var reached)
            ? reached
            : chained[term] = Graph.Reach([term], other => before[other].Keys);
}
