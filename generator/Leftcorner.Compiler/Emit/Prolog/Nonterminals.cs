using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// Decides which states of the automata are nonterminals, and which of those are tabled. A mother's initial state is
/// the mother itself. If she has too many ordered rules to list, each of her other states is a helper. Whatever is
/// left-recursive is tabled, since Prolog's top-down search would otherwise never end.
/// </summary>
internal sealed class Nonterminals
{
    /// <summary>So many ordered rules of a mother are listed in any case.</summary>
    private const int ListedAnyway = 200;

    /// <summary>So many more are listed for each of her written rules.</summary>
    private const int ListedPerRule = 4;

    private readonly IReadOnlyList<Automaton> automata;
    private readonly List<State> states;
    private readonly Dictionary<State, int> numberOf;
    private readonly Dictionary<State, string> names = [];
    private readonly HashSet<State> leftRecursive = [];

    /// <param name="automata">One for each category, in their order.</param>
    public Nonterminals(IReadOnlyList<Automaton> automata)
    {
        this.automata = automata;
        states = [.. automata.SelectMany(automaton => automaton.States)];
        numberOf = Numbering.Of(states);
        double[] pathsFrom = CountPaths();
        foreach (var automaton in automata)
        {
            NameStates(automaton, orderedRules: pathsFrom[numberOf[automaton.Initial]]);
        }

        FindLeftRecursion(new Nullability(automata));
    }

    /// <summary>False for a state that its mother's clauses only pass through.</summary>
    public bool Contains(State state) => names.ContainsKey(state);

    public string NameOf(State state) => names[state];

    public bool IsTabled(State state) => leftRecursive.Contains(state);

    public bool IsTabled(Category category) => IsTabled(automata[category.Index].Initial);

    /// <summary>For each state, the number of paths from it to a final.</summary>
    private double[] CountPaths()
    {
        // A state on a loop leads to one that has not been counted yet, and so stays infinite.
        double[] pathsFrom = [.. states.Select(_ => double.PositiveInfinity)];
        foreach (int state in Graph.Components(states.Count, TargetsOf).SelectMany(component => component))
        {
            pathsFrom[state] = states[state].Finals.Count + TargetsOf(state).Sum(target => pathsFrom[target]);
        }

        return pathsFrom;
    }

    private IEnumerable<int> TargetsOf(int state) => states[state].Transitions.Select(next => numberOf[next.Target]);

    private void NameStates(Automaton automaton, double orderedRules)
    {
        var mother = automaton.Mother;
        names.Add(automaton.Initial, PrologText.Nonterminal(mother));
        bool areFewEnoughToList = orderedRules <= ListedAnyway + (ListedPerRule * mother.Rules.Count);
        if (areFewEnoughToList)
        {
            return;
        }

        for (int i = 1; i < automaton.States.Count; i++)
        {
            names.Add(automaton.States[i], PrologText.Name($"{mother.Name}:{i}"));
        }
    }

    private void FindLeftRecursion(Nullability nullability)
    {
        foreach (int[] component in Graph.Components(states.Count, CalledBeforeAnyWord))
        {
            bool isCycle = component.Length > 1 || CalledBeforeAnyWord(component[0]).Contains(component[0]);
            if (isCycle)
            {
                leftRecursive.UnionWith(component.Select(state => states[state]));
            }
        }

        IEnumerable<int> CalledBeforeAnyWord(int state)
        {
            var daughters = states[state].Transitions.Select(transition => transition.Symbol).OfType<Category>();
            var initials = daughters.Select(daughter => automata[daughter.Index].Initial);
            return nullability.SilentSuccessors(states[state]).Concat(initials).Select(called => numberOf[called]);
        }
    }
}
