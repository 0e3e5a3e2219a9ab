using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The edges and constituents of a <see cref="PrefixChart"/>, in a column for each position at which they end. Only the
/// last column ever changes, so any number of columns can be taken off again.
/// </summary>
internal sealed unsafe class PrefixTable
{
    /// <summary>The goal of the whole sentence, which is the first to be predicted.</summary>
    public const int SentenceGoal = 0;

    /// <summary>
    /// A key's annotation is the goal that it serves. An edge's next is the next of its column that reads words, and an
    /// empty constituent's is the next of its goal.
    /// </summary>
    public Pool<Entry> Entries = new(128);

    /// <summary>What each entry's cheapest derivation costs, if the table weighs them.</summary>
    public Pool<double> Costs = new(128);
    public Pool<GoalTable.Goal> Goals = new(64);
    public Pool<GoalTable.WaitingEdge> WaitingEdges = new(128);

    /// <summary>The derivations of the latest entries. Each has the entry that it derives for its row.</summary>
    public Pool<Backpointer> Derivations = new(128);

    /// <summary>Whether derivations stay when their column is closed.</summary>
    public bool KeepsDerivations;

    /// <summary>How often a value may grow while no word is read.</summary>
    public int MostGrowth;

    // Where each closed column begins, and then where the open one does.
    private Pool<Column> columns = new(32);
    private HashIndex index = new();

    // The goal of each category. It is never cleared, and counts only if that goal is in the open column and agrees.
    private Pool<int> goalOf = new(0);
    private GrammarTables grammar = null!;
    private bool weighs;
    private bool hasStaleCosts;

    /// <summary>The position of the open column. All before it are closed.</summary>
    public int Position => columns.Count - 1;

    /// <summary>
    /// The first column that has left out a chain. Which one depends on the very words that came next, and not only on
    /// the look-ahead that is kept of them.
    /// </summary>
    public int FirstShortcut { get; private set; } = int.MaxValue;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => Entries.Count + (((long)WaitingEdges.Count + Derivations.Count) / 2);

    public long Bytes =>
        Entries.Bytes + Costs.Bytes + Goals.Bytes + WaitingEdges.Bytes + Derivations.Bytes + columns.Bytes;

    /// <summary>The entries of a column run from this one to that of the next column.</summary>
    public int FirstEntry(int position) => columns[position].FirstEntry;

    /// <summary>The same for its goals.</summary>
    public int FirstGoal(int position) => columns[position].FirstGoal;

    /// <summary>The open words that the edges of a column can read, in the bits of an open word set.</summary>
    public ref int OpenWordsAt(int position) => ref columns[position].OpenWords;

    /// <summary>The last of a column's edges that read words, or none.</summary>
    public int LastReaderAt(int position) => columns[position].LastReader;

    /// <summary>Notes that an edge of the open column reads words.</summary>
    public void AddReader(int edge)
    {
        ref int last = ref columns[Position].LastReader;
        Entries[edge].Next = last;
        last = edge;
    }

    public void NoteShortcut() => FirstShortcut = Math.Min(FirstShortcut, Position);

    /// <summary>Adds an entry that costs nothing and cannot be found, until <see cref="RemoveLast"/>.</summary>
    public int AddForMoment(in EdgeKey key)
    {
        Append(depth: 0, cost: 0).CopyFrom(key);
        return Entries.Count - 1;
    }

    public void RemoveLast()
    {
        Entries.Count--;
        Costs.Count--;
    }

    public void Reset(GrammarTables tables, bool weighsEntries)
    {
        grammar = tables;
        weighs = weighsEntries;
        goalOf.Count = 0;
        goalOf.Extend(tables.CategoryCount);
        columns.Clear(1);
        Reopen(0);
    }

    /// <summary>Empties a column, and takes off all later ones.</summary>
    public void Reopen(int position)
    {
        columns.Count = position + 1;
        ref var column = ref columns[position];
        column.OpenWords = 0;
        column.LastReader = None;
        Entries.Count = column.FirstEntry;
        Costs.Count = column.FirstEntry;
        Goals.Count = column.FirstGoal;
        WaitingEdges.Count = column.FirstWaitingEdge;
        Derivations.Count = 0;
        KeepsDerivations = false;
        FirstShortcut = FirstShortcut < position ? FirstShortcut : int.MaxValue;
        index.Clear();
    }

