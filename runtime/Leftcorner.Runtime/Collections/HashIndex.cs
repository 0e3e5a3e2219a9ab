using System.Runtime.CompilerServices;

namespace Leftcorner.Collections;

/// <summary>
/// An open-addressed index from a hash to the number of a row that lives elsewhere. The caller compares rows:
/// <c>for (int at = t.Find(hash); t.Next(hash, ref at, out int row);) …</c>, and then <c>t.Insert(at, hash, row)</c> if none was equal.
/// </summary>
internal struct HashIndex()
{
    private const int Smallest = 64;

    // A slot holds the hash above the row's number plus one. Only the first mask + 1 slots are in use.
    private long[] slots = new long[Smallest];
    private long[] spare = [];
    private int mask = Smallest - 1;
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int hash, int value) =>
        (int)(((ulong)(uint)(hash ^ value) * 0x9E3779B97F4A7C15) >> 32) + (hash << 5);

    /// <summary>A hash of four numbers, whose multiplications need not wait for each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int a, int b, int c, int d) =>
        (int)(
            (
                ((uint)a * 0x9E3779B97F4A7C15UL)
                + ((uint)b * 0xC2B2AE3D27D4EB4FUL)
                + ((uint)c * 0x165667B19E3779F9UL)
                + ((uint)d * 0xD6E8FEB86659FD93UL)
            ) >> 32
        );

    /// <summary>Empties the table, at a size that would have held what it held, so that clearing costs no more than filling did.</summary>
    public void Clear()
    {
        while (mask >= Smallest && count * 8 < mask)
        {
            mask >>= 1;
        }

        Array.Clear(slots, 0, mask + 1);
        count = 0;
    }

    public readonly int Find(int hash) => hash & mask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Next(int hash, ref int at, out int row)
    {
        for (long slot; (slot = slots[at]) != 0; )
        {
            at = (at + 1) & mask;
            if ((int)(slot >> 32) == hash)
            {
                row = (int)slot - 1;
                return true;
            }
        }

        row = -1;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int at, int hash, int row)
    {
        slots[at] = ((long)hash << 32) | (uint)(row + 1);
        if (++count * 2 > mask)
        {
            Grow();
        }
    }

    private void Grow()
    {
        int size = mask + 1;
        if (spare.Length < size)
        {
            spare = new long[size];
        }

        Array.Copy(slots, spare, size);

        // Room that an earlier sentence needed is taken up in bigger strides.
        int grown = slots.Length / 4 >= size ? size * 4 : size * 2;
        if (slots.Length < grown)
        {
            slots = new long[grown];
        }

        Array.Clear(slots, 0, grown);
        mask = grown - 1;
        foreach (long slot in spare.AsSpan(0, size))
        {
            if (slot != 0)
            {
                int at = (int)(slot >> 32) & mask;
                while (slots[at] != 0)
                {
                    at = (at + 1) & mask;
                }

                slots[at] = slot;
            }
        }
    }
}
