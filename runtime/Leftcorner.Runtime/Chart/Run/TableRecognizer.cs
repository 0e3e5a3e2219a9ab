using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// Drives a <see cref="DeterministicRun"/> from the tables, for a parser that has no generated recognizer.
/// <see cref="Found"/> does what that has a method for each left corner for, and <see cref="GoOn"/> what it has one for
/// each state for.
/// </summary>
internal sealed unsafe class TableRecognizer(DeterministicRun run)
{
    private readonly CategoryFilters filters = new();

    // For each move that is a goal, the set of the mothers that can begin a daughter which it wants.
    private Pool<ulong> links = new(0);

    // The stored values of the solutions that are still to be tried.
    private Pool<int> solutions = new(8);
    private GrammarTables grammar = null!;
    private bool hasValues;
    private bool testsDaughters;

    public long Bytes => filters.Bytes + links.Bytes + solutions.Bytes;

    private RuleMachine Machine => run.Machine;

    public void Recognize()
    {
        grammar = run.Grammar;
        hasValues = !grammar.Has(GrammarTraits.Plain);
        testsDaughters = grammar.Has(GrammarTraits.TestsWords | GrammarTraits.JoinsWords);
        if (hasValues)
        {
            Machine.BeginParse(grammar, run.Budget);
        }

        filters.LookAhead(grammar, run.Lattice);
        solutions.Count = 0;
        links.Count = 0;
        links.Extend(DeterministicRun.MostMoves * grammar.SetWords);

        ClearLink(run.Sentence);
        Predict(run.Sentence, run.Start);
        ReadWord(run.Sentence);
    }

    private int OffsetOfLink(Move* goal) => run.HeightOf(goal) * grammar.SetWords;

    private void ClearLink(Edge goal) => links.Items.AsSpan(OffsetOfLink(goal.Move), grammar.SetWords).Clear();

    private void Predict(Edge goal, int category)
    {
        fixed (ulong* link = &links[OffsetOfLink(goal.Move)])
        {
            BitSets.AddRow(link, grammar.Bits, grammar.Categories[category].Link);
        }
    }

    private void ReadWord(Edge goal)
    {
        foreach (var word in run.WordsAt(goal))
        {
            Found(word);
        }

        foreach (int category in grammar.List(grammar.Settings.Seeds))
        {
            bool isLinked = BitSets.Has(links.Items, OffsetOfLink(goal.Move), category);
            if (isLinked && filters.Has(goal.Move->End, CategorySet.MayBegin, category) && !run.HasStopped)
            {
                int initial = grammar.Categories[category].Initial;
                GoOn(run.Seed(goal, initial), initial, kept: 0);
            }
        }
    }

    private void Found(Corner corner)
    {
        if (run.HasStopped)
        {
            return;
        }

        int symbol = corner.Symbol;
        int link = OffsetOfLink(corner.Move->Goal);
        StartRow* end = grammar.Starts + grammar.StartOffsets[symbol + 1];
        for (StartRow* row = grammar.Starts + grammar.StartOffsets[symbol]; row < end; row++)
        {
            if (BitSets.Has(links.Items, link, row->Mother))
            {
                Take(corner, new(row->First, row->End), from: None);
            }
        }

        if (corner.Goal != None)
        {
            StateRow* goal = grammar.States + corner.Goal;
            Take(corner, new TransitionRange(goal->Transitions, goal[1].Transitions).On(grammar, symbol), corner.Goal);
        }
    }

    /// <summary>Lets the edge in a state, or else a new one, take a corner by each of some transitions.</summary>
    private void Take(Corner corner, TransitionRange transitions, int from)
    {
        for (int transition = transitions.First; transition < transitions.End && !run.HasStopped; transition++)
        {
            var edge = from == None ? corner.Start(transition) : corner.Advance(transition);
            if (testsDaughters && !run.Admits(edge))
            {
                continue;
            }

            int target = grammar.Transitions[transition].Target;
            int operation = grammar.LabelOf(transition).Operation;
            if (operation == None && grammar.States[target].Live == (from == None ? None : grammar.States[from].Live))
            {
                GoOn(edge, target, corner.Kept);
                continue;
            }

            int mark = LoadSlots(from, corner.Kept);
            if (operation == None || run.Code.Run(operation, Machine.Unifier, ValueOf(corner)))
            {
                GoOn(edge, target, KeepSlots(grammar.States[target].Live));
            }

            Machine.Heap.Undo(mark);
        }
    }

