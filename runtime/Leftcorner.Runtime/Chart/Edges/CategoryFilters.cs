using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>The sets of categories that <see cref="CategoryFilters"/> keeps for each position.</summary>
internal enum CategorySet
{
    /// <summary>Those that the next word can begin, or that can be empty.</summary>
    MayBegin,

    /// <summary>Those that the next word can follow.</summary>
    MayEnd,

    /// <summary>Those from which the link relation leads to a goal here.</summary>
    Predicted,

    /// <summary>Those predicted whose rules have been started for the left corners that were here by then.</summary>
    Started,
}

/// <summary>
/// The two filters of a left-corner parser: BUP's link relation, which looks up to the goals, and one word of
/// look-ahead. They keep out only what could be part of no sentence.
/// </summary>
internal sealed unsafe class CategoryFilters
{
    private const int SetsAtPosition = (int)CategorySet.Started + 1;

    private Pool<ulong> sets = new(128);
    private Pool<bool> hasNewPredictions = new(32);
    private GrammarTables grammar = null!;
    private int setWords;

    public long Bytes => sets.Bytes + hasNewPredictions.Bytes;

    /// <summary>Works out the look-ahead of each position. Nothing is predicted yet.</summary>
    public void LookAhead(GrammarTables tables, Lattice lattice)
    {
        Clear(tables, lattice);
        fixed (ulong* all = sets.Items)
        {
            for (int position = 0; position <= lattice.Length; position++)
            {
                ulong* mayBegin = all + Offset(position, CategorySet.MayBegin);
                BitSets.AddRow(mayBegin, tables.Bits, tables.Settings.Nullable);
                lattice.LookAhead(tables, position, mayBegin, all + Offset(position, CategorySet.MayEnd));
            }
        }
    }

    /// <summary>Lets every category begin and end everywhere, and predicts them all.</summary>
    public void AllowEverything(GrammarTables tables, Lattice lattice)
    {
        Clear(tables, lattice);
        for (int position = 0; position <= lattice.Length; position++)
        {
            SetAt(position, CategorySet.MayBegin).Fill(ulong.MaxValue);
            SetAt(position, CategorySet.MayEnd).Fill(ulong.MaxValue);
            SetAt(position, CategorySet.Predicted).Fill(ulong.MaxValue);
            hasNewPredictions[position] = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int position, CategorySet set, int category) =>
        BitSets.Has(sets.Items, Offset(position, set), category);

    /// <summary>Predicts a goal, and every category that can begin it.</summary>
    public void Predict(int position, int goal)
    {
        if (Has(position, CategorySet.Predicted, goal))
        {
            return;
        }

        ref readonly var link = ref grammar.Categories[goal].Link;
        Debug.Assert(link.Skipped + link.Length <= setWords, "A row of the link relation fits in a set.");
        fixed (ulong* predicted = &sets[Offset(position, CategorySet.Predicted)])
        {
            BitSets.AddRow(predicted, grammar.Bits, link);
        }

        hasNewPredictions[position] = true;
    }

    public bool HasNewPredictions(int position) => hasNewPredictions[position];

    /// <summary>
    /// Counts all predictions at a position as started. Until <see cref="EndStarting"/>, the predicted set there holds
    /// only those that were not started before.
    /// </summary>
    public void BeginStarting(int position)
    {
        hasNewPredictions[position] = false;
        var predicted = SetAt(position, CategorySet.Predicted);
        var started = SetAt(position, CategorySet.Started);
        for (int i = 0; i < predicted.Length; i++)
        {
            ulong all = predicted[i];
            predicted[i] = all & ~started[i];
            started[i] = all;
        }
    }

    public void EndStarting(int position) =>
        SetAt(position, CategorySet.Started).CopyTo(SetAt(position, CategorySet.Predicted));

    private void Clear(GrammarTables tables, Lattice lattice)
    {
        grammar = tables;
        setWords = tables.SetWords;
        hasNewPredictions.Clear(lattice.Length + 1);
        sets.Clear((lattice.Length + 1) * SetsAtPosition * setWords);
    }

    private Span<ulong> SetAt(int position, CategorySet set) => sets.Items.AsSpan(Offset(position, set), setWords);

    private int Offset(int position, CategorySet set) => ((position * SetsAtPosition) + (int)set) * setWords;
}
