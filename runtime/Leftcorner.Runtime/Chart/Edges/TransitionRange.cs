using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;

namespace Leftcorner.Chart;

/// <summary>A run of rows of the table of transitions, in which those of one state are sorted by symbol.</summary>
internal readonly unsafe struct TransitionRange(int first, int end)
{
    public readonly int First = first;
    public readonly int End = end;

    public bool IsEmpty => First >= End;

    /// <summary>Those at the beginning of this range that have the symbol of its first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TransitionRange FirstGroup(GrammarTables grammar)
    {
        Debug.Assert(!IsEmpty, "The range has a first transition.");
        int symbol = grammar.Transitions[First].Symbol;
        int next = First + 1;
        if (next < End && grammar.Transitions[next].Symbol == symbol)
        {
            next = grammar.FindTransition(next + 1, End, symbol + 1);
        }

        return new(First, next);
    }

    /// <summary>Those in this range that are on a symbol.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TransitionRange On(GrammarTables grammar, int symbol)
    {
        int found = grammar.FindTransition(First, End, symbol);
        if (found == End || grammar.Transitions[found].Symbol != symbol)
        {
            return default;
        }

        return new TransitionRange(found, End).FirstGroup(grammar);
    }
}
