using System.Runtime.CompilerServices;

namespace Leftcorner.Chart;

// A step is read just after its fields are written. Assigning it whole would load them as one vector, which has to wait
// until all those writes have reached the cache, so these structs are set and copied field by field.

/// <summary>An edge or constituent, and what it would be built from.</summary>
internal struct Step
{
    public EdgeKey Key;
    public Backpointer Source;
}

/// <summary>What tells one entry of the <see cref="EdgeChart"/> from another.</summary>
internal struct EdgeKey
{
    /// <summary>An edge's state, or the complement of a constituent's category.</summary>
    public int Symbol;
    public int Start;
    public int End;

    /// <summary>The stored value of an edge's live slots, or of a constituent's fields.</summary>
    public int Value;

    /// <summary>The lemma of the head word, kept only where a rule tests it.</summary>
    public int HeadWord;

    /// <summary>The lemma of the function word, likewise.</summary>
    public int FunctionWord;

    /// <summary>Belongs to the <see cref="Agenda"/>, which may keep entries apart by it. It is 0 without one.</summary>
    public int Annotation;

    public readonly bool IsConstituent => Symbol < 0;

    public readonly int Category => ~Symbol;

    /// <summary>The <see cref="Symbol"/> of a constituent of a category.</summary>
    public static int SymbolOf(int category) => ~category;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int symbol, int start, int end, int value)
    {
        Symbol = symbol;
        Start = start;
        End = end;
        Value = value;
        HeadWord = 0;
        FunctionWord = 0;
        Annotation = 0;
    }

    /// <summary>Becomes what an edge leads to, with that edge's start, words and annotation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Continue(in EdgeKey edge, int symbol, int end, int value)
    {
        Symbol = symbol;
        Start = edge.Start;
        End = end;
        Value = value;
        HeadWord = edge.HeadWord;
        FunctionWord = edge.FunctionWord;
        Annotation = edge.Annotation;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(in EdgeKey other) => Continue(other, other.Symbol, other.End, other.Value);

    /// <summary>Whether two keys differ in their head words and annotations at most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsLike(in EdgeKey other) =>
        Symbol == other.Symbol && Start == other.Start && End == other.End && Value == other.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsSameAs(in EdgeKey other) =>
        IsLike(other)
        && HeadWord == other.HeadWord
        && FunctionWord == other.FunctionWord
        && Annotation == other.Annotation;
}

/// <summary>
/// One derivation of an entry. An edge comes from a shorter edge and a daughter, or from its first daughter alone. A
/// constituent comes from a finished edge.
/// </summary>
internal struct Backpointer
{
    public Child First;
    public Child Second;

    /// <summary>The transition that an edge takes, or the final that a constituent ends by.</summary>
    public int Row;
    public Breach Breach;
    public double Cost;

    /// <summary>How many of the daughter's values clashed.</summary>
    public int Clashes;

    /// <summary>The entry's previous backpointer.</summary>
    public int Next;

    /// <summary>
    /// The daughter or condition that an edge has just read, or the edge that a constituent finishes.
    /// </summary>
    public readonly Child Last => Second.IsNone ? First : Second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Child first, Child second, int row, double cost, Breach breach = default, int clashes = 0)
    {
        First = first;
        Second = second;
        Row = row;
        Breach = breach;
        Cost = cost;
        Clashes = clashes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(in Backpointer other) =>
        Set(other.First, other.Second, other.Row, other.Cost, other.Breach, other.Clashes);
}
