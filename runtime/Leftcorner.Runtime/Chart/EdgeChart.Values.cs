using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

// Running the generated rule code. The same values meet the same rules over many spans, so each outcome is worked out once a sentence.
internal sealed unsafe partial class EdgeChart
{
    private readonly Unifier unifier = new();
    private IRuleCode code = null!;
    private Abstraction loose;

    private Pool<Memo> memos = new(64);
    private HashIndex memoIndex = new();
    private Pool<Outcome> outcomes = new(64);

    // For each value: the category for which its features were packed, plus one, and the bits.
    private Pool<int> packedFor = new(64);
    private Pool<ulong> packed = new(64 * TableFormat.SignatureWords);

    private void ResetValues()
    {
        unifier.Reset(grammar, Budget.Limits.ValueSize);
        memos.Count = outcomes.Count = packedFor.Count = packed.Count = 0;
        memoIndex.Clear();
    }

    /// <summary>The transitions of a range that a daughter's value fits, as a range of outcomes.</summary>
    private (int From, int To) Match(int state, int value, int first, int end, int child, in EdgeKey daughter)
    {
        int symbol = ~daughter.Symbol;
        if (Recall(first, value, symbol >= grammar.FirstOpenWord ? child : daughter.Value, out var memo))
        {
            return memo;
        }

        int fields = None;
        unifier.IsLenient = relaxations is { Value: < double.PositiveInfinity };
        bool sifts = child >= 0 && !unifier.IsLenient && grammar.Categories[symbol].Packing != None;
        int bits = sifts ? Pack(symbol, daughter.Value) : None;
        for (int row = first; row < end; row++)
        {
            ref readonly var label = ref grammar.Labels[grammar.Transitions[row].Label];
            if (sifts && label.Clashes != None && BitSets.Clash(grammar.Bits + label.Clashes, ref packed[bits]))
            {
                continue;
            }

            if (fields == None)
            {
                unifier.Begin(state == None ? default : Live(state), value);
                fields =
                    symbol >= grammar.FirstOpenWord
                        ? PutOpenWord(Link.Leaf(child))
                        : unifier.Load(unifier.Values[daughter.Value]);
            }

            // The last slot may hold the LP history, which is the one slot that an operation overwrites while it is live.
            int history = unifier.Slots[^1];
            unifier.Clashes = 0;
            Budget.Steps++;
            if (label.Operation == None || code.Run(label.Operation, unifier, fields))
            {
                outcomes.Add(
                    new(row, unifier.StoreSlots(Live(grammar.Transitions[row].Target)), None, unifier.Clashes)
                );
            }

            unifier.Undo(0);
            unifier.Slots[^1] = history;
        }

        return Remember();
    }

    private int PutOpenWord(int arc)
    {
        unifier.ForgetVariables();
        return unifier.Put(OpenValues.Of(grammar, lattice.Arcs[arc], lattice.Text));
    }

    private (int From, int To) Solve(in EdgeKey edge, int transition)
    {
        bool unseen = loose.From > 0 && edge.End >= loose.From - 1;
        if (
            Recall(
                transition,
                edge.Value,
                !unseen ? 0
                    : edge.End >= loose.From ? 2
                    : 1,
                out var memo
            )
        )
        {
            return memo;
        }

        ref readonly var label = ref grammar.Labels[grammar.Transitions[transition].Label];
        unifier.IsLenient = false;
        unifier.Begin(Live(edge.Symbol), edge.Value);
        unifier.Solve(grammar.States[grammar.Transitions[transition].Target].Live, label.Slots);
        if (unseen && ((loose.Depth != Abstraction.Exact && edge.End >= loose.From) || unifier.AwaitsWildcard()))
        {
            unifier.Assume();
        }
        else
        {
            code.Run(label.Operation, unifier, None);
        }

        bool relaxed = unifier.Solutions.IsEmpty && relaxations is { Condition: < double.PositiveInfinity };
        if (relaxed)
        {
            unifier.Assume();
        }

        foreach (var (value, solution) in unifier.Solutions)
        {
            outcomes.Add(new(transition, value, solution, relaxed ? 1 : 0));
        }

        return Remember();
    }

    private (int From, int To) BuildMother(in EdgeKey edge, int final)
    {
        if (Recall(~final, edge.Value, 0, out var memo))
        {
            return memo;
        }

        ref readonly var row = ref grammar.Finals[final];
        int count = grammar.Categories[grammar.States[edge.Symbol].Mother].Fields;
        if (row.Operation == None)
        {
            outcomes.Add(
                new(final, row.Value == None ? Blank(count) : unifier.Values.Intern(grammar.List(row.Value)), None, 0)
            );
            return Remember();
        }

        unifier.IsLenient = relaxations is { Order: < double.PositiveInfinity };
        unifier.BrokenOrder = None;
        unifier.Clashes = 0;
        unifier.Begin(Live(edge.Symbol), edge.Value);
        int fields = unifier.Fresh(count + row.Extras);
        if (code.Run(row.Operation, unifier, fields) && unifier.Clashes == 0)
        {
            outcomes.Add(new(final, unifier.Store(fields, count), unifier.BrokenOrder, 0));
        }

        return Remember();
    }

