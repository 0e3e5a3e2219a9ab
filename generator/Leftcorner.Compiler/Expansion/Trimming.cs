using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Makes automata smaller without changing their rules.</summary>
internal static class Trimming
{
    /// <summary>An automaton's states, each with its place in the list as its index.</summary>
    public static List<State> Numbered(Automaton automaton)
    {
        for (int i = 0; i < automaton.States.Count; i++)
        {
            automaton.States[i].Index = i;
        }

        return automaton.States;
    }

    /// <summary>
    /// The states from which a rule can be finished with given symbols, and with the categories whose own initial state is such a state.
    /// The first automaton of a mother is the one that counts for it.
    /// </summary>
    public static HashSet<State> Finishing(IReadOnlyList<Automaton> automata, Func<Symbol?, bool> given)
    {
        Dictionary<Symbol, State> initial = [];
        foreach (var automaton in automata.Reverse())
        {
            initial[automaton.Mother] = automaton.States[0];
        }

        var states = automata.SelectMany(automaton => automaton.States).ToList();
        Dictionary<State, List<(State From, State? Other)>> watchers = [];
        foreach (var state in states)
        {
            foreach (var (symbol, _, target, _) in state.Transitions)
            {
                State? daughter = null;
                if (given(symbol) || (symbol is not null && initial.TryGetValue(symbol, out daughter)))
                {
                    Watch(target, state, daughter);
                    Watch(daughter, state, target);
                }
            }
        }

        HashSet<State> found = [.. states.Where(state => state.Finals.Count > 0)];
        for (var pending = new Queue<State>(found); pending.Count > 0; )
        {
            foreach (var (from, other) in watchers.TryGetValue(pending.Dequeue(), out var waiting) ? waiting : [])
            {
                if ((other is null || found.Contains(other)) && found.Add(from))
                {
                    pending.Enqueue(from);
                }
            }
        }

        return found;

        void Watch(State? watched, State from, State? other)
        {
            if (watched is not null)
            {
                (watchers.TryGetValue(watched, out var list) ? list : watchers[watched] = []).Add((from, other));
            }
        }
    }

    /// <summary>Removes whatever cannot be part of a finished rule, so that every edge of a chart can be finished.</summary>
    public static void Trim(IReadOnlyList<Automaton> automata, Func<Symbol?, bool> given)
    {
        var alive = Finishing(automata, given);
        HashSet<Symbol?> productive =
        [
            .. automata.Where(automaton => alive.Contains(automaton.States[0])).Select(automaton => automaton.Mother),
        ];
        foreach (var automaton in automata)
        {
            if (
                automaton.States.Sum(state =>
                    state.Transitions.RemoveAll(t =>
                        !alive.Contains(t.Target) || !(given(t.Symbol) || productive.Contains(t.Symbol))
                    )
                ) > 0
            )
            {
                var reached = Graph.Reach([automaton.States[0]], state => state.Transitions.Select(t => t.Target));
                automaton.States.RemoveAll(state => !reached.Contains(state));
            }
        }
    }

    /// <summary>Makes one of the states that go on alike, so that rules share their ends as well as their beginnings. States on a loop stay apart.</summary>
    public static void Minimise(Automaton automaton)
    {
        var states = Numbered(automaton);
        var kept = states.ToArray();
        Dictionary<IntSequence, State> byBehaviour = [];
        foreach (
            var state in Graph
                .Components(states.Count, i => states[i].Transitions.Select(t => t.Target.Index))
                .SelectMany(component => component)
                .Select(i => states[i])
        )
        {
            List<int> behaviour =
            [
                state.Index == 0 ? -1
                : state.IsPastHead ? 1
                : 0,
                state.Live.Length,
                .. state.Live,
                state.Finals.Count,
                .. state.Finals.Select(final => final.Index),
            ];
            for (int i = 0; i < state.Transitions.Count; i++)
            {
                var transition = state.Transitions[i];
                behaviour.Add(transition.Symbol?.Index ?? -1);
                behaviour.Add(transition.Label.Index);
                behaviour.Add(kept[transition.Target.Index].Index);
            }

            var key = new IntSequence([.. behaviour]);
            kept[state.Index] = byBehaviour.TryGetValue(key, out var twin) ? twin : byBehaviour[key] = state;
        }

        states.RemoveAll(state => kept[state.Index] != state);
        foreach (var transitions in states.Select(state => state.Transitions))
        {
            for (int i = 0; i < transitions.Count; i++)
            {
                transitions[i] = transitions[i] with { Target = kept[transitions[i].Target.Index] };
            }
        }
    }
}
