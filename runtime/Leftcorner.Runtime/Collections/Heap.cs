using Leftcorner.Shared;

namespace Leftcorner.Collections;

/// <summary>A priority queue that gives the lowest priority first and, among equals, the latest. Ties therefore break the same way on every run.</summary>
internal sealed class Heap<T>
{
    private Pool<(double Priority, long Order, T Item)> entries = new(16);
    private long pushed;

    public int Count => entries.Count;

    /// <summary>The lowest priority, or infinity if the queue is empty.</summary>
    public double Lowest => entries.Count > 0 ? entries[0].Priority : double.PositiveInfinity;

    public void Clear() => entries.Count = 0;

    public void Push(double priority, T item)
    {
        var entry = (priority, pushed++, item);
        int at = entries.Extend(1);
        for (; at > 0 && Precedes(entry, entries[(at - 1) / 2]); at = (at - 1) / 2)
        {
            entries[at] = entries[(at - 1) / 2];
        }

        entries[at] = entry;
    }

    public T Pop()
    {
        var top = entries[0].Item;
        var last = entries.Pop();
        int at = 0;
        for (int child = 1; child < entries.Count; at = child, child = (2 * child) + 1)
        {
            child += child + 1 < entries.Count && Precedes(entries[child + 1], entries[child]) ? 1 : 0;
            if (!Precedes(entries[child], last))
            {
                break;
            }

            entries[at] = entries[child];
        }

        entries[at] = last;
        return top;
    }

    private static bool Precedes(in (double Priority, long Order, T) a, in (double Priority, long Order, T) b) =>
        a.Priority < b.Priority || (a.Priority == b.Priority && a.Order > b.Order);
}
