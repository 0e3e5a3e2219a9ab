using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Makes automata smaller without changing their rules.</summary>
internal static class Trimming
{
    /// <summary>
    /// Removes whatever cannot be part of a finished rule, so that every edge of a chart can be finished.
    /// </summary>
    /// <param name="automata">The automata.</param>
    /// <param name="isGiven">
    /// Whether a symbol needs no rule in order to be read. A condition is the symbol null.
    /// </param>
    public static void Trim(IReadOnlyList<Automaton> automata, Func<Symbol?, bool> isGiven)
    {
        var finishing = FinishingStates.Find(automata, isGiven);
        var productiveAutomata = automata.Where(automaton => finishing.Contains(automaton.Initial));
        HashSet<Symbol?> productive = [.. productiveAutomata.Select(automaton => automaton.Mother)];
        Predicate<Transition> isUseless = transition =>
        {
            bool canBeRead = isGiven(transition.Symbol) || productive.Contains(transition.Symbol);
            return !canBeRead || !finishing.Contains(transition.Target);
        };

        foreach (var automaton in automata)
        {
            int removed = 0;
            foreach (var state in automaton.States)
            {
                removed += state.Transitions.RemoveAll(isUseless);
            }

            if (removed > 0)
            {
                RemoveUnreachableStates(automaton);
            }
        }
    }

    /// <summary>
    /// Minimisation as for an acyclic automaton: from the finals backwards, a state gives way to an earlier one that
    /// goes on alike. So rules share their ends as well as their beginnings. States on a loop stay apart.
    /// </summary>
    public static void Minimise(Automaton automaton)
    {
        var states = automaton.States;
        var representatives = states.ToArray();
        Dictionary<IntSequence, State> bySignature = [];
        foreach (int index in automaton.NumberAndSortStates().SelectMany(component => component))
        {
            var signature = SignatureOf(states[index], automaton, representatives);
            if (bySignature.TryGetValue(signature, out var equivalent))
            {
                representatives[index] = equivalent;
            }
            else
            {
                bySignature.Add(signature, states[index]);
            }
        }

        states.RemoveAll(state => representatives[state.Index] != state);
        foreach (var state in states)
        {
            for (int i = 0; i < state.Transitions.Count; i++)
            {
                var transition = state.Transitions[i];
                state.Transitions[i] = transition with { Target = representatives[transition.Target.Index] };
            }
        }
    }

    private static void RemoveUnreachableStates(Automaton automaton)
    {
        var reached = Graph.Reach([automaton.Initial], state => state.Transitions.Select(next => next.Target));
        automaton.States.RemoveAll(state => !reached.Contains(state));
    }

    /// <summary>All that a state does, as numbers. The initial state is like no other.</summary>
    private static IntSequence SignatureOf(State state, Automaton automaton, State[] representatives)
    {
        List<int> signature = [state == automaton.Initial ? 1 : 0, state.IsPastHead ? 1 : 0];
        signature.Add(state.LiveSlots.Length);
        signature.AddRange(state.LiveSlots);
        signature.Add(state.Finals.Count);
        signature.AddRange(state.Finals.Select(final => final.Index));
        signature.AddRange(state.Finals.Select(final => (int)final.TieCost));
        foreach (var transition in state.Transitions)
        {
            signature.Add(transition.SymbolNumber);
            signature.Add(transition.Label.Index);
            signature.Add(transition.TieCost);
            signature.Add(representatives[transition.Target.Index].Index);
        }

        return new([.. signature]);
    }
}
