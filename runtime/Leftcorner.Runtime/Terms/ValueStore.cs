using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>The values of one parse, each kept once, so that equal values have equal numbers. Value 0 has no fields.</summary>
internal sealed class ValueStore
{
    private Pool<int> cells = new(256);
    private Pool<int> offsets = new(64);
    private HashIndex index = new();

    public int Count => offsets.Count - 1;

    public int CellCount => cells.Count;

    public ReadOnlySpan<int> this[int value] => cells.Items.AsSpan(offsets[value], offsets[value + 1] - offsets[value]);

    public void Clear()
    {
        cells.Count = 0;
        offsets.Clear(2);
        index.Clear();
    }

    public int Intern(ReadOnlySpan<int> image)
    {
        if (image.IsEmpty)
        {
            return 0;
        }

        ulong sum = 0;
        foreach (int cell in image)
        {
            sum = (sum * 33) + (uint)cell;
        }

        int hash = HashIndex.Mix((int)sum, (int)(sum >> 29) * 31);
        int at = index.Find(hash);
        while (index.Next(hash, ref at, out int known))
        {
            if (this[known].SequenceEqual(image))
            {
                return known;
            }
        }

        int start = cells.Extend(image.Length);
        image.CopyTo(cells.Items.AsSpan(start));
        int value = offsets.Add(cells.Count) - 1;
        index.Insert(at, hash, value);
        return value;
    }
}
