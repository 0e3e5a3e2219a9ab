using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>
/// The left-corner chart of a plain grammar. Edges and constituents that end at one position and differ only in where they
/// start are one group, with the starts as bits, so one step moves up to 64 of them. Starts lie in blocks of 64, and a column
/// takes its blocks from the last to the first, because finishing a constituent never builds anything that starts later.
/// </summary>
internal sealed unsafe partial class BitChart
{
    private const int None = -1;

    private GrammarTables grammar = null!;
    private Lattice lattice = null!;
    private bool keepsCauses;

    private Pool<Group> groups = new(256);
    private Pool<Cause> causes = new(256);
    private Pool<Goal> goals = new(64);
    private Pool<Arrival> waiters = new(256);
    private Pool<Arrival> arrivals = new(64);
    private Pool<int> finished = new(32);
    private Pool<int> openBlocks = new(4);

    // The latest arrival for each column, and for each block of the current column.
    private Pool<int> arrivalsAt = new(32);
    private Pool<int> arrivalsIn = new(4);

    // For each block and category: the starts at which the link relation allows it, those at which it is a goal, and its latest goal.
    private Pool<ulong> allowed = new(64);
    private Pool<ulong> wanted = new(64);
    private Pool<int> lastGoal = new(64);

    // The group of each state, and after the states of each category. An entry counts only if that group is in the current block and agrees.
    private int[] groupOf = [];
    private Pool<ulong> sets = new(8);
    private ulong* mayEnd;
    private int column,
        block,
        firstOfBlock,
        furthest,
        root;
    private long steps;

    /// <summary>The position at which the sentence ended, if it was recognised.</summary>
    public int End => groups[root].Column;

    /// <summary>The last position up to which the input begins some sentence.</summary>
    public int Furthest => furthest;

    public bool Recognize(GrammarTables tables, Lattice words, int start, bool forForest, Budget budget)
    {
        (grammar, lattice, keepsCauses) = (tables, words, forForest);
        Reset(budget);
        int width = tables.SetWords;
        fixed (ulong* mayBegin = sets.Items)
        {
            ulong* predicted = mayBegin + width;
            mayEnd = predicted + width;
            for (column = 0; column <= furthest; column++)
            {
                if (column > 0 && arrivalsAt[column] == None)
                {
                    continue;
                }

                sets.Clear(3 * width);
                words.LookAhead(tables, column, mayBegin, mayEnd);
                int firstOfColumn = groups.Count;
                if (column == 0)
                {
                    BitSets.Add(predicted, tables.Bits, tables.Categories[start].Link);
                }
                else
                {
                    Complete(start);
                }

                Predict(firstOfColumn, mayBegin, predicted);
                budget.Steps = steps;
                budget.Check(Size);
            }
        }

        return root != None;
    }

    /// <summary>The arcs that some edge has read.</summary>
    public IEnumerable<int> ReadArcs() =>
        arrivals.Items.Take(arrivals.Count).Select(a => Word(Math.Min(a.First, a.Second))).Where(arc => arc >= 0);

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    private long Size => groups.Count + waiters.Count + arrivals.Count + ((causes.Count + (long)allowed.Count) / 2);

    private void Reset(Budget budget)
    {
        int blocks = (lattice.Length >> 6) + 1;
        budget.Check((long)blocks * grammar.CategoryCount / 2);
        groups.Count =
            causes.Count =
            goals.Count =
            waiters.Count =
            arrivals.Count =
            finished.Count =
            openBlocks.Count =
            lastGoal.Count =
            sets.Count =
                0;
        (furthest, root, steps) = (0, None, 0);
        arrivalsAt.Reset(lattice.Length + 1, None);
        arrivalsIn.Reset(blocks, None);
        allowed.Clear(blocks * grammar.CategoryCount);
        wanted.Clear(allowed.Count);
        lastGoal.Extend(allowed.Count);
        sets.Extend(3 * grammar.SetWords);
        if (groupOf.Length < grammar.StateCount + grammar.CategoryCount)
        {
            groupOf = new int[grammar.StateCount + grammar.CategoryCount];
        }
    }

    /// <summary>Builds everything that ends at this column.</summary>
    private void Complete(int start)
    {
        for (int arrival = arrivalsAt[column], next; arrival != None; arrival = next)
        {
            next = arrivals[arrival].Next;
            Queue(arrival);
        }

        while (openBlocks.Count > 0)
        {
            (block, firstOfBlock) = (openBlocks.Pop(), groups.Count);
            for (int next = arrivalsIn[block]; next != None; next = arrivals[next].Next)
            {
                ref var arrival = ref arrivals[next];
                AddEdge(arrival.State, arrival.Origins, arrival.First, arrival.Second, arrival.Transition);
            }

            arrivalsIn[block] = None;
            while (finished.Count > 0)
            {
                Finish(finished.Pop());
            }
        }

        if (
            block == 0
            && lattice.IsEnd(column)
            && Find(grammar.StateCount + start) is var whole and not None
            && (groups[whole].Origins & 1) != 0
        )
        {
            root = whole;
        }
    }

