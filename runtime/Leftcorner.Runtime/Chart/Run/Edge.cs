using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// A rule that has read some of its daughters in a <see cref="DeterministicRun"/>. Only generated code uses this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct Edge
{
    internal readonly Move* Move;

    internal Edge(Move* move) => Move = move;

    /// <inheritdoc cref="Corner.Sees"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Sees(ulong words) => (Move->Next & words) != 0;

    /// <summary>Whether a mother can begin a daughter that this edge is waiting for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Links(ulong mother) => (Move->Link & mother) != 0;

    /// <summary>Makes this edge the goal of what is found next.</summary>
    /// <param name="state">Its state.</param>
    /// <param name="link">The mothers that can begin a daughter which it wants.</param>
    /// <param name="kept">The address of its first live variable.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge Await(int state, ulong link = 0, int kept = 0)
    {
        Move->State = state;
        Move->Link = link;
        Move->Kept = kept;
        return this;
    }
}