    private int ValueOf(Corner corner) => corner.Symbol >= grammar.FirstOpenWord ? run.ValueOf(corner) : corner.Value;

    /// <param name="edge">The edge.</param>
    /// <param name="index">Its state.</param>
    /// <param name="kept">The address of its first live variable.</param>
    private void GoOn(Edge edge, int index, int kept)
    {
        StateRow* state = grammar.States + index;
        if (state->Finals < state[1].Finals && filters.Has(edge.Move->End, CategorySet.MayEnd, state->Mother))
        {
            for (int final = state->Finals; final < state[1].Finals && !run.HasStopped; final++)
            {
                Finish(edge, index, kept, final);
            }
        }

        // A state's transitions are on categories, then on words, and last on conditions.
        int end = state[1].Transitions;
        while (end > state->WordTransitions && grammar.Transitions[end - 1].Symbol == TableFormat.Condition)
        {
            end--;
            PassCondition(edge, index, kept, end);
        }

        if (state->Transitions < end && !run.HasStopped)
        {
            Await(edge.Await(index, kept: kept), state, wantsWord: state->WordTransitions < end);
        }
    }

    private void Await(Edge goal, StateRow* state, bool wantsWord)
    {
        ClearLink(goal);
        bool mayGoOn = wantsWord;
        for (int transition = state->Transitions; transition < state->WordTransitions; transition++)
        {
            int category = grammar.Transitions[transition].Symbol;
            if (filters.Has(goal.Move->End, CategorySet.MayBegin, category))
            {
                Predict(goal, category);
                mayGoOn = true;
            }
        }

        if (mayGoOn)
        {
            ReadWord(goal);
        }
    }

    private void Finish(Edge edge, int state, int kept, int final)
    {
        int mother = grammar.States[state].Mother;
        if (!hasValues)
        {
            Found(run.Finish(edge, mother, final));
            return;
        }

        ref readonly var row = ref grammar.Finals[final];
        int mark = row.Operation == None ? Machine.Heap.Mark : LoadSlots(state, kept);
        int fields =
            row.Value == None
                ? Machine.Heap.AddVariables(grammar.Categories[mother].Fields + row.Extras)
                : Machine.Heap.AddValue(grammar.List(row.Value));
        if (row.Operation == None || run.Code.Run(row.Operation, Machine.Unifier, fields))
        {
            Found(run.Finish(edge, mother, final, fields));
        }

        Machine.Heap.Undo(mark);
    }

    /// <summary>
    /// A condition's code gives all its solutions at once, so they are stored and then bound in turn.
    /// </summary>
    private void PassCondition(Edge edge, int state, int kept, int transition)
    {
        if (run.HasStopped)
        {
            return;
        }

        int target = grammar.Transitions[transition].Target;
        ref readonly var label = ref grammar.LabelOf(transition);
        int mark = LoadSlots(state, kept);
        Machine.Solutions.Begin(grammar.States[target].Live, label.Slots);
        run.Code.Run(label.Operation, Machine.Unifier, None);
        Machine.Heap.Undo(mark);

        int others = solutions.Count;
        for (int i = 0; i < Machine.Solutions.Count; i++)
        {
            solutions.Add(Machine.Solutions[i].Bindings);
        }

        while (solutions.Count > others)
        {
            LoadSlots(state, kept);
            int variables = Machine.Load(solutions.Pop());
            Bind(grammar.List(label.Slots), variables);
            GoOn(run.Pass(edge, transition, variables), target, KeepSlots(grammar.States[target].Live));
            Machine.Heap.Undo(mark);
        }
    }

    /// <summary>A slot that the condition is the first to use is complemented.</summary>
    private void Bind(ReadOnlySpan<int> slots, int variables)
    {
        for (int i = 0; i < slots.Length; i++)
        {
            if (slots[i] < 0)
            {
                Machine.Slots[~slots[i]] = variables + i;
            }
            else
            {
                Machine.Unification.Unify(variables + i, Machine.Slots[slots[i]]);
            }
        }
    }

    /// <summary>Puts the live variables of an edge, if there is one, in their slots. Gives the heap's mark.</summary>
    private int LoadSlots(int state, int kept)
    {
        Machine.FillSlots(state == None ? [] : grammar.List(grammar.States[state].Live), kept);
        return Machine.Heap.Mark;
    }

    private int KeepSlots(int live)
    {
        int kept = Machine.Heap.Count;
        foreach (int slot in grammar.List(live))
        {
            Machine.Unifier.Keep(Machine.Slots[slot]);
        }

        return kept;
    }
}
