using System.Globalization;
using System.Numerics;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>One ordered rule. <c>Daughters</c> has bare names, quoted words and <c>{}</c>; <c>Text</c> is the rule as a grammar would write it.</summary>
public sealed record OrderedRule(
    string Mother,
    IReadOnlyList<string> Daughters,
    string Text,
    Location Location,
    string? Origin
);

/// <summary>Counts and lists the ordered rules that a grammar's rules stand for.</summary>
public sealed class OrderedRules
{
    private readonly List<Automaton> automata;

    internal OrderedRules(
        Grammar grammar,
        IReadOnlyList<RuleShape> rules,
        CompilerLimits limits,
        CancellationToken cancellation
    )
    {
        var builder = new AutomatonBuilder(new(grammar), Purpose.Listing, limits, cancellation);
        automata =
        [
            .. rules
                .GroupBy(rule => (Category)grammar[rule.Rule.Mother])
                .Select(mother =>
                    builder.Build(mother.Key, mother.Select(rule => new RuleWalker(rule, Purpose.Listing)))
                ),
        ];
        Trimming.Trim(automata, _ => true);
    }

    /// <summary>Their number, or null if a repetition makes it infinite.</summary>
    public BigInteger? Count()
    {
        BigInteger? total = 0;
        foreach (var states in automata.Select(Trimming.Numbered))
        {
            var paths = new BigInteger?[states.Count];
            foreach (
                int[] component in Graph.Components(states.Count, i =>
                    states[i].Transitions.Select(t => t.Target.Index)
                )
            )
            {
                // The target of a loop has no count yet, and that spreads.
                paths[component[0]] = states[component[0]]
                    .Transitions.Aggregate((BigInteger?)states[component[0]].Finals.Count, (sum, t) =>
                        sum + paths[t.Target.Index]
                    );
            }

            total += paths[0];
        }

        return total;
    }

    /// <summary>All of them, lazily. Where they are infinitely many, those that pass through no state of a repetition more than twice.</summary>
    public IEnumerable<OrderedRule> List()
    {
        foreach (var states in automata.Select(Trimming.Numbered))
        {
            int[] visits = new int[states.Count];
            List<Transition> path = [];
            for (var stack = new Stack<(State State, int Next)>([(states[0], 0)]); stack.Count > 0; )
            {
                var (state, next) = stack.Pop();
                foreach (var final in next == 0 ? state.Finals : [])
                {
                    yield return Describe(final, path);
                }

                visits[state.Index] += next == 0 ? 1 : 0;
                next = state.Transitions.FindIndex(next, t => visits[t.Target.Index] < 2);
                if (next >= 0)
                {
                    stack.Push((state, next + 1));
                    stack.Push((state.Transitions[next].Target, 0));
                    path.Add(state.Transitions[next]);
                }
                else
                {
                    visits[state.Index]--;
                    path.RemoveRange(Math.Max(0, path.Count - 1), Math.Min(1, path.Count));
                }
            }
        }
    }

    /// <summary>Follows the final's own rule back along the path, so that the variables have that rule's names.</summary>
    private static OrderedRule Describe(Final final, List<Transition> path)
    {
        var leaves = new Element[path.Count];
        for (int i = path.Count - 1, thread = final.Thread; i >= 0; i--)
        {
            var source = Array.Find(path[i].Sources!, s => s.To == thread);
            (leaves[i], thread) = (source.Leaf.Element, source.From);
        }

        var rule = final.Rule;
        string text =
            $"+{SyntaxText.Of(rule.Mother)} --> {(leaves.Length == 0 ? "[]" : string.Join(", ", leaves.Select(SyntaxText.Of)))}"
            + (rule.Cost == 0 ? "" : " cost " + rule.Cost.ToString("0.###############", CultureInfo.InvariantCulture))
            + (
                rule.Target is { } target ? " => " + SyntaxText.Of(target)
                : rule.Builder is { } builder ? " => " + builder.Location.Excerpt
                : ""
            )
            + ".";
        return new(
            rule.Mother.Name,
            [
                .. leaves.Select(leaf =>
                    leaf is Daughter d ? SyntaxText.Of(d.Symbol with { Arguments = null, Features = [] }) : "{}"
                ),
            ],
            text,
            rule.Location,
            rule.Origin
        );
    }
}
