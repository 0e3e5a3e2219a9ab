using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// Bit-parallel BUP chart parsing, for a plain grammar: one with no values, conditions, word tests or empty rules.
/// Edges or constituents that end at one position and differ only in where they start are one group, with the starts
/// as bits, so one step moves up to 64 of them. Starts lie in blocks of 64. Each end takes its blocks from the last to
/// the first, because finishing a constituent never builds anything that starts later.
/// </summary>
internal sealed unsafe class BitChart
{
    public readonly GroupTable Table = new();
    public readonly ArrivalQueue Queue = new();

    /// <summary>The group of the whole sentence, or none.</summary>
    public int Root;

    /// <summary>Null unless the input is long and has taken much work at some position.</summary>
    public BitShortcuts? Shortcuts;

    private readonly BitGoals goals = new();
    private readonly LiveStates live = new();

    // Two sets of categories for the present position: those that may begin, and those that may end.
    private Pool<ulong> sets = new(8);
    private GrammarTables grammar = null!;
    private Lattice lattice = null!;
    private long steps;

    public long Bytes => Table.Bytes + Queue.Bytes + goals.Bytes + live.Bytes + sets.Bytes + (Shortcuts?.Bytes ?? 0);

    /// <summary>Builds everything, and gives the position at which the sentence ends, or none.</summary>
    public int Fill(
        GrammarTables tables,
        Lattice words,
        int start,
        bool forForest,
        Budget budget,
        Shortcuts? earlier = null
    )
    {
        Debug.Assert(tables.Has(GrammarTraits.Plain), "The grammar is plain.");
        Reset(tables, words, forForest, budget);
        fixed (
            ulong* mayBegin = sets.Items,
                allPredicted = goals.Predicted.Items
        )
        {
            ulong* mayEnd = mayBegin + tables.SetWords;
            for (int position = 0; position <= Queue.Furthest; position++)
            {
                if (position > 0 && !Queue.MoveTo(position))
                {
                    continue;
                }

                // The count stays the same, so the sets stay where they are pinned.
                sets.Clear(sets.Count);
                words.LookAhead(tables, position, mayBegin, mayEnd);
                ulong* predicted = allPredicted + (position * tables.SetWords);
                new Span<ulong>(predicted, tables.SetWords).Clear();
                int firstGroup = Table.Groups.Count;
                if (position == 0)
                {
                    BitSets.AddRow(predicted, tables.Bits, tables.Categories[start].Link);
                }

                if (Complete(position, mayEnd, budget) == 0 && words.IsEnd(position))
                {
                    FindRoot(start);
                }

                if (Chart.Shortcuts.MayPay(position, steps))
                {
                    Shortcuts ??= new(this, goals, tables, words, start, earlier);
                }

                AdvanceEdges(position, firstGroup, mayBegin, predicted);
                StartRulesFromWords(position, predicted);
                Charge(budget);
            }
        }

        return Root == None ? None : Table.Groups[Root].End;
    }

    /// <summary>Builds what follows from arrivals at a position that the filling has passed.</summary>
    public void CompleteAgain(int position, Budget budget)
    {
        sets.Clear(sets.Count);
        fixed (ulong* mayBegin = sets.Items)
        {
            ulong* mayEnd = mayBegin + grammar.SetWords;
            lattice.LookAhead(grammar, position, mayBegin, mayEnd);
            Complete(position, mayEnd, budget);
        }

        Charge(budget);
    }

    private void Reset(GrammarTables tables, Lattice words, bool forForest, Budget budget)
    {
        grammar = tables;
        lattice = words;
        Root = None;
        Shortcuts = null;
        steps = 0;

        int blocks = (words.Length >> BitSets.WordShift) + 1;
        budget.Check((long)blocks * tables.CategoryCount / 2);
        Table.Reset(tables, forForest);
        Queue.Reset(words.Length + 1, blocks);
        goals.Reset(blocks * tables.CategoryCount, (words.Length + 1) * tables.SetWords);
        sets.Clear(2 * tables.SetWords);
    }

    private void Charge(Budget budget)
    {
        budget.Steps += steps;
        steps = 0;
        long large = (long)Table.Groups.Count + goals.WaitingEdges.Count + Queue.Arrivals.Count;
        long small = (long)Table.Causes.Count + goals.Wanted.Count;
        budget.Check(large + (small / 2));
    }

