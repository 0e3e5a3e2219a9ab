using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>Decides which states of the automata are nonterminals, and which of those are tabled. A mother's initial state is the mother itself.</summary>
internal sealed class Nonterminals
{
    /// <summary>A mother with more ordered rules than this for each written one is not listed rule by rule.</summary>
    private const int ListedEach = 4,
        ListedAnyway = 200;

    private readonly Dictionary<State, string> names = [];
    private readonly HashSet<State> leftRecursive;
    private readonly Dictionary<Symbol, State> initial;

    public Nonterminals(IReadOnlyList<Automaton> automata)
    {
        initial = automata.ToDictionary(automaton => (Symbol)automaton.Mother, automaton => automaton.States[0]);
        var states = automata.SelectMany(automaton => automaton.States).ToList();
        var index = states
            .Select((state, i) => (state, i))
            .ToDictionary(numbered => numbered.state, numbered => numbered.i);
        double[] paths = new double[states.Count];
        foreach (
            int[] component in Graph.Components(states.Count, i => states[i].Transitions.Select(t => index[t.Target]))
        )
        {
            // Within a loop, some target has no count yet.
            Array.ForEach(component, i => paths[i] = double.PositiveInfinity);
            Array.ForEach(component, i =>
                paths[i] = states[i].Finals.Count + states[i].Transitions.Sum(t => paths[index[t.Target]])
            );
        }

        foreach (var automaton in automata)
        {
            names[automaton.States[0]] = PrologText.Nonterminal(automaton.Mother);
            bool listed =
                paths[index[automaton.States[0]]] <= ListedAnyway + (ListedEach * automaton.Mother.Rules.Count);
            for (int i = 1; !listed && i < automaton.States.Count; i++)
            {
                names[automaton.States[i]] = PrologText.Name($"{automaton.Mother.Name}:{i}");
            }
        }

        var corners = new LeftCorners(automata);
        leftRecursive =
        [
            .. Graph
                .Components(states.Count, Corners)
                .Where(c => c.Length > 1 || Corners(c[0]).Contains(c[0]))
                .SelectMany(component => component)
                .Select(i => states[i]),
        ];

        IEnumerable<int> Corners(int i) =>
            states[i]
                .Transitions.Where(t => corners.IsSilent(t))
                .Select(t => t.Target)
                .Concat(states[i].Transitions.Where(t => t.Symbol is Category).Select(t => initial[t.Symbol!]))
                .Select(state => index[state]);
    }

    /// <summary>Null for a state that its mother's clauses only pass through.</summary>
    public string? NameOf(State state) => names.TryGetValue(state, out string? name) ? name : null;

    public bool IsTabled(State state) => leftRecursive.Contains(state);

    public bool IsTabled(Category category) => IsTabled(initial[category]);
}
