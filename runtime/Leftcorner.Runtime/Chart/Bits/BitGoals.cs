using System.Runtime.CompilerServices;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// What a <see cref="BitChart"/> expects at each start. There is a cell for each block and category, at
/// <c>block * categories + category</c>, with a bit for each start in the block.
/// </summary>
internal sealed class BitGoals
{
    /// <summary>The starts at which the link relation allows the category.</summary>
    public Pool<ulong> Allowed = new(64);

    /// <summary>The starts at which it is the goal of some edge.</summary>
    public Pool<ulong> Wanted = new(64);

    /// <summary>Its latest goal in the block. This counts only as far as <see cref="Wanted"/> has bits.</summary>
    public Pool<int> LastGoal = new(64);

    public Pool<Goal> Goals = new(64);
    public Pool<Arrival> WaitingEdges = new(256);

    public long Bytes => Allowed.Bytes + Wanted.Bytes + LastGoal.Bytes + Goals.Bytes + WaitingEdges.Bytes;

    public void Reset(int cells)
    {
        // Few cells are ever wanted, so only those of the last sentence's goals are cleared.
        for (int i = 0; i < Goals.Count; i++)
        {
            Wanted[Goals[i].Cell] = 0;
        }

        Wanted.Count = 0;
        Wanted.Extend(cells);
        Allowed.Clear(cells);
        LastGoal.Count = 0;
        LastGoal.Extend(cells);
        Goals.Count = 0;
        WaitingEdges.Count = 0;
    }

    /// <summary>Lets edges wait for a category at the latest start, and says whether they are the first to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Await(int cell, ulong origin, Arrival edges)
    {
        bool isFirst = (Wanted[cell] & origin) == 0;
        if (isFirst)
        {
            LastGoal[cell] = Goals.Add(new(cell, origin, LastGoal[cell]));
            Wanted[cell] |= origin;
        }

        ref var goal = ref Goals[LastGoal[cell]];
        edges.Next = goal.LastWaiting;
        goal.LastWaiting = WaitingEdges.Add(edges);
        return isFirst;
    }

    /// <summary>The latest goal at any of some starts, from one goal of a cell back. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Goal LatestAt(ulong starts, int from)
    {
        var all = Goals.Items;
        ref var goal = ref all[from];
        while ((goal.Origin & starts) == 0)
        {
            goal = ref all[goal.Earlier];
        }

        return ref goal;
    }

    /// <summary>A category that is wanted at one start.</summary>
    internal struct Goal(int cell, ulong origin, int earlier)
    {
        public readonly ulong Origin = origin;
        public readonly int Cell = cell;

        /// <summary>The goal of the same category at an earlier start in the block.</summary>
        public readonly int Earlier = earlier;
        public int LastWaiting = None;
    }
}