    /// <summary>Builds everything that ends at a position, and gives the block that is left open.</summary>
    private int Complete(int position, ulong* mayEnd, Budget budget)
    {
        var table = Table;
        live.MoveTo(grammar, lattice, position);
        int block = None;
        while (Queue.OpenBlocks.Count > 0)
        {
            block = Queue.OpenBlocks.Pop();
            table.Open(position, block, mayEnd);
            if (Shortcuts is { IsUnfolding: true })
            {
                Shortcuts.Reopen(position, block);
            }

            for (int next = Queue.TakeBlock(block); next != None; next = Queue.Arrivals[next].Next)
            {
                ref var arrival = ref Queue.Arrivals[next];
                if (arrival.Transition == None)
                {
                    table.AddWithoutCause(arrival.State, arrival.Origins);
                }
                else if (live.Has(arrival.State))
                {
                    table.AddEdges(arrival.State, arrival.Origins, arrival.First, arrival.Second, arrival.Transition);
                }
            }

            while (table.Finished.Count > 0)
            {
                int finished = table.Finished.Pop();
                Shortcuts?.Take(finished, budget);
                UseConstituents(finished, block);
            }
        }

        return block;
    }

    /// <summary>Looks for a whole sentence in the first block, which is open.</summary>
    private void FindRoot(int start)
    {
        int whole = Table.Find(grammar.StateCount + start);
        bool startsAtZero = whole != None && (Table.Groups[whole].Origins & 1) != 0;
        if (startsAtZero)
        {
            Root = whole;
        }
    }

    /// <summary>Puts the new starts of a group to use: as the left corner of rules, and as the goal of edges.</summary>
    private void UseConstituents(int index, int block)
    {
        var tables = grammar;
        ref var group = ref Table.Groups[index];
        int category = group.Symbol - tables.StateCount;
        Debug.Assert((uint)category < tables.CategoryCount, "The group is of constituents.");
        ulong fresh = group.Pending;
        ulong earlier = group.Origins & ~fresh;
        group.Pending = 0;
        if (fresh == 0)
        {
            return;
        }

        var corner = Child.OfEntry(index);
        fixed (ulong* predicted = &goals.Predicted[block * BitSets.WordBits * tables.SetWords])
        {
            StartRules(category, corner, fresh, earlier, predicted);
        }

        int row = block * tables.CategoryCount;
        ulong wanted = fresh & goals.Wanted[row + category];
        if (wanted != 0)
        {
            FillGoals(corner, wanted, goals.LastGoal[row + category], block);
        }
    }

    /// <summary>
    /// Starts the rules whose left corner a group is, at those of its new starts where they are predicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartRules(int category, Child corner, ulong fresh, ulong earlier, ulong* predicted)
    {
        var tables = grammar;
        int setWords = tables.SetWords;

        // Most groups have one new start, and most mothers are not predicted there.
        bool isOneStart = (fresh & (fresh - 1)) == 0;
        ulong* atFirstStart = predicted + (BitSets.Lowest(fresh) * setWords);
        StartRow* end = tables.Starts + tables.StartOffsets[category + 1];
        for (StartRow* start = tables.Starts + tables.StartOffsets[category]; start < end; start++)
        {
            if (isOneStart && !BitSets.Has(atFirstStart, start->Mother))
            {
                continue;
            }

            for (int transition = start->First; transition < start->End; transition++)
            {
                int state = tables.Transitions[transition].Target;
                if (!live.Has(state))
                {
                    continue;
                }

                ulong linked = isOneStart ? fresh : BitGoals.Linked(predicted, setWords, start->Mother, fresh);
                if (linked != 0)
                {
                    // One cause serves all starts, so it is recorded with the first of them.
                    bool isRecorded = BitGoals.Linked(predicted, setWords, start->Mother, earlier) != 0;
                    Table.AddEdges(state, linked, corner, Child.None, isRecorded ? None : transition);
                }
            }
        }
    }

    /// <summary>Moves the edges that wait at some starts over a group of constituents.</summary>
    private void FillGoals(Child daughter, ulong starts, int lastGoal, int block)
    {
        var table = Table;
        var waitingEdges = goals.WaitingEdges.Items;
        int index = lastGoal;
        while (starts != 0)
        {
            ref var goal = ref goals.LatestAt(starts, index);
            index = goal.Earlier;
            starts &= ~goal.Origin;
            int next = goal.LastWaiting;
            while (next != None)
            {
                ref var edges = ref waitingEdges[next];
                next = edges.Next;
                steps++;
                if (!live.Has(edges.State))
                {
                    continue;
                }

                if (edges.Block == block)
                {
                    table.AddEdges(edges.State, edges.Origins, edges.First, daughter, edges.Transition);
                }
                else
                {
                    Queue.Postpone(
                        new(edges.Origins, edges.Block, edges.State, edges.Transition, edges.First, daughter)
                    );
                }
            }
        }
    }

