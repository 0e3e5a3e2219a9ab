using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// A direct-mapped cache of one search's outside estimates. Many steps have the same span, head and prospects, and
/// differ only in their rules or values.
/// </summary>
internal sealed class EstimateCache
{
    private const int SlotsOfWord = 16;
    private const int MostSlots = 4096;

    // An empty slot says that the span from 0 to 0 has an estimate of 0, which is true.
    private Pool<Slot> slots = new(SlotsOfWord);
    private OutsideEstimator estimator = null!;
    private bool sums;

    public long Bytes => slots.Bytes;

    /// <param name="arcs">What the guide says.</param>
    /// <param name="sumsCosts">Whether to give the sum of the costs to come, or only the greatest.</param>
    public void Reset(ArcCosts arcs, bool sumsCosts)
    {
        estimator = new(arcs);
        sums = sumsCosts;
        int count = SlotsOfWord;
        while (count < MostSlots && count < arcs.Words.Count * SlotsOfWord)
        {
            count *= 2;
        }

        slots.Clear(count);
    }

    /// <summary>Gives what <see cref="OutsideEstimator.Estimate"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int start, int end, int head, Prospects prospects)
    {
        int hash = HashIndex.Hash(start, end, head, (int)prospects);
        ref var slot = ref slots[hash & (slots.Count - 1)];
        bool isKnown = slot.Start == start & slot.End == end & slot.Head == head & slot.Prospects == prospects;
        if (!isKnown)
        {
            slot.Start = start;
            slot.End = end;
            slot.Head = head;
            slot.Prospects = prospects;
            slot.Estimate = estimator.Estimate(start, end, head, prospects, sums);
        }

        return slot.Estimate;
    }

    private struct Slot
    {
        public double Estimate;
        public int Start;
        public int End;
        public int Head;
        public Prospects Prospects;
    }
}
