using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// The open words that may be read next in each state. Patterns and free text can match any span of a sentence,
/// so the scanner tries them only after a word that they can follow.
/// </summary>
internal static class OpenWordsAhead
{
    /// <summary>A set as in <see cref="WordClassRow.OpensNext"/> for each state. They must be numbered in the order of the automata.</summary>
    public static int[] Find(Grammar grammar, IReadOnlyList<Automaton> automata)
    {
        List<(Category Mother, State State)> states =
        [
            .. automata.SelectMany(automaton => automaton.States.Select(state => (automaton.Mother, state))),
        ];
        if (!grammar.OpenWords.Any(open => open.Kind != OpenWordKind.Tag))
        {
            return new int[states.Count];
        }

        // After the states comes a node for the end of each category.
        var afterCategory = states
            .SelectMany(s => s.State.Transitions)
            .Where(t => t.Symbol is Category)
            .ToLookup(t => t.Symbol!.Index, t => t.Target.Index);
        IEnumerable<int> Onward(int node) =>
            node >= states.Count
                ? afterCategory[node - states.Count]
                : states[node]
                    .State.Transitions.Where(t => t.Symbol is null or Category)
                    .Select(t => (t.Symbol is null ? t.Target : automata[t.Symbol.Index].States[0]).Index)
                    .Concat(states[node].State.Finals.Count > 0 ? [states.Count + states[node].Mother.Index] : []);

        // Whether a word is unknown depends on all else that matches it.
        int always = grammar.OpenWords.Any(open => open.Kind == OpenWordKind.Unknown)
            ? SetOf(grammar.OpenWords.Where(open => open.Kind != OpenWordKind.Text))
            : 0;
        int[] sets =
        [
            .. states.Select(s => always | SetOf(s.State.Transitions.Select(t => t.Symbol).OfType<OpenWord>())),
            .. automata.Select(_ => 0),
        ];
        foreach (int[] component in Graph.Components(sets.Length, Onward))
        {
            int shared = component.Concat(component.SelectMany(Onward)).Aggregate(0, (set, node) => set | sets[node]);
            Array.ForEach(component, node => sets[node] = shared);
        }

        return sets;
    }

    private static int SetOf(IEnumerable<OpenWord> words) =>
        words.Aggregate(0, (set, word) => set | WordClassRow.Bit(word.Index));
}
