using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Reports the LP statements that would part or turn round the daughters that an ID rule joins with <c>&amp;</c>.
/// </summary>
internal static class JoinChecks
{
    public static void Run(RuleShape rule, DiagnosticBag diagnostics)
    {
        if (!rule.ObeysLpStatements)
        {
            return;
        }

        foreach (var later in rule.Leaves.Where(leaf => leaf.Join is not null && leaf.HasPredecessors))
        {
            var path = FindConflict(rule, later);
            if (path is not [var last, var other, ..])
            {
                continue;
            }

            var reason = last.ReasonToFollow(other);
            diagnostics.Report(
                Descriptors.NoLegalOrder,
                rule.Rule.Location,
                $"This rule for '{rule.Rule.Mother.Name}' has no legal order: '{later.Join!.Location.Excerpt}' is "
                    + $"written as one word, but '{reason.Excerpt}' at {reason} puts {other} before {last}"
                    + (other.Join == last.Join ? ". " : $", and it must come after {path[path.Count - 1]}. ")
                    + "Remove or narrow that statement, or give the joined daughters a category of their own."
            );
            return;
        }
    }

    /// <summary>Leaves that each must follow the next, from a joined one back to one of the same join.</summary>
    private static List<Leaf>? FindConflict(RuleShape rule, Leaf later)
    {
        foreach (var partner in rule.Leaves.Where(leaf => leaf.Join == later.Join && leaf != later))
        {
            if (partner.Index > later.Index && later.Follows(partner))
            {
                return [later, partner];
            }

            // What follows one daughter of another join follows them all.
            IEnumerable<Leaf> Before(Leaf leaf) =>
                leaf == later
                    ? leaf.Predecessors.Where(other => other.Join != later.Join)
                    : rule.Leaves.Where(mate => IsWith(mate, leaf)).SelectMany(mate => mate.Predecessors);

            bool CanBeThere(Leaf leaf) => leaf == partner || (leaf.Join != later.Join && leaf.CanOccurWith(partner));

            if (
                partner.CanOccurWith(later)
                && Graph.Path(later, partner, leaf => Before(leaf).Where(CanBeThere)) is { } path
            )
            {
                return path;
            }
        }

        return null;
    }

    private static bool IsWith(Leaf mate, Leaf leaf) =>
        mate == leaf || (leaf.Join is not null && mate.Join == leaf.Join && mate.CanOccurWith(leaf));
}
