using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Guidance;

/// <summary>What the rules may still do with the head word of an edge or constituent.</summary>
[Flags]
internal enum Prospects : byte
{
    None = 0,
    TakesLeft = 1,
    TakesRight = 2,
    DependsLeft = 4,
    DependsRight = 8,
    All = 15,
}

/// <summary>What a grammar's chains of heads allow, whatever the values. It is worked out on a grammar's first guided parse.</summary>
internal sealed unsafe class HeadProspects
{
    private static readonly ConditionalWeakTable<GrammarTables, HeadProspects> Strict = new(),
        Relaxed = new();

    private readonly GrammarTables grammar;
    private readonly Prospects[] ofCategory;

    // For each symbol: the mothers whose head it can be, and the set of all categories above it by heads.
    private readonly List<int>?[] mothers;
    private readonly ulong[]?[] headed;

    private HeadProspects(GrammarTables grammar, bool anyOrder)
    {
        this.grammar = grammar;
        ofCategory = new Prospects[grammar.CategoryCount];
        (mothers, headed) = (new List<int>?[grammar.SymbolCount], new ulong[]?[grammar.SymbolCount]);
        bool[] seen = new bool[grammar.StateCount];
        for (int mother = 0; mother < grammar.CategoryCount; mother++)
        {
            Read(mother, grammar.Categories[mother].Initial, seen);
            Read(mother, anyOrder ? grammar.Categories[mother].Disordered : TableFormat.None, seen);
        }

        for (bool changed = true; changed; )
        {
            changed = false;
            for (int category = 0; category < ofCategory.Length; category++)
            {
                var before = ofCategory[category];
                mothers[category]?.ForEach(mother => ofCategory[category] |= ofCategory[mother]);
                changed |= ofCategory[category] != before;
            }
        }
    }

    /// <param name="grammar">The grammar.</param>
    /// <param name="anyOrder">Whether the orders that break LP statements count.</param>
    public static HeadProspects Of(GrammarTables grammar, bool anyOrder) =>
        anyOrder
            ? Relaxed.GetValue(grammar, static tables => new(tables, true))
            : Strict.GetValue(grammar, static tables => new(tables, false));

    /// <summary>The prospects of a state, or of a category's complement.</summary>
    public Prospects this[int symbol] =>
        symbol < 0
            ? ofCategory[~symbol]
            : ofCategory[grammar.States[symbol].Mother] | (GoesOn(symbol) ? Prospects.TakesRight : 0);

    /// <summary>The categories of which a symbol can be the head, at any depth. Threads that race here work out the same set.</summary>
    public ulong[] HeadedBy(int symbol)
    {
        if (Volatile.Read(ref headed[symbol]) is { } known)
        {
            return known;
        }

        ulong[] set = new ulong[grammar.SetWords];
        for (
            var open = new Stack<int>(symbol < grammar.CategoryCount ? [symbol] : mothers[symbol] ?? []);
            open.Count > 0;

        )
        {
            int category = open.Pop();
            if (((set[category >> 6] >> category) & 1) == 0)
            {
                set[category >> 6] |= 1UL << category;
                mothers[category]?.ForEach(open.Push);
            }
        }

        Volatile.Write(ref headed[symbol], set);
        return set;
    }

    private bool GoesOn(int state) => grammar.States[state].Transitions < grammar.States[state + 1].Transitions;

    private void Read(int mother, int initial, bool[] seen)
    {
        List<int> states = initial == TableFormat.None ? [] : [initial];
        List<(int From, TransitionRow Row, bool IsHead)> daughters = [];
        bool reentered = false;
        for (int i = 0; i < states.Count; i++)
        {
            for (int at = grammar.States[states[i]].Transitions; at < grammar.States[states[i] + 1].Transitions; at++)
            {
                var row = grammar.Transitions[at];
                reentered |= row.Target == initial;
                if (!seen[row.Target])
                {
                    seen[row.Target] = true;
                    states.Add(row.Target);
                }

                if (row.Symbol != TableFormat.Condition)
                {
                    daughters.Add((states[i], row, (grammar.Labels[row.Label].Marks & DaughterMarks.Head) != 0));
                }
            }
        }

        // Where the head may be empty, any daughter may stand in for it.
        bool mayLackHead = daughters.Exists(daughter => daughter.IsHead && IsNullable(daughter.Row.Symbol));
        foreach (var (from, row, isHead) in daughters)
        {
            if (
                (isHead || mayLackHead)
                && (mothers[row.Symbol] ??= []) is var list
                && (list.Count == 0 || list[^1] != mother)
            )
            {
                list.Add(mother);
            }

            if (row.Symbol < grammar.CategoryCount)
            {
                ofCategory[row.Symbol] |=
                    mayLackHead ? Prospects.All
                    : isHead
                        ? (from != initial || reentered ? Prospects.TakesLeft : 0)
                            | (GoesOn(row.Target) ? Prospects.TakesRight : 0)
                    : grammar.States[from].IsPastHead != 0 ? Prospects.DependsLeft
                    : Prospects.DependsRight;
            }
        }
    }

    private bool IsNullable(int symbol) =>
        symbol < grammar.CategoryCount
        && grammar.Settings.Nullable is var row
        && (symbol >> 6) - row.Skipped is var word
        && word >= 0
        && word < row.Length
        && BitSets.Has(grammar.Bits + row.Offset + word, symbol & 63);
}
