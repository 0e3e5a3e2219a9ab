using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Applies the LP statements to the leaves of ID rules.</summary>
internal sealed class Precedence
{
    private readonly ILookup<object, Role> rolesBySubject;

    public Precedence(Grammar grammar)
    {
        foreach (var (order, term) in grammar.Orders.SelectMany(order => order.Terms.Select(term => (order, term))))
        {
            Roles.Add(
                new(
                    Roles.Count,
                    order,
                    term,
                    term is Daughter daughter ? new Lowering(grammar).Of(daughter.Symbol) : null
                )
            );
        }

        rolesBySubject = Roles.ToLookup(role =>
            role.Term is Daughter daughter ? grammar[daughter.Symbol] : (object)((Condition)role.Term).Number!
        );
    }

    public List<Role> Roles { get; } = [];

    /// <summary>The roles that order, or may order, some pair of daughters.</summary>
    public HashSet<Role> Applied { get; } = [];

    /// <summary>The roles that are sure to apply to a leaf, or may.</summary>
    public IEnumerable<(Role Role, Fit Fit)> RolesOf(Leaf leaf) =>
        rolesBySubject[leaf.Symbol ?? (object?)((Condition)leaf.Element).Number ?? ""]
            .Select(role =>
                (role, Fit: role.Constants is null ? Fit.Always : Pattern.Fits(leaf.Pattern, role.Constants))
            )
            .Where(role => role.Fit != Fit.Never);

    public void Apply(RuleShape rule)
    {
        if (rule.Rule.IsOrdered || rule.Rule.Body is Daughter)
        {
            return;
        }

        foreach (
            var sides in rule
                .Leaves.SelectMany(leaf => RolesOf(leaf).Select(role => (leaf, role.Role, role.Fit)))
                .GroupBy(side => side.Role.Statement.Location)
        )
        {
            foreach (
                var (earlier, later) in sides
                    .SelectMany(a => sides.Select(b => (a, b)))
                    .Where(pair => pair.a.Role.Index < pair.b.Role.Index && CanMeet(pair.a.leaf, pair.b.leaf))
            )
            {
                Applied.UnionWith([earlier.Role, later.Role]);

                // A condition has to be placed now, so it is placed as if the constants will apply.
                if (
                    (earlier.Fit == Fit.Always && later.Fit == Fit.Always)
                    || earlier.leaf.IsCondition
                    || later.leaf.IsCondition
                )
                {
                    Require(earlier.leaf, later.leaf, sides.Key);
                    continue;
                }

                (earlier.leaf.Roles ??= []).Add(earlier.Role);
                (later.leaf.Roles ??= []).Add(later.Role);
                rule.Guards.AddRange(
                    rule.Guards.Contains((earlier.Role, later.Role)) ? [] : [(earlier.Role, later.Role)]
                );
            }
        }

        // A condition that nothing places runs after the daughters, in the order in which it is written.
        var last = rule.Leaves.FindAll(leaf =>
            leaf.Element is Condition { Number: null }
            && leaf.After is null
            && !rule.Leaves.Exists(other => other.Follows(leaf))
        );
        foreach (var condition in last)
        {
            foreach (var other in rule.Leaves.Where(other => other.Index < condition.Index || !last.Contains(other)))
            {
                Require(other, condition, condition.Element.Location);
            }
        }
    }

    /// <summary>Whether one order can have both leaves, or two copies of one.</summary>
    public static bool CanMeet(Leaf a, Leaf b) => a == b ? a.Scope.IsRepeated : a.Scope.Meets(b.Scope);

    private static void Require(Leaf earlier, Leaf later, Diagnostics.Location reason)
    {
        if (!later.Follows(earlier))
        {
            (later.After ??= [])[earlier] = reason;
        }
    }
}
