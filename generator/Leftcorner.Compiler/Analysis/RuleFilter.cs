using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// The link relation and the look-ahead between rules, where <see cref="LeftCorners"/> has them between categories. A
/// feature grammar has few categories, and it is their constants that say which rule can give which daughter. Both
/// relations are sets of states. They ignore variables, and so allow whatever a parse could find.
/// </summary>
internal sealed class RuleFilter
{
    /// <summary>Each state has a set of states, so the tables grow with the square of this.</summary>
    private const int MostStates = 4096;

    /// <summary>The most comparisons of a daughter with a mother.</summary>
    private const int MostPairs = 2_000_000;

    private readonly List<State> states;
    private readonly Dictionary<(Symbol, Operation?), Daughter> daughters = [];
    private readonly ILookup<State, (State From, Transition Transition)> arrivals;
    private readonly HashSet<State> opening;
    private readonly BitSet[] links;

    private RuleFilter(IReadOnlyList<Automaton> automata, List<State> states, List<Daughter> all)
    {
        this.states = states;
        all.ForEach(daughter => daughters.Add((daughter.Category, daughter.Operation), daughter));
        arrivals = states
            .SelectMany(state => state.Transitions.Select(transition => (state, transition)))
            .ToLookup(arrival => arrival.transition.Target);
        opening = FindOpeningStates(automata);

        links = [.. all.Select(daughter => SetOf(StatesBefore(daughter.Endings)))];
        var firstDaughters = all.Select((daughter, i) => FirstDaughtersOf(automata[daughter.Category.Index], links[i]));
        LeftCorners.Propagate(links, [.. firstDaughters]);
    }

    /// <summary>Null if constants rule nothing out, or the grammar is too large.</summary>
    /// <param name="automata">One for each category, in their order. Their states are numbered from 0.</param>
    public static RuleFilter? For(IReadOnlyList<Automaton> automata)
    {
        var states = automata.SelectMany(automaton => automaton.States).Take(MostStates + 1).ToList();
        if (states.Count > MostStates)
        {
            return null;
        }

        var onCategories = states.SelectMany(state => state.Transitions).Where(next => next.Symbol is Category);
        var uses = onCategories
            .Select(next => (Category: (Category)next.Symbol!, next.Label.Operation))
            .Distinct()
            .ToList();
        var endingsOf = automata
            .Select(automaton => automaton.States.FindAll(state => state.Finals.Count > 0))
            .ToList();
        if (uses.Sum(use => (long)endingsOf[use.Category.Index].Sum(state => state.Finals.Count)) > MostPairs)
        {
            return null;
        }

        var all = uses.Select((use, i) => new Daughter(i, use.Category, use.Operation, endingsOf[use.Category.Index]))
            .ToList();
        bool rulesSomethingOut = all.Exists(daughter =>
            daughter.Endings.Count < endingsOf[daughter.Category.Index].Count
        );
        return rulesSomethingOut ? new(automata, states, all) : null;
    }

    /// <summary>The states of the rules that can begin, at any depth, a daughter which a state wants.</summary>
    public BitSet LinkOf(State state)
    {
        var link = new BitSet(states.Count);
        foreach (var transition in state.Transitions.Where(next => next.Symbol is Category))
        {
            link.UnionWith(links[DaughterOf(transition).Index]);
        }

        return link;
    }

    /// <summary>The states in which an edge can go on, or finish a phrase that can, if a word comes next.</summary>
    /// <param name="readings">The states that read the word, each with the index of the state that it leads to.</param>
    public BitSet GoingOnBefore(IReadOnlyList<(State From, int Target)> readings)
    {
        var begun = readings
            .Where(reading => opening.Contains(reading.From))
            .Select(reading => reading.Target)
            .ToList();
        bool[] isBegun = Array.ConvertAll(links, link => begun.Exists(link.Has));
        var wanting = states.Where(state =>
            state.Transitions.Exists(next => next.Symbol is Category && isBegun[DaughterOf(next).Index])
        );
        return GoingOnTo(wanting.Concat(readings.Select(reading => reading.From)));
    }

