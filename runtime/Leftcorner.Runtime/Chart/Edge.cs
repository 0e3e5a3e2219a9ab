using System.Runtime.CompilerServices;

namespace Leftcorner.Chart;

// A step is read just after its fields are written. Assigning it whole would load them as one vector, which has to wait until
// all those writes have reached the cache, so these structs are set and copied field by field.

/// <summary>What tells one entry of the <see cref="EdgeChart"/> from another.</summary>
internal record struct EdgeKey
{
    /// <summary>A state, or the complement of a category for a constituent.</summary>
    public int Symbol;
    public int Start;
    public int End;

    /// <summary>The stored value of an edge's live slots, or of a constituent's fields.</summary>
    public int Value;

    /// <summary>Lemmas, kept only where a rule tests them.</summary>
    public int HeadWord;
    public int FunctionWord;

    /// <summary>Belongs to the <see cref="Agenda"/>, and is 0 without one.</summary>
    public int Head;

    public readonly bool IsPhrase => Symbol < 0;

    /// <summary>Takes another key's start and heads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Continue(in EdgeKey from, int symbol, int end, int value) =>
        (Symbol, Start, End, Value, HeadWord, FunctionWord, Head) = (
            symbol,
            from.Start,
            end,
            value,
            from.HeadWord,
            from.FunctionWord,
            from.Head
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int symbol, int start, int end, int value) =>
        (Symbol, Start, End, Value, HeadWord, FunctionWord, Head) = (symbol, start, end, value, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(in EdgeKey from) => Continue(from, from.Symbol, from.End, from.Value);
}

/// <summary>An edge or constituent, and one way to build it.</summary>
internal struct Step
{
    public EdgeKey Key;
    public Link Link;
}

/// <summary>A way in the chart. A child is an entry, <see cref="EdgeChart.None"/>, or a leaf below that.</summary>
internal struct Link
{
    public int First,
        Second,
        Label;

    /// <summary>As in <see cref="Forest.Way.Relaxed"/>.</summary>
    public int Relaxed;
    public double Cost;
    public int Next;

    /// <summary>What the violations of this step cost, before they are weighted.</summary>
    public float Penalty;

    public static int Word(int arc) => -2 - (2 * arc);

    public static int Solution(int value) => -3 - (2 * value);

    public static bool IsWord(int child) => child < EdgeChart.None && (child & 1) == 0;

    /// <summary>The arc of a word, or the value of a solution.</summary>
    public static int Leaf(int child) => (-2 - child) >> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int first, int second, int label, double cost, int relaxed = EdgeChart.None, float penalty = 0) =>
        (First, Second, Label, Cost, Relaxed, Penalty) = (first, second, label, cost, relaxed, penalty);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(in Link from) => Set(from.First, from.Second, from.Label, from.Cost, from.Relaxed, from.Penalty);
}

internal struct Entry
{
    public EdgeKey Key;

    /// <summary>The latest of its links.</summary>
    public int Links;

    /// <summary>The next entry waiting for its column's turn, and later the next constituent of its category from its start.</summary>
    public int Next;

    /// <summary>How many constituents with values lie below it on the same words.</summary>
    public int Depth;
}
