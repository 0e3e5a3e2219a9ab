using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Guidance;

/// <summary>What the rules may still do with the head word of an edge or constituent.</summary>
[Flags]
internal enum Prospects : byte
{
    None = 0,

    /// <summary>It may get a dependent on its left.</summary>
    TakesLeft = 1,
    TakesRight = 2,

    /// <summary>It may depend on a word on its left.</summary>
    DependsLeft = 4,
    DependsRight = 8,
    All = TakesLeft | TakesRight | DependsLeft | DependsRight,
}

/// <summary>
/// What a grammar's chains of heads allow, whatever the values. It is a fixed point over the relation "can be the head
/// of", and is worked out on a grammar's first guided parse.
/// </summary>
internal sealed unsafe class HeadProspects
{
    private static readonly ConditionalWeakTable<GrammarTables, HeadProspects> InLegalOrders = new();
    private static readonly ConditionalWeakTable<GrammarTables, HeadProspects> InAnyOrder = new();

    private readonly GrammarTables grammar;
    private readonly Prospects[] ofCategory;
    private readonly Prospects[] ofState;

    // For each symbol: the mothers whose head it can be, and the set of all categories above it by heads.
    private readonly List<int>?[] mothers;
    private readonly ulong[]?[] headed;

    private HeadProspects(GrammarTables grammar, bool anyOrder)
    {
        this.grammar = grammar;
        ofCategory = new Prospects[grammar.CategoryCount];
        mothers = new List<int>?[grammar.SymbolCount];
        headed = new ulong[]?[grammar.SymbolCount];

        bool[] isStateSeen = new bool[grammar.StateCount];
        for (int mother = 0; mother < grammar.CategoryCount; mother++)
        {
            ReadAutomaton(mother, grammar.Categories[mother].Initial, isStateSeen);
            if (anyOrder)
            {
                ReadAutomaton(mother, grammar.Categories[mother].Disordered, isStateSeen);
            }
        }

        InheritFromMothers();
        ofState = new Prospects[grammar.StateCount];
        for (int state = 0; state < ofState.Length; state++)
        {
            var own = grammar.HasTransitions(state) ? Prospects.TakesRight : Prospects.None;
            ofState[state] = own | ofCategory[grammar.States[state].Mother];
        }
    }

    /// <param name="grammar">The grammar.</param>
    /// <param name="anyOrder">Whether the orders that break LP statements count.</param>
    public static HeadProspects Of(GrammarTables grammar, bool anyOrder) =>
        anyOrder
            ? InAnyOrder.GetValue(grammar, static tables => new(tables, anyOrder: true))
            : InLegalOrders.GetValue(grammar, static tables => new(tables, anyOrder: false));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Prospects Of(in EdgeKey key) => key.IsConstituent ? ofCategory[key.Category] : ofState[key.Symbol];

    /// <summary>
    /// The categories of which a symbol can be the head, at any depth. Threads that race get equal sets.
    /// </summary>
    public ulong[] HeadedBy(int symbol)
    {
        if (Volatile.Read(ref headed[symbol]) is { } known)
        {
            return known;
        }

        ulong[] set = new ulong[grammar.SetWords];
        var pending = new Stack<int>(symbol < grammar.CategoryCount ? [symbol] : mothers[symbol] ?? []);
        while (pending.Count > 0)
        {
            int category = pending.Pop();
            if (!BitSets.Has(set, 0, category))
            {
                BitSets.Add(set, category);
                mothers[category]?.ForEach(pending.Push);
            }
        }

        Volatile.Write(ref headed[symbol], set);
        return set;
    }

    private void InheritFromMothers()
    {
        bool changed = true;
        while (changed)
        {
            changed = false;
            for (int category = 0; category < ofCategory.Length; category++)
            {
                var before = ofCategory[category];
                foreach (int mother in mothers[category] ?? [])
                {
                    ofCategory[category] |= ofCategory[mother];
                }

                changed |= ofCategory[category] != before;
            }
        }
    }

    private void ReadAutomaton(int mother, int initial, bool[] isStateSeen)
    {
        if (initial == TableFormat.None)
        {
            return;
        }

        var moves = MovesFrom(initial, isStateSeen);
        bool returnsToInitial = moves.Exists(move => move.Target == initial);
        var daughters = moves.FindAll(move => move.Symbol != TableFormat.Condition);

        // Where the head may be empty, any daughter may stand in for it.
        bool mayLackHead = daughters.Exists(daughter => daughter.IsHead && IsNullable(daughter.Symbol));
        foreach (var daughter in daughters)
        {
            if (daughter.IsHead || mayLackHead)
            {
                AddMother(daughter.Symbol, mother);
            }

            if (daughter.Symbol < grammar.CategoryCount)
            {
                bool mayFollowOthers = daughter.From != initial || returnsToInitial;
                ofCategory[daughter.Symbol] |= mayLackHead ? Prospects.All : ProspectsOf(daughter, mayFollowOthers);
            }
        }
    }

    /// <summary>The transitions that a state leads to, breadth first.</summary>
    private List<Move> MovesFrom(int initial, bool[] isStateSeen)
    {
        List<int> states = [initial];
        List<Move> moves = [];
        for (int i = 0; i < states.Count; i++)
        {
            int state = states[i];
            Debug.Assert((uint)state < grammar.StateCount, "The state exists, and so there is a row after it.");
            for (int index = grammar.States[state].Transitions; index < grammar.States[state + 1].Transitions; index++)
            {
                var row = grammar.Transitions[index];
                bool isHead = (grammar.LabelOf(index).Marks & DaughterMarks.Head) != 0;
                moves.Add(new(state, row.Symbol, row.Target, isHead));
                if (!isStateSeen[row.Target])
                {
                    isStateSeen[row.Target] = true;
                    states.Add(row.Target);
                }
            }
        }

        return moves;
    }

    private void AddMother(int symbol, int mother)
    {
        var known = mothers[symbol] ??= [];
        if (known.Count == 0 || known[^1] != mother)
        {
            known.Add(mother);
        }
    }

    private Prospects ProspectsOf(Move daughter, bool mayFollowOthers)
    {
        if (!daughter.IsHead)
        {
            return grammar.States[daughter.From].IsPastHead != 0 ? Prospects.DependsLeft : Prospects.DependsRight;
        }

        var left = mayFollowOthers ? Prospects.TakesLeft : Prospects.None;
        var right = grammar.HasTransitions(daughter.Target) ? Prospects.TakesRight : Prospects.None;
        return left | right;
    }

    private bool IsNullable(int symbol)
    {
        var row = grammar.Settings.Nullable;
        int member = symbol - (row.Skipped * BitSets.WordBits);
        bool isInRow = symbol < grammar.CategoryCount && member >= 0 && member < row.Length * BitSets.WordBits;
        return isInRow && BitSets.Has(grammar.Bits + row.Offset, member);
    }

    private readonly record struct Move(int From, int Symbol, int Target, bool IsHead);
}
