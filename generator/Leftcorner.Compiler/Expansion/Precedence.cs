using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Applies the linear precedence (LP) statements to the leaves of immediate dominance (ID) rules. Where a statement is
/// sure to apply to two leaves, one becomes a predecessor of the other. Where that depends on values, the rule gets a
/// guard for the parser to check.
/// </summary>
internal sealed class Precedence
{
    // The key is a daughter's symbol, or a condition's number.
    private readonly ILookup<object?, Role> rolesBySubject;

    public Precedence(Grammar grammar)
    {
        foreach (var statement in grammar.Orders)
        {
            foreach (var term in statement.Terms)
            {
                Roles.Add(new(Roles.Count, statement, term, ConstantsOf(term, grammar)));
            }
        }

        rolesBySubject = Roles.ToLookup(role => SubjectOf(role.Term, grammar));
    }

    public List<Role> Roles { get; } = [];

    /// <summary>The roles that order, or may order, some pair of leaves in the rules so far.</summary>
    public HashSet<Role> Applied { get; } = [];

    /// <summary>A library's statements order only its own rules, and no others do.</summary>
    public IEnumerable<RoleMatch> MatchesOf(Leaf leaf, Rule rule)
    {
        object? subject = leaf.Element is Condition condition ? condition.Number : leaf.Symbol;
        foreach (var role in rolesBySubject[subject].Where(role => role.Statement.Library == rule.Library))
        {
            var fit = leaf.IsCondition ? Fit.Always : Pattern.Fits(leaf.Pattern, role.Constants);
            if (fit != Fit.Never)
            {
                yield return new(leaf, role, IsSure: fit == Fit.Always);
            }
        }
    }

    public void Apply(RuleShape rule)
    {
        if (!rule.ObeysLpStatements)
        {
            return;
        }

        var matches = rule.Leaves.SelectMany(leaf => MatchesOf(leaf, rule.Rule));
        foreach (var ofOneStatement in matches.GroupBy(match => match.Role.Statement.Location))
        {
            foreach (var earlier in ofOneStatement)
            {
                foreach (var later in ofOneStatement)
                {
                    if (earlier.Role.Index < later.Role.Index && earlier.Leaf.CanOccurWith(later.Leaf))
                    {
                        Order(rule, earlier, later);
                    }
                }
            }
        }

        PutFreeConditionsLast(rule);
    }

    private static Structure ConstantsOf(Element term, Grammar grammar) =>
        term is Daughter daughter ? new Lowering(grammar).Of(daughter.Symbol) : new(Functor.None, []);

    private static object? SubjectOf(Element term, Grammar grammar) =>
        term is Daughter daughter ? grammar[daughter.Symbol] : ((Condition)term).Number;

    /// <summary>
    /// Conditions that nothing places run after the daughters, in the order in which they are written.
    /// </summary>
    private static void PutFreeConditionsLast(RuleShape rule)
    {
        var freeConditions = rule.Leaves.FindAll(leaf => IsFreeCondition(leaf, rule));
        foreach (var condition in freeConditions)
        {
            foreach (var other in rule.Leaves)
            {
                if (other.Index < condition.Index || !freeConditions.Contains(other))
                {
                    condition.PutAfter(other, condition.Element.Location);
                }
            }
        }
    }

    private static bool IsFreeCondition(Leaf leaf, RuleShape rule) =>
        leaf.Element is Condition { Number: null }
        && !leaf.HasPredecessors
        && !rule.Leaves.Exists(other => other.Follows(leaf));

    private void Order(RuleShape rule, RoleMatch earlier, RoleMatch later)
    {
        Applied.Add(earlier.Role);
        Applied.Add(later.Role);

        // A condition has to be placed now, so it is placed as if the constants will apply.
        bool placesCondition = earlier.Leaf.IsCondition || later.Leaf.IsCondition;
        if ((earlier.IsSure && later.IsSure) || placesCondition)
        {
            later.Leaf.PutAfter(earlier.Leaf, earlier.Role.Statement.Location);
            return;
        }

        earlier.Leaf.AddRole(earlier.Role);
        later.Leaf.AddRole(later.Role);
        var guard = new Guard(earlier.Role, later.Role);
        if (!rule.Guards.Contains(guard))
        {
            rule.Guards.Add(guard);
        }
    }
}
