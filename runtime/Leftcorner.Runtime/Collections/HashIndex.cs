using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Collections;

/// <summary>
/// A hash table with open addressing and linear probing, from a hash to the number of a row that lives elsewhere. It is
/// never more than half full. The caller compares the rows, so that one index serves every kind of key:
/// <code>
/// int slot = index.FirstSlot(hash);
/// while (index.Next(hash, ref slot, out int row))
/// {
///     if (rows[row] == key) return row;
/// }
/// index.Insert(slot, hash, rows.Add(key));
/// </code>
/// </summary>
internal struct HashIndex()
{
    private const int FewestSlots = 128;

    // Only the first mask + 1 slots are in use.
    private Slot[] slots = new Slot[FewestSlots];
    private Slot[] spare = [];
    private int mask = FewestSlots - 1;
    private int count;

    public readonly long Bytes => ((long)slots.Length + spare.Length) * Unsafe.SizeOf<Slot>();

    /// <summary>Fibonacci hashing of two numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash(int first, int second)
    {
        ulong product = (uint)(first ^ second) * 0x9E3779B97F4A7C15UL;
        return (int)(product >> 32) + (first << 5);
    }

    /// <summary>A hash of four numbers, whose multiplications need not wait for each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash(int first, int second, int third, int fourth)
    {
        ulong left = ((uint)first * 0x9E3779B97F4A7C15UL) + ((uint)second * 0xC2B2AE3D27D4EB4FUL);
        ulong right = ((uint)third * 0x165667B19E3779F9UL) + ((uint)fourth * 0xD6E8FEB86659FD93UL);
        return (int)((left + right) >> 32);
    }

    /// <summary>
    /// Empties the table, and shrinks it to fit what it held, so that clearing costs no more than filling.
    /// </summary>
    public void Clear()
    {
        while (mask >= FewestSlots && count * 8 < mask)
        {
            mask >>= 1;
        }

        if (count > 0)
        {
            Array.Clear(slots, 0, mask + 1);
            count = 0;
        }
    }

    public readonly int FirstSlot(int hash) => hash & mask;

    /// <summary>Gives the next row with this hash. When there is none, the slot is the one to insert at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Next(int hash, ref int slot, out int row)
    {
        while (true)
        {
            ref readonly var found = ref slots[slot];
            if (found.RowPlusOne == 0)
            {
                row = -1;
                return false;
            }

            slot = (slot + 1) & mask;
            if (found.Hash == hash)
            {
                row = found.RowPlusOne - 1;
                return true;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int slot, int hash, int row)
    {
        ref var free = ref slots[slot];
        Debug.Assert(free.RowPlusOne == 0, "Nothing has been inserted since the slot was found.");
        free.Hash = hash;
        free.RowPlusOne = row + 1;
        count++;
        if (count * 2 > mask)
        {
            Grow();
        }
    }

    /// <summary>Adds a row beside any others that have its hash.</summary>
    public void Add(int hash, int row)
    {
        int slot = FirstSlot(hash);
        while (slots[slot].RowPlusOne != 0)
        {
            slot = (slot + 1) & mask;
        }

        Insert(slot, hash, row);
    }

    private void Grow()
    {
        int size = mask + 1;
        if (spare.Length < size)
        {
            spare = new Slot[size];
        }

        Array.Copy(slots, spare, size);

        // Room that an earlier sentence needed is taken up in bigger strides.
        int grown = slots.Length / 4 >= size ? size * 4 : size * 2;
        if (slots.Length < grown)
        {
            slots = new Slot[grown];
        }

        Array.Clear(slots, 0, grown);
        mask = grown - 1;
        for (int i = 0; i < size; i++)
        {
            var moved = spare[i];
            if (moved.RowPlusOne == 0)
            {
                continue;
            }

            int slot = moved.Hash & mask;
            while (slots[slot].RowPlusOne != 0)
            {
                slot = (slot + 1) & mask;
            }

            slots[slot] = moved;
        }
    }

    private struct Slot
    {
        public int Hash;

        /// <summary>0 in an empty slot.</summary>
        public int RowPlusOne;
    }
}
