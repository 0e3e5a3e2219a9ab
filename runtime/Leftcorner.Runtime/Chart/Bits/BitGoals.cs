using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// What a <see cref="BitChart"/> expects at each start. There is a cell for each block and category, at
/// <c>block * categories + category</c>, with a bit for each start in the block.
/// </summary>
internal sealed unsafe class BitGoals
{
    /// <summary>
    /// For each position that the chart has reached, the set of the categories that are predicted there.
    /// </summary>
    public Pool<ulong> Predicted = new(64);

    /// <summary>The starts at which the category is the goal of some edge.</summary>
    public Pool<ulong> Wanted = new(64);

    /// <summary>Its latest goal in the block. This counts only as far as <see cref="Wanted"/> has bits.</summary>
    public Pool<int> LastGoal = new(64);

    public Pool<Goal> Goals = new(64);
    public Pool<Arrival> WaitingEdges = new(256);

    public long Bytes => Predicted.Bytes + Wanted.Bytes + LastGoal.Bytes + Goals.Bytes + WaitingEdges.Bytes;

    public void Reset(int cells, int wordsOfSets)
    {
        // Few cells are ever wanted, so only those of the last sentence's goals are cleared.
        for (int i = 0; i < Goals.Count; i++)
        {
            Wanted[Goals[i].Cell] = 0;
        }

        Wanted.Count = 0;
        Wanted.Extend(cells);
        Predicted.Count = 0;
        Predicted.Extend(wordsOfSets);
        LastGoal.Count = 0;
        LastGoal.Extend(cells);
        Goals.Count = 0;
        WaitingEdges.Count = 0;
    }

    /// <summary>Those of some starts in a block at which the link relation allows a mother.</summary>
    /// <param name="sets">The set that is predicted at the first start of the block. The others follow it.</param>
    /// <param name="setWords">The length of a set.</param>
    /// <param name="mother">The mother.</param>
    /// <param name="starts">The starts.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Linked(ulong* sets, int setWords, int mother, ulong starts)
    {
        ulong* words = sets + (mother >> BitSets.WordShift);
        ulong linked = 0;
        for (; starts != 0; starts &= starts - 1)
        {
            int start = BitSets.Lowest(starts);
            linked |= ((words[start * setWords] >> mother) & 1) << start;
        }

        return linked;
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