    /// <summary>Puts the new starts of a constituent to use: as the left corner of rules, and as the goal of edges.</summary>
    private void Finish(int phrase)
    {
        ref var group = ref groups[phrase];
        int category = group.Symbol - grammar.StateCount,
            row = block * grammar.CategoryCount;
        ulong fresh = group.Pending,
            earlier = group.Origins & ~fresh;
        group.Pending = 0;

        ulong[] allowedAt = allowed.Items;
        for (
            StartRow* start = grammar.Starts + grammar.StartOffsets[category],
                last = grammar.Starts + grammar.StartOffsets[category + 1];
            start < last;
            start++
        )
        {
            ulong origins = allowedAt[row + start->Mother];
            for (int transition = start->First; (origins & fresh) != 0 && transition < start->End; transition++)
            {
                // One cause serves all starts, so it is recorded with the first of them.
                AddEdge(
                    grammar.Transitions[transition].Target,
                    origins & fresh,
                    phrase,
                    None,
                    (origins & earlier) == 0 ? transition : None
                );
            }
        }

        fresh &= wanted[row + category];
        for (int goal = lastGoal[row + category]; fresh != 0; goal = goals[goal].Earlier)
        {
            if ((fresh & goals[goal].Origin) == 0)
            {
                continue;
            }

            fresh &= ~goals[goal].Origin;
            for (int next = goals[goal].Waiters; next != None; steps++)
            {
                ref var waiter = ref waiters[next];
                next = waiter.Next;
                if (waiter.Block == block)
                {
                    AddEdge(waiter.State, waiter.Origins, waiter.First, phrase, waiter.Transition);
                }
                else
                {
                    Queue(
                        arrivals.Add(
                            new(
                                waiter.Origins,
                                None,
                                waiter.State,
                                waiter.Block,
                                waiter.First,
                                phrase,
                                waiter.Transition
                            )
                        )
                    );
                }
            }
        }
    }

    private void AddEdge(int state, ulong origins, int first, int second, int transition)
    {
        int edge = Find(state);
        StateRow* row = grammar.States + state;
        bool isNew = edge == None;
        if (isNew)
        {
            edge = groupOf[state] = groups.Add(
                new()
                {
                    Symbol = state,
                    Column = column,
                    Block = block,
                    Causes = None,
                }
            );
        }

        ref var group = ref groups[edge];
        if (keepsCauses && transition != None)
        {
            group.Causes = causes.Add(new(group.Causes, first, second, transition));
        }

        origins &= ~group.Origins;
        group.Origins |= origins;
        if (origins == 0 || row->Finals == row[1].Finals || !BitSets.Has(mayEnd, row->Mother))
        {
            return;
        }

        int symbol = grammar.StateCount + row->Mother,
            phrase = Find(symbol);
        if (phrase == None)
        {
            phrase = groupOf[symbol] = groups.Add(
                new()
                {
                    Symbol = symbol,
                    Column = column,
                    Block = block,
                    Causes = None,
                }
            );
        }

        group = ref groups[phrase];
        if (keepsCauses && isNew)
        {
            group.Causes = causes.Add(new(group.Causes, edge, None, None));
        }

        origins &= ~group.Origins;
        if (origins != 0 && group.Pending == 0)
        {
            finished.Add(phrase);
        }

        group.Origins |= origins;
        group.Pending |= origins;
    }

