using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>
/// The look-ahead of a plain grammar by states: those in which an edge can go on or finish before the next word. In a
/// large grammar most edges can do neither, and one bit keeps them out of the chart. The set for a class of words is
/// worked out from the tables when that class is first met, and kept with the grammar.
/// </summary>
internal sealed unsafe class LiveStates
{
    /// <summary>With more states than this, making the sets would slow a program's first sentences.</summary>
    private const int MostStates = 10_000;

    // Null where every state counts as live.
    private ulong[]? live;
    private ulong[] union = [];

    public long Bytes => (long)union.Length * sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int state) => live is not { } set || BitSets.Has(set, 0, state);

    /// <summary>Takes the set of a position.</summary>
    public void MoveTo(GrammarTables grammar, Lattice lattice, int position)
    {
        live = null;
        if (grammar.StateCount > MostStates || lattice.IsEnd(position))
        {
            return;
        }

        for (int arc = lattice.FirstArc(position); arc < lattice.FirstArc(position + 1); arc++)
        {
            int word = lattice.Arcs[arc].Symbol;
            var sets = grammar.LiveStates ??= new ulong[grammar.WordClassCount][];
            ulong[] set = sets[grammar.Terminal(word).Class] ??= Before(grammar, word);
            live = live is null ? set : Union(live, set);
        }
    }

    private static ulong[] Before(GrammarTables grammar, int word)
    {
        ref readonly var wordClass = ref grammar.ClassOf(word);
        ulong[] set = new ulong[(grammar.StateCount / BitSets.WordBits) + 1];
        for (int index = 0; index < grammar.StateCount; index++)
        {
            StateRow* state = grammar.States + index;
            bool isLive =
                state->Finals < state[1].Finals && BitSets.RowHas(grammar.Bits, wordClass.Follows, state->Mother);
            for (int goal = state->Transitions; goal < state->WordTransitions && !isLive; goal++)
            {
                isLive = BitSets.RowHas(grammar.Bits, wordClass.Begins, grammar.Transitions[goal].Symbol);
            }

            if (isLive || !new TransitionRange(state->WordTransitions, state[1].Transitions).On(grammar, word).IsEmpty)
            {
                BitSets.Add(set, index);
            }
        }

        return set;
    }

    private ulong[] Union(ulong[] first, ulong[] second)
    {
        if (union.Length < second.Length)
        {
            union = new ulong[second.Length];
        }

        for (int i = 0; i < second.Length; i++)
        {
            union[i] = first[i] | second[i];
        }

        return union;
    }
}