    /// <summary>Lets the edges that end at a position read the next word, or wait for what it can begin.</summary>
    private void AdvanceEdges(int position, int firstGroup, ulong* mayBegin, ulong* predicted)
    {
        int firstArc = lattice.FirstArc(position);
        int arcEnd = lattice.FirstArc(position + 1);
        if (firstArc == arcEnd)
        {
            return;
        }

        var groups = Table.Groups.Span;
        for (int edge = firstGroup; edge < groups.Length; edge++)
        {
            int symbol = groups[edge].Symbol;
            if (symbol >= grammar.StateCount)
            {
                continue;
            }

            StateRow* state = grammar.States + symbol;
            TransitionRow* end = grammar.Transitions + state->WordTransitions;
            for (TransitionRow* onGoal = grammar.Transitions + state->Transitions; onGoal < end; onGoal++)
            {
                if (BitSets.Has(mayBegin, onGoal->Symbol))
                {
                    AwaitGoal(edge, onGoal, predicted);
                }
            }

            if (state->WordTransitions < state[1].Transitions)
            {
                ReadWords(edge, state, firstArc, arcEnd);
            }
        }
    }

    /// <summary>Lets a group of edges wait for a transition's category, and predicts what can begin it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AwaitGoal(int edge, TransitionRow* onGoal, ulong* predicted)
    {
        ref var group = ref Table.Groups[edge];
        int goal = onGoal->Symbol;
        int cell = ((group.End >> BitSets.WordShift) * grammar.CategoryCount) + goal;
        int transition = (int)(onGoal - grammar.Transitions);
        Arrival edges = new(group.Origins, group.Block, onGoal->Target, transition, Child.OfEntry(edge), Child.None);
        bool isNewGoal = goals.Await(cell, 1UL << group.End, edges);
        if (isNewGoal && !BitSets.Has(predicted, goal))
        {
            BitSets.AddRow(predicted, grammar.Bits, grammar.Categories[goal].Link);
        }
    }

    private void ReadWords(int edge, StateRow* state, int firstArc, int arcEnd)
    {
        var tables = grammar;
        ref var group = ref Table.Groups[edge];
        int end = state[1].Transitions;
        for (int arc = firstArc; arc < arcEnd; arc++)
        {
            int word = lattice.Arcs[arc].Symbol;
            int transition = tables.FindTransition(state->WordTransitions, end, word);
            while (transition < end && tables.Transitions[transition].Symbol == word)
            {
                int target = tables.Transitions[transition].Target;
                Arrival edges = new(
                    group.Origins,
                    group.Block,
                    target,
                    transition,
                    Child.OfEntry(edge),
                    Child.OfWord(arc)
                );
                Queue.SendTo(lattice.Arcs[arc].To, edges);
                transition++;
            }
        }
    }

    /// <summary>Starts those of the predicted rules that the words at a position begin.</summary>
    private void StartRulesFromWords(int position, ulong* predicted)
    {
        var tables = grammar;
        int block = position >> BitSets.WordShift;
        ulong here = 1UL << position;
        for (int arc = lattice.FirstArc(position); arc < lattice.FirstArc(position + 1); arc++)
        {
            int word = lattice.Arcs[arc].Symbol;
            Debug.Assert((uint)word < tables.SymbolCount, "The word has a row of starts, and there is one after it.");
            StartRow* end = tables.Starts + tables.StartOffsets[word + 1];
            for (StartRow* start = tables.Starts + tables.StartOffsets[word]; start < end; start++)
            {
                if (!BitSets.Has(predicted, start->Mother))
                {
                    continue;
                }

                for (int transition = start->First; transition < start->End; transition++)
                {
                    int target = tables.Transitions[transition].Target;
                    Queue.SendTo(
                        lattice.Arcs[arc].To,
                        new(here, block, target, transition, Child.OfWord(arc), Child.None)
                    );
                }
            }
        }
    }
}
