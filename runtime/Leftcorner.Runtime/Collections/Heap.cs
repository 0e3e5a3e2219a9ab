using System.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Collections;

/// <summary>
/// A binary heap that gives the lowest priority first and, among equals, the latest. Ties therefore break the same way
/// on every run. No entry precedes its parent.
/// </summary>
internal sealed class Heap<T>
{
    private Pool<Entry> entries = new(16);
    private long pushed;

    public int Count => entries.Count;

    public long Bytes => entries.Bytes;

    /// <summary>The lowest priority, or infinity if the heap is empty.</summary>
    public double Lowest => entries.Count > 0 ? entries[0].Priority : double.PositiveInfinity;

    public void Clear() => entries.Count = 0;

    public void Push(double priority, T item)
    {
        var entry = new Entry(priority, pushed, item);
        pushed++;

        int hole = entries.Extend(1);
        while (hole > 0)
        {
            int parent = (hole - 1) / 2;
            if (!entry.Precedes(entries[parent]))
            {
                break;
            }

            entries[hole] = entries[parent];
            hole = parent;
        }

        entries[hole] = entry;
    }

    public T Pop()
    {
        Debug.Assert(entries.Count > 0, "The heap is not empty.");
        var top = entries[0].Item;
        var last = entries.Pop();

        int hole = 0;
        for (int child = 1; child < entries.Count; child = (2 * hole) + 1)
        {
            if (child + 1 < entries.Count && entries[child + 1].Precedes(entries[child]))
            {
                child++;
            }

            if (!entries[child].Precedes(last))
            {
                break;
            }

            entries[hole] = entries[child];
            hole = child;
        }

        entries[hole] = last;
        return top;
    }

    private readonly struct Entry(double priority, long order, T item)
    {
        public readonly double Priority = priority;
        public readonly long Order = order;
        public readonly T Item = item;

        public bool Precedes(in Entry other) =>
            Priority < other.Priority || (Priority == other.Priority && Order > other.Order);
    }
}
