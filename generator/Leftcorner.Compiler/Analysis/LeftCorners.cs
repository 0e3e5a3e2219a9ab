using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Analysis;

/// <summary>The categories that a word can begin, and those that it can follow.</summary>
internal readonly record struct LookAhead(BitSet Begins, BitSet Follows);

/// <summary>
/// The relations that filter a bottom-up left-corner parse. The link relation of BUP is the reflexive and transitive
/// closure of "is a left corner of". The look-ahead is FIRST and FOLLOW turned round, so that each word has its sets of
/// categories. All of them ignore values, and so allow whatever a parse could find.
/// </summary>
internal sealed class LeftCorners
{
    private readonly int categoryCount;
    private readonly bool looksAhead;
    private readonly BitSet allCategories;

    // For each category, those that it can begin, itself included.
    private readonly BitSet[] begins;

    // For each category, those that can end right before it, or before one that it begins.
    private readonly BitSet[] follows;

    // The states that can be reached without a word.
    private readonly HashSet<State> openingStates = [];

    // For each state that goes on, the categories that can have ended at the place where it is reached.
    private readonly Dictionary<State, BitSet> endedBefore = [];

    /// <param name="automata">One for each category, in their order.</param>
    /// <param name="filters">A filter that is left out allows every category.</param>
    public LeftCorners(IReadOnlyList<Automaton> automata, Filters filters = Filters.All)
    {
        categoryCount = automata.Count;
        looksAhead = filters.HasFlag(Filters.LookAhead);
        allCategories = BitSet.Of(categoryCount, Enumerable.Range(0, categoryCount));
        Nullability = new(automata);

        List<int>[] leftCorners = [.. automata.Select(FindLeftCorners)];
        var mothers = Invert(leftCorners);
        Link = filters.HasFlag(Filters.Link) ? Closure(leftCorners) : [.. automata.Select(_ => allCategories)];
        begins = Closure(mothers);

        var endsWith = Closure([.. automata.Select(FindRightCorners)]);
        follows = [.. automata.Select(_ => new BitSet(categoryCount))];
        foreach (var automaton in automata)
        {
            FindEndedBefore(automaton, endsWith);
            AddFollows(automaton);
        }

        Propagate(follows, mothers);
    }

    /// <summary>For each category, those that can begin it, itself included.</summary>
    public BitSet[] Link { get; }

    public Nullability Nullability { get; }

    /// <summary>The look-ahead of a word, given the states that read it.</summary>
    public LookAhead LookAheadOf(IEnumerable<State> readers)
    {
        if (!looksAhead)
        {
            return new(allCategories, allCategories);
        }

        var word = new LookAhead(new(categoryCount), new(categoryCount));
        foreach (var state in readers)
        {
            if (openingStates.Contains(state))
            {
                word.Begins.UnionWith(begins[state.Mother.Index]);
                word.Follows.UnionWith(follows[state.Mother.Index]);
            }

            if (endedBefore.TryGetValue(state, out var ended))
            {
                word.Follows.UnionWith(ended);
            }
        }

        return word;
    }

    private static List<int> CategoriesReadBy(IEnumerable<Transition> transitions)
    {
        var categories = transitions.Select(transition => transition.Symbol).OfType<Category>();
        return [.. categories.Select(category => category.Index).Distinct()];
    }

    private static List<int>[] Invert(List<int>[] relation)
    {
        var inverse = Array.ConvertAll(relation, _ => new List<int>());
        for (int from = 0; from < relation.Length; from++)
        {
            foreach (int to in relation[from])
            {
                inverse[to].Add(from);
            }
        }

        return inverse;
    }

    /// <summary>The reflexive and transitive closure of a relation.</summary>
    private static BitSet[] Closure(List<int>[] relation)
    {
        BitSet[] sets = [.. Enumerable.Range(0, relation.Length).Select(node => BitSet.Of(relation.Length, [node]))];
        Propagate(sets, relation);
        return sets;
    }

    /// <summary>
    /// Adds to each node's set those of all the nodes that it leads to. The nodes of a strongly connected component end
    /// up with one set between them.
    /// </summary>
    public static void Propagate(BitSet[] sets, List<int>[] successors)
    {
        foreach (int[] component in Graph.Components(sets.Length, node => successors[node]))
        {
            var shared = sets[component[0]];
            foreach (int node in component)
            {
                shared.UnionWith(sets[node]);
                sets[node] = shared;
                foreach (int successor in successors[node])
                {
                    shared.UnionWith(sets[successor]);
                }
            }
        }
    }

    /// <summary>The daughters that can hold a mother's first word. It notes the opening states on the way.</summary>
    private List<int> FindLeftCorners(Automaton automaton)
    {
        var opening = Graph.Reach([automaton.Initial], Nullability.SilentSuccessors);
        openingStates.UnionWith(opening);
        return CategoriesReadBy(opening.SelectMany(state => state.Transitions));
    }

    /// <summary>The daughters that can hold a mother's last word.</summary>
    private List<int> FindRightCorners(Automaton automaton)
    {
        var transitions = automaton.States.SelectMany(state => state.Transitions);
        return CategoriesReadBy(transitions.Where(transition => Nullability.CanFinishSilently(transition.Target)));
    }

    /// <summary>A worklist algorithm: what has ended before a state is passed on along silent transitions.</summary>
    private void FindEndedBefore(Automaton automaton, BitSet[] endsWith)
    {
        var pending = new Queue<State>(automaton.States);
        while (pending.Count > 0)
        {
            var state = pending.Dequeue();
            foreach (var transition in state.Transitions)
            {
                var target = transition.Target;
                if (transition.ReadsWord || target.Transitions.Count == 0)
                {
                    continue;
                }

                bool hasGrown = PassOnEnded(state, transition, endsWith);
                if (hasGrown && target.Transitions.Exists(Nullability.IsSilent))
                {
                    pending.Enqueue(target);
                }
            }
        }
    }

    /// <summary>Says whether the set of the transition's target has grown.</summary>
    private bool PassOnEnded(State state, Transition transition, BitSet[] endsWith)
    {
        if (!endedBefore.TryGetValue(transition.Target, out var ended))
        {
            ended = new(categoryCount);
            endedBefore.Add(transition.Target, ended);
        }

        bool hasGrown = false;
        if (transition.Symbol is Category daughter)
        {
            hasGrown |= ended.UnionWith(endsWith[daughter.Index]);
        }

        if (Nullability.IsSilent(transition) && endedBefore.TryGetValue(state, out var endedEarlier))
        {
            hasGrown |= ended.UnionWith(endedEarlier);
        }

        return hasGrown;
    }

    private void AddFollows(Automaton automaton)
    {
        foreach (var state in automaton.States)
        {
            if (!endedBefore.TryGetValue(state, out var ended))
            {
                continue;
            }

            foreach (var transition in state.Transitions)
            {
                if (transition.Symbol is Category daughter)
                {
                    follows[daughter.Index].UnionWith(ended);
                }
            }
        }
    }
}