    /// <summary>The same where the sentence may end.</summary>
    public BitSet GoingOnAtEnd() => GoingOnTo(states.Where(state => state.Finals.Count > 0));

    /// <summary>Whether two patterns have no two different constants in one place.</summary>
    private static bool MayUnify(Pattern first, Pattern second) =>
        (first, second) switch
        {
            (Slot, _) or (_, Slot) => true,
            (Conjunction both, _) => MayUnify(both.First, second) && MayUnify(both.Second, second),
            (_, Conjunction) => MayUnify(second, first),
            (Structure left, Structure right) => left.Functor == right.Functor && FieldsMayUnify(left, right),
            _ => first == second,
        };

    /// <summary>A mother's fields may be followed by those that its builder names.</summary>
    private static bool FieldsMayUnify(Structure left, Structure right)
    {
        for (int i = 0; i < Math.Min(left.Fields.Length, right.Fields.Length); i++)
        {
            if (!MayUnify(left.Fields[i], right.Fields[i]))
            {
                return false;
            }
        }

        return true;
    }

    private Daughter DaughterOf(Transition transition) => daughters[(transition.Symbol!, transition.Label.Operation)];

    private bool IsSilent(Transition transition) =>
        transition.Symbol is null || (transition.Symbol is Category && DaughterOf(transition).CanBeEmpty);

    private BitSet SetOf(IEnumerable<State> members) => BitSet.Of(states.Count, members.Select(state => state.Index));

    private HashSet<State> StatesBefore(List<State> endings) =>
        Graph.Reach(endings, state => arrivals[state].Select(arrival => arrival.From));

    /// <summary>The states that can be reached without a word. A least fixed point, with the empty daughters.</summary>
    private HashSet<State> FindOpeningStates(IReadOnlyList<Automaton> automata)
    {
        while (true)
        {
            var reached = Graph.Reach(automata.Select(automaton => automaton.Initial), state =>
                state.Transitions.Where(IsSilent).Select(transition => transition.Target)
            );
            var emptied = daughters
                .Values.Where(each => !each.CanBeEmpty && each.Endings.Exists(reached.Contains))
                .ToList();
            if (emptied.Count == 0)
            {
                return reached;
            }

            emptied.ForEach(daughter => daughter.CanBeEmpty = true);
        }
    }

    private List<int> FirstDaughtersOf(Automaton automaton, BitSet ofRules) =>
        [
            .. automaton
                .States.Where(opening.Contains)
                .SelectMany(state => state.Transitions)
                .Where(next => next.Symbol is Category && ofRules.Has(next.Target.Index))
                .Select(next => DaughterOf(next).Index),
        ];

    /// <summary>Some states, and all from which an edge can lead to one of them without reading a word.</summary>
    private BitSet GoingOnTo(IEnumerable<State> goals)
    {
        bool[] isFollowed = new bool[links.Length];
        return SetOf(Graph.Reach(goals, Before));

        IEnumerable<State> Before(State state)
        {
            List<State> before = [];
            foreach (var (from, transition) in arrivals[state])
            {
                before.AddRange(IsSilent(transition) ? [from] : []);
                if (
                    transition.Symbol is Category
                    && DaughterOf(transition) is var daughter
                    && !isFollowed[daughter.Index]
                )
                {
                    isFollowed[daughter.Index] = true;
                    before.AddRange(daughter.Endings);
                }
            }

            return before;
        }
    }

    /// <summary>A category with the values that some rules ask of it.</summary>
    private sealed class Daughter(int index, Category category, Operation? operation, List<State> allEndings)
    {
        public int Index => index;

        public Category Category => category;

        public Operation? Operation => operation;

        /// <summary>The states in which a rule ends whose mother may have those values.</summary>
        public List<State> Endings { get; } =
            allEndings.FindAll(state => state.Finals.Exists(final => MayGive(final, operation)));

        public bool CanBeEmpty { get; set; }

        private static bool MayGive(Final final, Operation? operation) =>
            operation is null
            || (final.Constant ?? final.Operation?.Pattern) is not Structure mother
            || FieldsMayUnify(mother, (Structure)operation.Pattern);
    }
}