    /// <summary>Lets this column's edges wait for what the next word can begin, and starts the rules that the link relation then allows.</summary>
    private void Predict(int firstOfColumn, ulong* mayBegin, ulong* predicted)
    {
        var tables = grammar;
        int firstArc = lattice.FirstArc(column),
            arcEnd = lattice.FirstArc(column + 1),
            row = (column >> 6) * tables.CategoryCount;
        ulong here = 1UL << column;
        for (int edge = firstOfColumn; edge < groups.Count && firstArc < arcEnd; edge++)
        {
            ref var group = ref groups[edge];
            if (group.Symbol >= tables.StateCount)
            {
                continue;
            }

            StateRow* state = tables.States + group.Symbol;
            int onWords = state->WordTransitions,
                end = state[1].Transitions;
            for (int transition = state->Transitions; transition < onWords; transition++)
            {
                int category = tables.Transitions[transition].Symbol;
                if (!BitSets.Has(mayBegin, category))
                {
                    continue;
                }

                if ((wanted[row + category] & here) == 0)
                {
                    wanted[row + category] |= here;
                    lastGoal[row + category] = goals.Add(new(here, lastGoal[row + category]));
                    if (!BitSets.Has(predicted, category))
                    {
                        BitSets.Add(predicted, tables.Bits, tables.Categories[category].Link);
                    }
                }

                ref var goal = ref goals[lastGoal[row + category]];
                goal.Waiters = waiters.Add(
                    new(
                        group.Origins,
                        goal.Waiters,
                        tables.Transitions[transition].Target,
                        group.Block,
                        edge,
                        None,
                        transition
                    )
                );
            }

            for (int arc = firstArc; arc < arcEnd && onWords < end; arc++)
            {
                int word = lattice.Arcs[arc].Symbol;
                for (
                    int transition = tables.FindTransition(onWords, end, word);
                    transition < end && tables.Transitions[transition].Symbol == word;
                    transition++
                )
                {
                    Send(
                        arc,
                        new(
                            group.Origins,
                            None,
                            tables.Transitions[transition].Target,
                            group.Block,
                            edge,
                            Word(arc),
                            transition
                        )
                    );
                }
            }
        }

        for (int i = 0; i < tables.SetWords; i++)
        {
            for (ulong bits = predicted[i] & mayBegin[i]; bits != 0; bits &= bits - 1)
            {
                allowed[row + (i << 6) + BitSets.Lowest(bits)] |= here;
            }
        }

        for (int arc = firstArc; arc < arcEnd; arc++)
        {
            int word = lattice.Arcs[arc].Symbol;
            for (
                StartRow* start = tables.Starts + tables.StartOffsets[word],
                    last = tables.Starts + tables.StartOffsets[word + 1];
                start < last;
                start++
            )
            {
                for (
                    int transition = start->First;
                    transition < start->End && BitSets.Has(predicted, start->Mother);
                    transition++
                )
                {
                    Send(
                        arc,
                        new(here, None, tables.Transitions[transition].Target, column >> 6, Word(arc), None, transition)
                    );
                }
            }
        }
    }

    /// <summary>An arc as the child in a cause. The same function turns it back.</summary>
    private static int Word(int arc) => -2 - arc;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(int symbol)
    {
        int group = groupOf[symbol];
        return group >= firstOfBlock && group < groups.Count && groups[group].Symbol == symbol ? group : None;
    }

    private void Send(int arc, Arrival arrival)
    {
        int to = lattice.Arcs[arc].To;
        arrival.Next = arrivalsAt[to];
        arrivalsAt[to] = arrivals.Add(arrival);
        furthest = Math.Max(furthest, to);
    }

    /// <summary>Files an arrival under its block. Open blocks are kept in order, with the last on top.</summary>
    private void Queue(int arrival)
    {
        int target = arrivals[arrival].Block;
        if (arrivalsIn[target] == None)
        {
            int at = openBlocks.Extend(1);
            for (; at > 0 && openBlocks[at - 1] > target; at--)
            {
                openBlocks[at] = openBlocks[at - 1];
            }

            openBlocks[at] = target;
        }

        arrivals[arrival].Next = arrivalsIn[target];
        arrivalsIn[target] = arrival;
    }

    /// <summary>The edges of one state, or the constituents of one category, that end at one column and start in one block.</summary>
    private struct Group
    {
        public ulong Origins;

        /// <summary>The starts still to be worked on.</summary>
        public ulong Pending;

        /// <summary>A state, or the number of states plus a category.</summary>
        public int Symbol;
        public int Column;
        public int Block;
        public int Causes;
    }

    // These have fields, since the JIT would compile each property of a record by itself before the first parse.

    /// <summary>How a group came about. The first child has the group's starts, and the second starts where the first ends.</summary>
    private readonly struct Cause(int next, int first, int second, int transition)
    {
        public readonly int Next = next,
            First = first,
            Second = second,
            Transition = transition;
    }

    private struct Goal(ulong origin, int earlier)
    {
        public readonly ulong Origin = origin;
        public readonly int Earlier = earlier;
        public int Waiters = None;
    }

    /// <summary>
    /// An edge that is not yet in the chart. It waits for its second child at a goal, or else it has both and is
    /// bound for a later column, or for a block whose turn has not come.
    /// </summary>
    private struct Arrival(ulong origins, int next, int state, int block, int first, int second, int transition)
    {
        public readonly ulong Origins = origins;
        public readonly int State = state,
            Block = block,
            First = first,
            Second = second,
            Transition = transition;
        public int Next = next;
    }
}
