using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// A backtracking search for leaves of a rule that must each precede the next, in a circle, and that one order can have
/// together. A cycle through both branches of a choice does no harm, so it is not enough to find a strongly connected
/// component: those only narrow the search.
/// </summary>
internal sealed class OrderCycleSearch(RuleShape rule)
{
    /// <summary>How many steps the search may take for one rule.</summary>
    private const int MostSteps = 2_000_000;

    private int steps;

    /// <summary>
    /// A cycle in which each leaf must follow the next, with its first leaf again at the end. Null if there is none.
    /// </summary>
    public List<Leaf>? Find()
    {
        var leaves = rule.Leaves;
        if (!leaves.Exists(leaf => leaf.HasPredecessors))
        {
            return null;
        }

        var components = Graph.Components(leaves.Count, i => PredecessorsOf(leaves[i]).Select(leaf => leaf.Index));
        foreach (int[] component in components)
        {
            foreach (int first in component.OrderBy(index => index))
            {
                if (FindFrom(leaves[first], component) is { } cycle)
                {
                    return cycle;
                }
            }
        }

        return null;
    }

    private static IEnumerable<Leaf> PredecessorsOf(Leaf leaf) => leaf.Predecessors.Where(leaf.CanOccurWith);

    /// <summary>
    /// Looks only for the cycles in which <paramref name="first"/> is the leaf that is written first.
    /// </summary>
    private List<Leaf>? FindFrom(Leaf first, int[] component)
    {
        var path = new Stack<(Leaf Leaf, IEnumerator<Leaf> Untried)>();
        path.Push((first, PredecessorsOf(first).GetEnumerator()));
        while (path.Count > 0)
        {
            CountStep();
            var untried = path.Peek().Untried;
            if (!untried.MoveNext())
            {
                path.Pop();
                continue;
            }

            var next = untried.Current;
            if (next == first)
            {
                return [.. path.Reverse().Select(step => step.Leaf), first];
            }

            bool mayBeOnCycle = next.Index > first.Index && component.Contains(next.Index);
            if (mayBeOnCycle && path.All(step => step.Leaf != next && step.Leaf.CanOccurWith(next)))
            {
                path.Push((next, PredecessorsOf(next).GetEnumerator()));
            }
        }

        return null;
    }

    private void CountStep()
    {
        steps++;
        if (steps > MostSteps)
        {
            throw new LimitException(
                rule.Rule.Location,
                "CycleSearch",
                MostSteps,
                "The choices and LP statements of this rule are too tangled to check",
                "Split it into several rules."
            );
        }
    }
}
