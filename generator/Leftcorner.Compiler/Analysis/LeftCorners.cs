using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Analysis;

/// <summary>The relations that filter a bottom-up parse, as sets of categories: what can begin what, and what a word can follow.</summary>
internal sealed class LeftCorners
{
    private readonly int width;
    private readonly HashSet<Symbol> nullable;

    // The set of all categories, where look-ahead is left out.
    private readonly ulong[]? unfiltered;

    // For each category: those that it can begin, and those that can end right before it or before one that it begins.
    private readonly ulong[][] begins,
        follows;

    // For each state: whether it can be reached without a word, and the categories that can have ended on the way into it.
    private readonly HashSet<State> opening = [];
    private readonly Dictionary<State, ulong[]> ended = [];

    public LeftCorners(IReadOnlyList<Automaton> automata, Filters filters = Filters.All)
    {
        int count = automata.Count;
        width = (count + 63) / 64;
        var closing = Trimming.Finishing(automata, symbol => symbol is null);
        nullable =
        [
            .. automata.Where(automaton => closing.Contains(automaton.States[0])).Select(automaton => automaton.Mother),
        ];
        Nullable = SetOf(nullable.Select(category => category.Index));
        ulong[] all = SetOf(Enumerable.Range(0, count));
        unfiltered = filters.HasFlag(Filters.LookAhead) ? null : all;

        List<int>[] left = [.. automata.Select(automaton => Corners(Opening(automaton), _ => true))];
        List<int>[] right =
        [
            .. automata.Select(automaton =>
                Corners(automaton.States, transition => closing.Contains(transition.Target))
            ),
        ];
        var mothers = Enumerable
            .Range(0, count)
            .SelectMany(mother => left[mother].Select(corner => (corner, mother)))
            .ToLookup(pair => pair.corner, pair => pair.mother);
        Link = filters.HasFlag(Filters.Link)
            ? Close(Singletons(count), category => left[category])
            : [.. automata.Select(_ => all)];
        begins = Close(Singletons(count), category => mothers[category]);

        var last = Close(Singletons(count), category => right[category]);
        follows = [.. automata.Select(_ => new ulong[width])];
        foreach (var automaton in automata)
        {
            FindEnded(automaton, last);
        }

        Close(follows, category => mothers[category]);
    }

    /// <summary>For each category, those that can begin it, itself included.</summary>
    public ulong[][] Link { get; }

    public ulong[] Nullable { get; }

    /// <summary>Whether a transition can be taken without a word.</summary>
    public bool IsSilent(in Transition transition) => transition.Symbol is null || nullable.Contains(transition.Symbol);

    /// <summary>The categories that a word can begin and can follow, given the states that read it.</summary>
    public (ulong[] Begins, ulong[] Follows) Around(IEnumerable<(Category Mother, State State)> readers)
    {
        ulong[] begun = new ulong[width],
            followed = new ulong[width];
        foreach (var (mother, state) in readers)
        {
            if (opening.Contains(state))
            {
                Or(begun, begins[mother.Index]);
                Or(followed, follows[mother.Index]);
            }

            Or(followed, ended.TryGetValue(state, out var before) ? before : []);
        }

        return (unfiltered ?? begun, unfiltered ?? followed);
    }

    /// <summary>Says whether the set grew.</summary>
    private static bool Or(ulong[] set, ulong[] other)
    {
        ulong news = 0;
        for (int i = 0; i < other.Length; i++)
        {
            news |= other[i] & ~set[i];
            set[i] |= other[i];
        }

        return news != 0;
    }

    private static List<int> Corners(IEnumerable<State> states, Func<Transition, bool> counts) =>
        [
            .. states
                .SelectMany(state => state.Transitions)
                .Where(t => t.Symbol is Category && counts(t))
                .Select(t => t.Symbol!.Index)
                .Distinct(),
        ];

    /// <summary>Adds to each set those of all the nodes that it leads to.</summary>
    private static ulong[][] Close(ulong[][] sets, Func<int, IEnumerable<int>> successors)
    {
        foreach (int[] component in Graph.Components(sets.Length, successors))
        {
            var shared = sets[component[0]];
            foreach (int other in component.Concat(component.SelectMany(successors)))
            {
                Or(shared, sets[other]);
            }

            Array.ForEach(component, member => sets[member] = shared);
        }

        return sets;
    }

    private ulong[] SetOf(IEnumerable<int> members)
    {
        ulong[] set = new ulong[width];
        foreach (int member in members)
        {
            set[member >> 6] |= 1UL << member;
        }

        return set;
    }

    private ulong[][] Singletons(int count) => [.. Enumerable.Range(0, count).Select(category => SetOf([category]))];

    private HashSet<State> Opening(Automaton automaton)
    {
        var states = Graph.Reach([automaton.States[0]], state =>
            state.Transitions.Where(t => IsSilent(t)).Select(t => t.Target)
        );
        opening.UnionWith(states);
        return states;
    }

    private void FindEnded(Automaton automaton, ulong[][] last)
    {
        for (var pending = new Queue<State>(automaton.States); pending.Count > 0; )
        {
            var state = pending.Dequeue();
            foreach (
                var transition in state.Transitions.Where(t =>
                    t.Symbol is null or Category && t.Target.Transitions.Count > 0
                )
            )
            {
                var into = ended.TryGetValue(transition.Target, out var known)
                    ? known
                    : ended[transition.Target] = new ulong[width];
                bool grew = transition.Symbol is not null && Or(into, last[transition.Symbol.Index]);
                grew |= IsSilent(transition) && ended.TryGetValue(state, out var before) && Or(into, before);
                if (grew && transition.Target.Transitions.Exists(t => IsSilent(t)))
                {
                    pending.Enqueue(transition.Target);
                }
            }
        }

        foreach (var state in automaton.States.Where(ended.ContainsKey))
        {
            foreach (var transition in state.Transitions.Where(t => t.Symbol is Category))
            {
                Or(follows[transition.Symbol!.Index], ended[state]);
            }
        }
    }
}
