using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Finds the states from which a rule can be finished, by the usual worklist algorithm for productive nonterminals. A
/// state can finish if it has a final, or a transition to such a state on a symbol that is given or on a category whose
/// own initial state can finish. With all words given that finds the productive categories, and with none the nullable.
/// </summary>
internal sealed class FinishingStates
{
    // For each state, the transitions that wait to hear that it can finish.
    private readonly Dictionary<State, List<Waiter>> waitersOf = [];

    private FinishingStates(IReadOnlyList<Automaton> automata, Func<Symbol?, bool> isGiven)
    {
        // Where a mother has a second automaton, for disorder, it is the first that counts.
        Dictionary<Symbol, State> initialOf = [];
        foreach (var automaton in automata.Reverse())
        {
            initialOf[automaton.Mother] = automaton.Initial;
        }

        foreach (var state in automata.SelectMany(automaton => automaton.States))
        {
            foreach (var transition in state.Transitions)
            {
                if (isGiven(transition.Symbol))
                {
                    WaitFor(transition.Target, new(state, AlsoNeeds: null));
                }
                else if (transition.Symbol is not null && initialOf.TryGetValue(transition.Symbol, out var daughter))
                {
                    WaitFor(transition.Target, new(state, AlsoNeeds: daughter));
                    WaitFor(daughter, new(state, AlsoNeeds: transition.Target));
                }
            }
        }
    }

    /// <param name="automata">The automata.</param>
    /// <param name="isGiven">Whether a symbol may be read as it is. A condition is the symbol null.</param>
    public static HashSet<State> Find(IReadOnlyList<Automaton> automata, Func<Symbol?, bool> isGiven)
    {
        var states = automata.SelectMany(automaton => automaton.States);
        HashSet<State> finishing = [.. states.Where(state => state.Finals.Count > 0)];
        new FinishingStates(automata, isGiven).Propagate(finishing);
        return finishing;
    }

    private void Propagate(HashSet<State> finishing)
    {
        var pending = new Queue<State>(finishing);
        while (pending.Count > 0)
        {
            if (!waitersOf.TryGetValue(pending.Dequeue(), out var waiters))
            {
                continue;
            }

            foreach (var (state, alsoNeeds) in waiters)
            {
                bool canFinish = alsoNeeds is null || finishing.Contains(alsoNeeds);
                if (canFinish && finishing.Add(state))
                {
                    pending.Enqueue(state);
                }
            }
        }
    }

    private void WaitFor(State state, Waiter waiter)
    {
        if (!waitersOf.TryGetValue(state, out var waiters))
        {
            waiters = [];
            waitersOf.Add(state, waiters);
        }

        waiters.Add(waiter);
    }

    /// <summary>The state that a transition leaves, and the other state that must finish if there is one.</summary>
    private readonly record struct Waiter(State State, State? AlsoNeeds);
}
