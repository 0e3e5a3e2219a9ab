using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// Bottom-up left-corner (BUP) chart parsing, for any grammar. A finished constituent does two things. It is the left
/// corner of new edges, for the mothers from which the link relation leads to a goal where it starts. And it is the
/// next daughter of the edges whose goal it is. Each entry is processed once, and each pair of an edge and a
/// constituent is joined once, in whatever order the two arrive.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class EdgeChart
{
    public readonly EdgeTable Table = new();
    public readonly RuleEvaluator Rules = new();

    /// <summary>Null unless the input is long and has taken much work at some position.</summary>
    public EdgeShortcuts? Shortcuts;

    private readonly CategoryFilters filters = new();
    private readonly GoalTable goals = new();
    private readonly StepMaker steps;

    // For each position, the latest of the entries that end there and have not been processed.
    private Pool<int> lastQueued = new(32);
    private Pool<int> roots = new(4);
    private StateFilter? spareStateFilter;
    private Agenda? agenda;
    private int[] extraInitialStates = [];

    public EdgeChart() => steps = new(this, Table, filters, Rules);

    public GrammarTables Grammar { get; private set; } = null!;

    public Lattice Lattice { get; private set; } = null!;

    /// <summary>The category that the whole input must be.</summary>
    public int Start { get; private set; }

    public Budget Budget => steps.Budget;

    public int Count => Table.Entries.Count;

    /// <summary>The constituents that are whole sentences, at any of the lattice's ends.</summary>
    public ReadOnlySpan<int> Roots => roots.Span;

    /// <summary>Whether entries may differ in nothing but their head words or annotations.</summary>
    public bool SplitsEntries => agenda is not null || Grammar.Has(GrammarTraits.TestsWords);

    public long Bytes =>
        Table.Bytes
        + Rules.Bytes
        + filters.Bytes
        + goals.Bytes
        + (spareStateFilter?.Bytes ?? 0)
        + lastQueued.Bytes
        + roots.Bytes;

    public ref readonly EdgeKey this[int entry] => ref Table.Entries[entry].Key;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    private long Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Table.Size + goals.WaitingEdges.Count + Rules.Machine.Values.Size + Rules.Memo.Size;
    }

    /// <summary>Builds everything from left to right. Gives the position at which the sentence ends, or none.</summary>
    public int Fill(in ChartSetup setup, Shortcuts? earlier = null)
    {
        Begin(setup);
        for (int position = 0; position <= Table.Furthest; position++)
        {
            int before = Count;
            Complete(position);
            if (Chart.Shortcuts.MayPay(position, Count - before) && setup.UsesFilters)
            {
                Shortcuts ??= new(this, steps, goals, filters, setup, earlier);
            }
        }

        int end = None;
        foreach (int root in roots.Span)
        {
            end = Math.Max(end, this[root].End);
        }

        return end;
    }

    /// <summary>Empties the chart and proposes the first steps.</summary>
    public void Begin(in ChartSetup setup)
    {
        Reset(setup);
        if (setup.UsesFilters)
        {
            filters.LookAhead(Grammar, Lattice);
            filters.Predict(0, Start);
            StartPredictedRules(0);
            return;
        }

        filters.AllowEverything(Grammar, Lattice);
        for (int position = 0; position <= Lattice.Length; position++)
        {
            StartPredictedRules(position);
            Budget.Check(Size);
        }
    }

    /// <summary>
    /// Takes a step now, and proposes the steps that follow from it. Gives its entry, which is new if it equals the
    /// earlier <see cref="Count"/>.
    /// </summary>
    public int Build(in Step step)
    {
        int count = Count;
        int entry = Table.Enter(step);
        if (entry == count)
        {
            Process(entry);
            StartPredictedRules(step.Key.End);
        }

        return entry;
    }

    /// <summary>Enters a step, and leaves what follows from it until <see cref="Fill"/> reaches its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(in Step step)
    {
        int count = Count;
        if (Table.Enter(step) == count)
        {
            AddToQueue(count, step.Key.End);
        }
    }

    /// <summary>Enters an edge or constituent whose derivations are recorded later, if at all.</summary>
    public void EnqueueWithoutSource(in EdgeKey key)
    {
        Step step = new() { Key = key };
        step.Source.Set(Child.None, Child.None, None, 0);
        int count = Count;
        if (Table.FindOrAdd(step) == count)
        {
            AddToQueue(count, key.End);
        }
    }

    /// <summary>Builds what follows from a constituent that was set aside.</summary>
    public void ProcessAgain(int constituent)
    {
        AddToQueue(constituent, this[constituent].End);
        Complete(this[constituent].End);
    }

    /// <summary>Sends the steps that are proposed to another agenda, and gives the one that had them.</summary>
    public Agenda? Divert(Agenda? other)
    {
        var former = agenda;
        agenda = other;
        return former;
    }

    /// <summary>Puts a constituent to use: as the goal of waiting edges, and as the left corner of rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(int constituent, in EdgeKey key, int goal)
    {
        var child = Child.OfEntry(constituent);
        for (int next = goals.Goals[goal].LastWaitingEdge; next != None; next = goals.WaitingEdges[next].Next)
        {
            ref readonly var waiting = ref goals.WaitingEdges[next];
            steps.Advance(waiting.Edge, waiting.Transitions, child);
        }

        StartRules(key.Category, child, key.Start, CategorySet.Started);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Propose(in Step step)
    {
        if (agenda is null)
        {
            Enqueue(step);
        }
        else
        {
            agenda.Offer(step);
        }
    }

    /// <summary>
    /// Lets go of the parser and the budget. The entries stay, and <see cref="Attach"/> lets work go on.
    /// </summary>
    public void Detach() => Attach(null!, null!);

    public void Attach(IRuleCode code, Budget budget)
    {
        steps.Budget = budget;
        Rules.Attach(code, budget);
    }

    /// <summary>Lets go of everything that belongs to the caller.</summary>
    public void Release()
    {
        Detach();
        Rules.Machine.ForgetObjects();
        agenda = null;
        Shortcuts = null;
    }

    private void Reset(in ChartSetup setup)
    {
        Grammar = setup.Code.Tables;
        Lattice = setup.Lattice;
        Start = setup.Start;
        agenda = setup.Agenda;
        Shortcuts = null;
        extraInitialStates = setup.Leniency.ExtraInitialStates;
        Table.Reset(Grammar, setup);
        Rules.Reset(Grammar, setup);
        steps.Reset(Grammar, setup);
        steps.StateFilter = BeginStateFilter(setup);
        roots.Count = 0;

        int positions = Lattice.Length + 1;
        Budget.Check((long)positions * Grammar.SetWords);
        goals.Reset(positions);
        lastQueued.Reset(positions, None);
    }

    /// <summary>A long input does without, since shortcuts know the look-ahead only by categories.</summary>
    private StateFilter? BeginStateFilter(in ChartSetup setup)
    {
        if (!setup.FiltersStates || Grammar.FilteredStates == 0 || Lattice.Length >= Chart.Shortcuts.FirstPosition)
        {
            return null;
        }

        spareStateFilter ??= new();
        spareStateFilter.Begin(Grammar, Lattice);
        return spareStateFilter;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToQueue(int entry, int end)
    {
        ref int last = ref lastQueued[end];
        Table.Entries[entry].Next = last;
        last = entry;
    }

    /// <summary>Builds everything that ends at a position.</summary>
    private void Complete(int position)
    {
        do
        {
            while (lastQueued[position] != None)
            {
                int entry = lastQueued[position];
                lastQueued[position] = Table.Entries[entry].Next;
                Process(entry);
            }

            StartPredictedRules(position);
        } while (lastQueued[position] != None);
    }

    private void Process(int entry)
    {
        Budget.Check(Size);

        // A key never changes, so this still reads right after the entries have moved to a larger array.
        ref readonly var key = ref this[entry];
        if (key.IsConstituent)
        {
            ProcessConstituent(entry, key);
        }
        else
        {
            ProcessEdge(entry, key);
        }
    }

    private void ProcessConstituent(int constituent, in EdgeKey key)
    {
        if (Shortcuts is not null && Shortcuts.TryTake(constituent))
        {
            return;
        }

        int goal = goals.FindOrAdd(key.Start, key.Category);
        ref int last = ref goals.Goals[goal].LastConstituent;
        Table.Entries[constituent].Next = last;
        last = constituent;
        Use(constituent, key, goal);

        bool spansInput = key.Category == Start && key.Start == 0 && Lattice.IsEnd(key.End);
        if (spansInput && Rules.FitsStartStatement(key))
        {
            roots.Add(constituent);
        }
    }

    private void ProcessEdge(int edge, in EdgeKey key)
    {
        Debug.Assert(key.Symbol < Grammar.StateCount, "The edge is in a state, and so there is a row after it.");
        StateRow* state = Grammar.States + key.Symbol;
        if (state->Finals < state[1].Finals && filters.Has(key.End, CategorySet.MayEnd, state->Mother))
        {
            steps.Finish(edge, key);
        }

        // A state's transitions are on categories, then on words, and last on conditions.
        int firstOnWord = state->WordTransitions;
        int next = state->Transitions;
        if (next < firstOnWord)
        {
            steps.StateFilter?.Predict(key);
        }

        while (next < firstOnWord)
        {
            var onCategory = new TransitionRange(next, firstOnWord).FirstGroup(Grammar);
            AwaitGoal(edge, key.End, onCategory);
            next = onCategory.End;
        }

        int end = state[1].Transitions;
        while (end > firstOnWord && Grammar.Transitions[end - 1].Symbol == TableFormat.Condition)
        {
            end--;
            steps.PassCondition(edge, key, end);
        }

        if (firstOnWord < end)
        {
            ReadWords(edge, key.End, new(firstOnWord, end));
        }
    }

    /// <summary>
    /// Makes a category a goal of an edge, and gives the edge the constituents that are there already.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AwaitGoal(int edge, int position, TransitionRange transitions)
    {
        int category = Grammar.Transitions[transitions.First].Symbol;
        if (!filters.Has(position, CategorySet.MayBegin, category))
        {
            return;
        }

        int goal = goals.FindOrAdd(position, category);
        goals.AddWaitingEdge(goal, edge, transitions);
        filters.Predict(position, category);
        for (int found = goals.Goals[goal].LastConstituent; found != None; found = Table.Entries[found].Next)
        {
            steps.Advance(edge, transitions, Child.OfEntry(found));
        }
    }

    private void ReadWords(int edge, int position, TransitionRange onWords)
    {
        for (int arc = Lattice.FirstArc(position); arc < Lattice.FirstArc(position + 1); arc++)
        {
            var transitions = onWords.On(Grammar, Lattice.Arcs[arc].Symbol);
            if (!transitions.IsEmpty)
            {
                steps.Advance(edge, transitions, Child.OfWord(arc));
            }
        }
    }

    /// <summary>Starts the rules of the mothers that have been predicted at a position since the last time.</summary>
    private void StartPredictedRules(int position)
    {
        if (!filters.HasNewPredictions(position))
        {
            return;
        }

        filters.BeginStarting(position);
        StartRulesWithoutCorner(position);
        StartRulesFromWords(position);
        for (int index = goals.LastAt(position); index != None; index = goals.Goals[index].Next)
        {
            ref readonly var goal = ref goals.Goals[index];
            for (int found = goal.LastConstituent; found != None; found = Table.Entries[found].Next)
            {
                StartRules(goal.Category, Child.OfEntry(found), position, CategorySet.Predicted);
            }
        }

        filters.EndStarting(position);
    }

    /// <summary>A rule that begins with a condition or an empty daughter has no left corner to start it.</summary>
    private void StartRulesWithoutCorner(int position)
    {
        foreach (int category in Grammar.List(Grammar.Settings.Seeds))
        {
            int initial = Grammar.Categories[category].Initial;
            bool isWanted =
                filters.Has(position, CategorySet.Predicted, category)
                && filters.Has(position, CategorySet.MayBegin, category);
            if (isWanted && initial != None)
            {
                steps.Seed(initial, position);
            }
        }

        foreach (int state in extraInitialStates)
        {
            steps.Seed(state, position);
        }
    }

    private void StartRulesFromWords(int position)
    {
        for (int arc = Lattice.FirstArc(position); arc < Lattice.FirstArc(position + 1); arc++)
        {
            int symbol = Lattice.Arcs[arc].Symbol;
            if (symbol >= Grammar.CategoryCount)
            {
                StartRules(symbol, Child.OfWord(arc), position, CategorySet.Predicted);
            }
            else if (symbol != None)
            {
                steps.ReadCategoryArc(arc);
            }
        }
    }

    /// <summary>Starts the rules of which a symbol is the left corner, for the mothers in a set.</summary>
    private void StartRules(int symbol, Child corner, int position, CategorySet mothers)
    {
        Debug.Assert((uint)symbol < Grammar.SymbolCount, "The symbol has a row of starts, and there is one after it.");
        StartRow* end = Grammar.Starts + Grammar.StartOffsets[symbol + 1];
        for (StartRow* row = Grammar.Starts + Grammar.StartOffsets[symbol]; row < end; row++)
        {
            if (filters.Has(position, mothers, row->Mother))
            {
                steps.Advance(None, new(row->First, row->End), corner);
            }
        }
    }
}
