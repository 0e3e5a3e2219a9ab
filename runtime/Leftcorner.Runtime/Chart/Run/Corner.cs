using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// A word or phrase that a <see cref="DeterministicRun"/> has just found. It may be the left corner of some rules, or
/// the daughter that its goal is waiting for. Only generated code uses this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct Corner
{
    internal readonly Move* Move;

    internal Corner(Move* move) => Move = move;

    /// <summary>The word or category.</summary>
    public int Symbol => Move->Symbol;

    /// <summary>The state of the edge that is waiting where this starts.</summary>
    public int Goal => Move->Goal->State;

    /// <summary>The address of that edge's first live variable.</summary>
    public int Kept => Move->Goal->Kept;

    /// <summary>The address of a phrase's first argument or feature.</summary>
    public int Value => Move->Value;

    /// <summary>The link test: whether a mother can begin a daughter that the goal wants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Links(ulong mother) => (Move->Goal->Link & mother) != 0;

    /// <summary>The look-ahead test: whether one of some words comes next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Sees(ulong words) => (Move->Next & words) != 0;

    /// <summary>Takes this as the first daughter of a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge Start(int transition)
    {
        Move->Transition = transition;
        Move->Parent = Move->Goal;
        return new(Move);
    }

    /// <summary>Takes this as the next daughter of the edge that is waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge Advance(int transition)
    {
        Move->Transition = transition;
        Move->Parent = Move->Goal->Parent;
        return new(Move);
    }
}
