using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>
/// The link and look-ahead tests of <see cref="CategoryFilters"/> for the states of rules, from the constants that
/// their mothers and daughters have. They come before unification, and spare a feature grammar most of it.
/// </summary>
internal sealed unsafe class StateFilter
{
    // For each position, the states that its words let go on, and then those that are linked to a goal there.
    private Pool<ulong> sets = new(0);
    private ulong* table;
    private int* offsetsOfClasses;
    private int* offsetsOfStates;
    private int setWords;

    public long Bytes => sets.Bytes;

    /// <summary>Works out the look-ahead of each position. Only the sentence is predicted yet.</summary>
    public void Begin(GrammarTables grammar, Lattice lattice)
    {
        int* atEnd = grammar.StateSetOffsets;
        table = grammar.StateSets;
        offsetsOfClasses = atEnd + 1;
        offsetsOfStates = offsetsOfClasses + grammar.WordClassCount;
        setWords = (grammar.FilteredStates + BitSets.WordBits - 1) / BitSets.WordBits;
        sets.Clear((lattice.Length + 1) * 2 * setWords);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            Add(LookAheadAt(arc.From), offsetsOfClasses[grammar.Terminal(arc.Symbol).Class]);
        }

        foreach (int end in lattice.Ends.Span)
        {
            Add(LookAheadAt(end), *atEnd);
        }

        for (int word = 0; word < setWords; word++)
        {
            sets[LinkAt(0) + word] = ulong.MaxValue;
        }
    }

    /// <summary>Predicts what can begin the daughters that an edge wants. One that has no words adds nothing.</summary>
    public void Predict(in EdgeKey edge)
    {
        if (edge.Start < edge.End)
        {
            Add(LinkAt(edge.End), offsetsOfStates[edge.Symbol]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanGoOn(int state, int position) => BitSets.Has(sets.Items, LookAheadAt(position), state);

    /// <summary>It is right once the chart has left the position behind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLinked(int state, int position) => BitSets.Has(sets.Items, LinkAt(position), state);

    private int LookAheadAt(int position) => position * 2 * setWords;

    private int LinkAt(int position) => LookAheadAt(position) + setWords;

    private void Add(int set, int offset)
    {
        fixed (ulong* to = &sets[set])
        {
            BitSets.AddRow(to, table, new BitRow(offset, Skipped: 0, setWords));
        }
    }
}
