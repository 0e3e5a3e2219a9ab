using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// What can be done without reading a word: running conditions, and reading categories that can be empty.
/// </summary>
internal sealed class Nullability
{
    private readonly HashSet<State> finishing;
    private readonly HashSet<Symbol> nullable = [];

    public Nullability(IReadOnlyList<Automaton> automata)
    {
        finishing = FinishingStates.Find(automata, isGiven: symbol => symbol is null);
        foreach (var automaton in automata)
        {
            if (CanFinishSilently(automaton.Initial))
            {
                nullable.Add(automaton.Mother);
            }
        }

        Categories = BitSet.Of(automata.Count, nullable.Select(category => category.Index));
    }

    /// <summary>The categories that can be empty.</summary>
    public BitSet Categories { get; }

    /// <summary>Whether a transition can be taken without a word.</summary>
    public bool IsSilent(Transition transition) => transition.Symbol is null || nullable.Contains(transition.Symbol);

    /// <summary>Whether a rule can end from a state without another word.</summary>
    public bool CanFinishSilently(State state) => finishing.Contains(state);

    /// <summary>The states that one transition leads to without a word.</summary>
    public IEnumerable<State> SilentSuccessors(State state) =>
        state.Transitions.Where(IsSilent).Select(transition => transition.Target);
}
