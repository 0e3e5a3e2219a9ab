using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// The open words that may be read next in each state. Patterns and free text can match any span of a sentence, so the
/// scanner tries them only after a word that they can follow. This is reachability in a graph whose arcs read no word:
/// it has a node for each state, and after those a node for the end of each category.
/// </summary>
internal sealed class OpenWordsAhead
{
    private readonly IReadOnlyList<Automaton> automata;
    private readonly List<State> states;
    private readonly ILookup<int, int> statesAfterCategory;

    private OpenWordsAhead(IReadOnlyList<Automaton> automata, List<State> states)
    {
        this.automata = automata;
        this.states = states;
        statesAfterCategory = states
            .SelectMany(state => state.Transitions)
            .Where(transition => transition.Symbol is Category)
            .ToLookup(transition => transition.SymbolNumber, transition => transition.Target.Index);
    }

    /// <summary>
    /// For each state, a set as in <see cref="WordClassRow.OpensNext"/>. The states must be numbered in the order of
    /// the automata.
    /// </summary>
    public static int[] Find(Grammar grammar, IReadOnlyList<Automaton> automata)
    {
        List<State> states = [.. automata.SelectMany(automaton => automaton.States)];
        if (grammar.OpenWords.All(open => open.Kind == OpenWordKind.Tag))
        {
            return new int[states.Count];
        }

        int alwaysTried = AlwaysTried(grammar.OpenWords);
        int[] sets = new int[states.Count + automata.Count];
        foreach (var state in states)
        {
            var openWords = state.Transitions.Select(transition => transition.Symbol).OfType<OpenWord>();
            sets[state.Index] = alwaysTried | SetOf(openWords);
        }

        new OpenWordsAhead(automata, states).Propagate(sets);
        return sets;
    }

    /// <summary>Whether a word is unknown depends on all else that matches it, so then all else is tried.</summary>
    private static int AlwaysTried(IReadOnlyList<OpenWord> openWords)
    {
        bool readsUnknownWords = openWords.Any(open => open.Kind == OpenWordKind.Unknown);
        return readsUnknownWords
            ? SetOf(openWords.Where(open => open.Kind is not (OpenWordKind.Text or OpenWordKind.Token)))
            : 0;
    }

    private static int SetOf(IEnumerable<OpenWord> words) =>
        words.Aggregate(0, (set, word) => set | WordClassRow.Bit(word.Index));

    private void Propagate(int[] sets)
    {
        foreach (int[] component in Graph.Components(sets.Length, SuccessorsOf))
        {
            int shared = 0;
            foreach (int node in component.Concat(component.SelectMany(SuccessorsOf)))
            {
                shared |= sets[node];
            }

            foreach (int node in component)
            {
                sets[node] = shared;
            }
        }
    }

    private IEnumerable<int> SuccessorsOf(int node)
    {
        bool isEndOfCategory = node >= states.Count;
        return isEndOfCategory ? statesAfterCategory[node - states.Count] : SuccessorsOf(states[node]);
    }

    /// <summary>Before the next word, a parse may run a condition, begin a daughter, or end the mother.</summary>
    private IEnumerable<int> SuccessorsOf(State state)
    {
        foreach (var transition in state.Transitions)
        {
            if (transition.Symbol is null)
            {
                yield return transition.Target.Index;
            }
            else if (transition.Symbol is Category daughter)
            {
                yield return automata[daughter.Index].Initial.Index;
            }
        }

        if (state.Finals.Count > 0)
        {
            yield return states.Count + state.Mother.Index;
        }
    }
}
