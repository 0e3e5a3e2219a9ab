using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>A transition on a word, and the state that it leaves.</summary>
internal readonly record struct WordReading(State State, TransitionRow Row);

/// <summary>
/// The automata in compressed sparse row form: the transitions and finals of a state run up to those of the next.
/// </summary>
internal sealed class StateTables
{
    private readonly Automata automata;
    private readonly LabelTable labels;
    private readonly ActionTables actions;
    private readonly CellEncoder cells;
    private readonly TablePools pools;
    private readonly List<StateRow> states = [];
    private readonly List<TransitionRow> transitions = [];
    private readonly List<FinalRow> finals = [];

    /// <summary>Gives each state its row as its index.</summary>
    public StateTables(Automata automata, LabelTable labels, ActionTables actions, CellEncoder cells, TablePools pools)
    {
        this.automata = automata;
        this.labels = labels;
        this.actions = actions;
        this.cells = cells;
        this.pools = pools;
        var all = automata.States.ToList();
        for (int row = 0; row < all.Count; row++)
        {
            all[row].Index = row;
        }

        all.ForEach(AddState);

        // One more row says where those of the last state end.
        states.Add(new() { Transitions = transitions.Count, Finals = finals.Count });
    }

    /// <summary>Every transition of the legal automata that reads a word.</summary>
    public IEnumerable<WordReading> WordReadings()
    {
        foreach (var state in automata.Legal.SelectMany(automaton => automaton.States))
        {
            int end = states[state.Index + 1].Transitions;
            for (int row = states[state.Index].WordTransitions; row < end; row++)
            {
                if (transitions[row].Symbol != TableFormat.Condition)
                {
                    yield return new(state, transitions[row]);
                }
            }
        }
    }

    /// <summary>For each symbol that can begin a mother, the run of transitions by which it does.</summary>
    public IEnumerable<(int Symbol, StartRow Row)> StartsOf(Automaton automaton)
    {
        var initial = automaton.Initial;
        var rows = Enumerable.Range(states[initial.Index].Transitions, initial.Transitions.Count);
        foreach (var run in rows.GroupBy(row => transitions[row].Symbol))
        {
            yield return (run.Key, new(automaton.Mother.Index, First: run.First(), End: run.Last() + 1));
        }
    }

    /// <summary>A state's transitions, in the order of their rows.</summary>
    public IEnumerable<(Transition Transition, int Row)> TransitionsOf(State state) =>
        Sorted(state).Select((each, i) => (each.Transition, states[state.Index].Transitions + i));

    /// <summary>The row of a state's first final. Those of the others follow it.</summary>
    public int FirstFinalOf(State state) => states[state.Index].Finals;

    public void WriteTo(TableSet tables)
    {
        tables.Add(Table.States, states);
        tables.Add(Table.Transitions, transitions);
        tables.Add(Table.Finals, finals);
    }

    /// <summary>Categories are numbered before words, and conditions come last.</summary>
    private IEnumerable<(Transition Transition, TransitionRow Row)> Sorted(State state) =>
        state
            .Transitions.ConvertAll(transition => (Transition: transition, Row: RowOf(transition)))
            .OrderBy(each => each.Row.Symbol)
            .ThenBy(each => labels[each.Row.Label].Key);

    private void AddState(State state)
    {
        var sorted = Sorted(state).Select(each => each.Row);
        int onCategories = state.Transitions.Count(transition => transition.Symbol is Category);
        states.Add(
            new()
            {
                Mother = state.Mother.Index,
                Transitions = transitions.Count,
                WordTransitions = transitions.Count + onCategories,
                Finals = finals.Count,
                Live = pools.List(state.LiveSlots.Select(NumberOfSlot)),
                IsPastHead = Convert.ToInt32(state.IsPastHead),
            }
        );
        transitions.AddRange(sorted);
        finals.AddRange(state.Finals.Select(RowOf));
    }

    /// <summary>The history takes the slot after all others.</summary>
    private int NumberOfSlot(int slot) => slot == Automaton.HistorySlot ? automata.Catalogue.SlotCount : slot;

    private TransitionRow RowOf(Transition transition) =>
        new(transition.SymbolNumber, transition.Target.Index, labels.RowOf(transition));

    private FinalRow RowOf(Final final) =>
        new(
            Cost: final.Rule.Cost,
            Operation: final.Operation?.Index ?? TableFormat.None,
            Value: final.Constant is null ? TableFormat.None : pools.List(cells.Encode(final.Constant)),
            Action: actions.ActionOf(final.Rule),
            Extras: checked((ushort)final.Rule.Extras.Count()),
            TieCost: final.TieCost
        );
}