    /// <summary>Settles the costs of the open column, as Bellman-Ford does, and opens the next.</summary>
    public void Close(Budget budget)
    {
        while (hasStaleCosts)
        {
            hasStaleCosts = false;
            budget.Spend(Derivations.Count);
            foreach (ref var derivation in Derivations.Span)
            {
                Lower(derivation.Row, derivation.Cost + CostOf(derivation.First) + CostOf(derivation.Second));
            }
        }

        Derivations.Count = KeepsDerivations ? Derivations.Count : 0;
        index.Clear();
        columns.Add(new(Entries.Count, Goals.Count, WaitingEdges.Count));
    }

    public double CostOf(Child child) => child.IsEntry ? Costs[child.Entry] : 0;

    /// <summary>The goal of a category in the open column. A new one gets an edge that has read nothing yet.</summary>
    public int Predict(int category)
    {
        int goal = goalOf[category];
        if (goal >= columns[Position].FirstGoal && goal < Goals.Count && Goals[goal].Category == category)
        {
            return goal;
        }

        goal = Goals.Add(new(Position, category, None));
        goalOf[category] = goal;
        int initial = grammar.Categories[category].Initial;
        if (initial != None)
        {
            ref var seed = ref Append(depth: 0, cost: 0);
            seed.Set(initial, Position, Position, ValueStore.Empty);
            seed.Annotation = goal;
        }

        return goal;
    }

    /// <summary>Enters a derivation of an entry of the open column.</summary>
    public void Add(in EdgeKey key, int edge, Child daughter, double cost)
    {
        var first = Child.OfEntry(edge);
        cost = weighs ? cost : 0;
        int entry = FindOrAdd(key, first, daughter, cost + Costs[edge] + CostOf(daughter));
        if (weighs || KeepsDerivations)
        {
            int latest = Derivations.Extend(1);
            Derivations[latest].Set(first, daughter, entry, cost);
            Derivations[latest].Next = Entries[entry].LastBackpointer;
            Entries[entry].LastBackpointer = latest;
        }
    }

    private int FindOrAdd(in EdgeKey key, Child first, Child second, double cost)
    {
        int hash = HashIndex.Hash(key.Symbol, key.Annotation, key.Value, key.HeadWord + (key.FunctionWord << 16));
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (Entries[known].Key.IsSameAs(key))
            {
                Lower(known, cost);
                return known;
            }
        }

        // A round of growth counts twice, once into the edge and once into its constituent.
        int depth = Math.Max(DepthOver(first, key), DepthOver(second, key));
        if (depth / 2 > MostGrowth)
        {
            string name = grammar.CategoryName(Goals[key.Annotation].Category);
            string cause = $"A value of '{name}' keeps growing while no word is read";
            throw new ParseLimitException(nameof(ParseLimits.ValueGrowth), MostGrowth, cause);
        }

        index.Insert(slot, hash, Entries.Count);
        Append(depth, cost).CopyFrom(key);
        return Entries.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref EdgeKey Append(int depth, double cost)
    {
        Costs.Add(cost);
        int entry = Entries.Extend(1);
        Entries[entry].Depth = depth;
        Entries[entry].LastBackpointer = None;
        return ref Entries[entry].Key;
    }

    private void Lower(int entry, double cost)
    {
        if (cost < Costs[entry])
        {
            Costs[entry] = cost;
            hasStaleCosts = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOver(Child child, in EdgeKey key)
    {
        bool hasSameSpan =
            child.IsEntry && Entries[child.Entry].Key.End == key.End && Entries[child.Entry].Key.Start == key.Start;
        if (!hasSameSpan)
        {
            return 0;
        }

        ref var below = ref Entries[child.Entry];
        bool mayGrow =
            below.Key.Value != ValueStore.Empty
            && (key.IsConstituent || below.Key.IsConstituent || key.Symbol == below.Key.Symbol);
        return below.Depth + (mayGrow ? 1 : 0);
    }

    private struct Column(int firstEntry, int firstGoal, int firstWaitingEdge)
    {
        public readonly int FirstEntry = firstEntry;
        public readonly int FirstGoal = firstGoal;
        public readonly int FirstWaitingEdge = firstWaitingEdge;
        public int OpenWords;
        public int LastReader = None;
    }
}