    /// <summary>Whether a constituent of the start category has the values that the <c>start</c> statement asks for.</summary>
    private bool IsSentence(in EdgeKey phrase)
    {
        if (start != grammar.Settings.Start || grammar.Settings.StartOperation == None)
        {
            return true;
        }

        unifier.IsLenient = false;
        unifier.Begin();
        return code.Run(grammar.Settings.StartOperation, unifier, unifier.Load(unifier.Values[phrase.Value]));
    }

    private ReadOnlySpan<int> Live(int state) => grammar.List(grammar.States[state].Live);

    private int Blank(int fields)
    {
        unifier.Begin();
        return unifier.Store(unifier.Fresh(fields), fields);
    }

    private void Abstract(ref EdgeKey key)
    {
        if (loose.Depth == Abstraction.Exact || key.Value == 0)
        {
            return;
        }

        var live = key.IsPhrase ? default : Live(key.Symbol);
        int count = key.IsPhrase ? grammar.Categories[~key.Symbol].Fields : live.Length;
        unifier.Begin();
        key.Value = unifier.Store(
            loose.Depth < 0 ? unifier.Fresh(count) : unifier.Load(unifier.Values[key.Value]),
            count,
            loose.Depth
        );
    }

    /// <summary>Packs a value's atomic features into bits, and gives their place.</summary>
    private int Pack(int category, int value)
    {
        while (packedFor.Count <= value)
        {
            packedFor.Add(0);
            packed.Extend(TableFormat.SignatureWords);
        }

        int place = value * TableFormat.SignatureWords;
        if (packedFor[value] == category + 1)
        {
            return place;
        }

        packedFor[value] = category + 1;
        var bits = packed.Items.AsSpan(place, TableFormat.SignatureWords);
        var cells = unifier.Values[value];
        bits.Clear();
        for (
            var fields = grammar.List(grammar.Categories[category].Packing);
            !fields.IsEmpty;
            fields = fields.Slice(3 + fields[2])
        )
        {
            int cell = cells[fields[0]];
            if (Cell.Tag(cell) != Cell.Reference)
            {
                int known = fields
                    .Slice(3, fields[2])
                    .IndexOf(Cell.Tag(cell) == Cell.Structure ? cells[Cell.Payload(cell)] : cell);
                int bit = fields[1] + (known < 0 ? fields[2] : known);
                bits[bit >> 6] |= 1UL << bit;
            }
        }

        return place;
    }

    private int DepthOf(in Step step)
    {
        int depth = Math.Max(DepthOver(step.Link.First, step.Key), DepthOver(step.Link.Second, step.Key));

        // A round of growth counts twice, once into the edge and once into its constituent.
        return depth / 2 <= Budget.Limits.ValueGrowth
            ? depth
            : throw new ParseLimitException(
                nameof(ParseLimits.ValueGrowth),
                Budget.Limits.ValueGrowth,
                $"A value of '{grammar.CategoryName(step.Key.IsPhrase ? ~step.Key.Symbol : grammar.States[step.Key.Symbol].Mother)}' keeps growing while no word is read"
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOver(int child, in EdgeKey key)
    {
        if (child < 0)
        {
            return 0;
        }

        ref var below = ref entries[child];
        return below.Key.Start != key.Start || below.Key.End != key.End
            ? 0
            : below.Depth
                + (
                    below.Key.Value != 0 && (key.IsPhrase || key.Symbol == below.Key.Symbol || below.Key.IsPhrase)
                        ? 1
                        : 0
                );
    }

    /// <summary>Finds a remembered range of outcomes, or opens one that <see cref="Remember"/> closes.</summary>
    private bool Recall(int row, int edge, int daughter, out (int From, int To) range)
    {
        int hash = HashIndex.Mix(row, edge, daughter, 0),
            at = memoIndex.Find(hash);
        while (memoIndex.Next(hash, ref at, out int known))
        {
            ref var memo = ref memos[known];
            if (memo.Row == row && memo.Edge == edge && memo.Daughter == daughter)
            {
                range = (memo.From, memo.To);
                return true;
            }
        }

        memoIndex.Insert(at, hash, memos.Add(new(row, edge, daughter, outcomes.Count, outcomes.Count)));
        range = default;
        return false;
    }

    private (int From, int To) Remember() => (memos[memos.Count - 1].From, memos[memos.Count - 1].To = outcomes.Count);

    private record struct Memo(int Row, int Edge, int Daughter, int From, int To);

    /// <summary>A transition or final, and the value it leads to. <c>Detail</c> is a condition's solution, or the LP statement that a final breaks.</summary>
    private readonly record struct Outcome(int Row, int Value, int Detail, int Clashes);
}
