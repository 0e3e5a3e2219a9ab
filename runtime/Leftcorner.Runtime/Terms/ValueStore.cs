using System.Runtime.InteropServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// The values of one parse, hash-consed: each is kept once, so equal values have equal numbers, and the chart compares
/// them as integers.
/// </summary>
internal sealed class ValueStore
{
    /// <summary>The value that has no fields.</summary>
    public const int Empty = 0;

    /// <summary>So many cells take the memory of one chart entry.</summary>
    private const int CellsPerEntry = 12;

    private Pool<int> cells = new(16);

    // A value's cells run from its offset to that of the next.
    private Pool<int> offsets = new(8);
    private HashIndex index = new();

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public int Size => cells.Count / CellsPerEntry;

    public long Bytes => cells.Bytes + offsets.Bytes + index.Bytes;

    public ReadOnlySpan<int> this[int value] => cells.Items.AsSpan(offsets[value], offsets[value + 1] - offsets[value]);

    /// <summary>Forgets every value but the empty one.</summary>
    public void Clear()
    {
        cells.Count = 0;
        offsets.Clear(2);
        index.Clear();
    }

    /// <summary>Gives the number of the value with these cells, storing it if it is new.</summary>
    public int Intern(ReadOnlySpan<int> image)
    {
        if (image.IsEmpty)
        {
            return Empty;
        }

        int hash = HashOf(image);
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (this[known].SequenceEqual(image))
            {
                return known;
            }
        }

        int start = cells.Extend(image.Length);
        image.CopyTo(cells.Items.AsSpan(start));
        int value = offsets.Add(cells.Count) - 1;
        index.Insert(slot, hash, value);
        return value;
    }

    /// <summary>It takes the cells two at a time.</summary>
    private static int HashOf(ReadOnlySpan<int> image)
    {
        ulong sum = (uint)image[^1];
        foreach (ulong pair in MemoryMarshal.Cast<int, ulong>(image))
        {
            sum = (sum * 33) + pair;
        }

        return HashIndex.Hash((int)sum, (int)(sum >> 32), 0, 0);
    }
}
