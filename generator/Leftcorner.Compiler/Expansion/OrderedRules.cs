using System.Globalization;
using System.Numerics;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// One ordered rule. <c>Daughters</c> has bare names, quoted words and <c>{}</c>. <c>Text</c> is the rule as a grammar
/// would write it.
/// </summary>
public sealed record OrderedRule(
    string Mother,
    IReadOnlyList<string> Daughters,
    string Text,
    Location Location,
    string? Origin
);

/// <summary>Counts and lists the ordered rules that a grammar's rules stand for: the paths of its automata.</summary>
public sealed class OrderedRules
{
    /// <summary>How often a listed path may pass through one state of a repetition.</summary>
    private const int MostVisits = 2;

    private readonly List<Automaton> automata = [];

    internal OrderedRules(
        Grammar grammar,
        IReadOnlyList<RuleShape> rules,
        CompilerLimits limits,
        CancellationToken cancellation
    )
    {
        var builder = new AutomatonBuilder(new(grammar), Purpose.Listing, limits, cancellation);
        foreach (var rulesOfMother in rules.GroupBy(rule => (Category)grammar[rule.Rule.Mother]))
        {
            var walkers = rulesOfMother.Select(rule => new RuleWalker(rule, Purpose.Listing));
            automata.Add(builder.Build(rulesOfMother.Key, walkers));
        }

        Trimming.Trim(automata, isGiven: _ => true);
    }

    /// <summary>Their number, or null if a repetition makes it infinite.</summary>
    public BigInteger? Count()
    {
        BigInteger? total = 0;
        foreach (var automaton in automata)
        {
            total += CountPaths(automaton);
        }

        return total;
    }

    /// <summary>
    /// All of them, lazily. Where they are infinitely many, those that pass through no state of a repetition more than
    /// twice.
    /// </summary>
    public IEnumerable<OrderedRule> List() => automata.SelectMany(ListPaths);

    private static BigInteger? CountPaths(Automaton automaton)
    {
        var pathsFrom = new BigInteger?[automaton.States.Count];
        foreach (int[] component in automaton.NumberAndSortStates())
        {
            // A state on a loop leads to one that has no count yet, and adding null gives null.
            var state = automaton.States[component[0]];
            BigInteger? paths = state.Finals.Count;
            foreach (var transition in state.Transitions)
            {
                paths += pathsFrom[transition.Target.Index];
            }

            pathsFrom[state.Index] = paths;
        }

        return pathsFrom[automaton.Initial.Index];
    }

    /// <summary>A depth-first search, with a stack of its own because a path may be very long.</summary>
    private static IEnumerable<OrderedRule> ListPaths(Automaton automaton)
    {
        var visits = automaton.States.ToDictionary(state => state, _ => 0);
        List<Transition> path = [];
        var pending = new Stack<(State State, int FirstUntried)>([(automaton.Initial, 0)]);
        while (pending.Count > 0)
        {
            var (state, firstUntried) = pending.Pop();
            bool hasJustArrived = firstUntried == 0;
            if (hasJustArrived)
            {
                visits[state]++;
                foreach (var final in state.Finals)
                {
                    yield return Describe(final.Rule, ElementsAlong(path, final), path);
                }
            }

            int next = state.Transitions.FindIndex(firstUntried, step => visits[step.Target] < MostVisits);
            if (next >= 0)
            {
                pending.Push((state, next + 1));
                pending.Push((state.Transitions[next].Target, 0));
                path.Add(state.Transitions[next]);
            }
            else if (path.Count > 0)
            {
                visits[state]--;
                path.RemoveAt(path.Count - 1);
            }
        }
    }

    /// <summary>Follows the final's own rule back along the path, so that variables have that rule's names.</summary>
    private static Element[] ElementsAlong(List<Transition> path, Final final)
    {
        var elements = new Element[path.Count];
        int item = final.Item;
        for (int i = path.Count - 1; i >= 0; i--)
        {
            var link = Array.Find(path[i].ItemLinks, link => link.To == item);
            elements[i] = link.Leaf.Element;
            item = link.From;
        }

        return elements;
    }

    private static OrderedRule Describe(Rule rule, Element[] elements, List<Transition> path)
    {
        string body =
            elements.Length == 0
                ? "[]"
                : string.Concat(elements.Select((element, i) => SeparatorBefore(path, i) + SyntaxText.Of(element)));
        string text = $"+{SyntaxText.Of(rule.Mother)} --> {body}{CostClause(rule)}{ActionClause(rule)}.";
        return new(rule.Mother.Name, [.. elements.Select(BareName)], text, rule.Location, rule.Origin);
    }

    private static string SeparatorBefore(List<Transition> path, int step)
    {
        if (step == 0)
        {
            return "";
        }

        return path[step].Label.Marks.HasFlag(DaughterMarks.Joined) ? " & " : ", ";
    }

    private static string CostClause(Rule rule) =>
        rule.Cost == 0 ? "" : " cost " + rule.Cost.ToString("0.###############", CultureInfo.InvariantCulture);

    private static string ActionClause(Rule rule) =>
        rule switch
        {
            { Target: { } target } => " => " + SyntaxText.Of(target),
            { Builder: { } builder } => " => " + builder.Location.Excerpt,
            _ => "",
        };

    private static string BareName(Element element) =>
        element is Daughter daughter ? SyntaxText.Of(daughter.Symbol with { Arguments = null, Features = [] }) : "{}";
}
