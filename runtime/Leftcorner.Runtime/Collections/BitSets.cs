using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace Leftcorner.Collections;

/// <summary>
/// Sets of small numbers as runs of 64-bit words, worked on with the widest vectors that the machine has. Member
/// <c>m</c> is bit <c>m % 64</c> of word <c>m / 64</c>. C# takes the count of a shift modulo 64 by itself.
/// </summary>
internal static unsafe class BitSets
{
    public const int WordBits = 64;

    /// <summary>Shifting a member right by this gives the index of its word.</summary>
    public const int WordShift = 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ulong* set, int member)
    {
        Debug.Assert(member >= 0, "A member is not negative.");
        return ((set[member >> WordShift] >> member) & 1) != 0;
    }

    /// <summary>Whether the set that begins at an offset of an array has a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ulong[] words, int offset, int member) =>
        ((words[offset + (member >> WordShift)] >> member) & 1) != 0;

    public static void Add(Span<ulong> set, int member) => set[member >> WordShift] |= 1UL << member;

    /// <summary>Whether a set of the tables has a member.</summary>
    public static bool RowHas(ulong* table, in BitRow row, int member)
    {
        int word = (member >> WordShift) - row.Skipped;
        return word >= 0 && word < row.Length && (table[row.Offset + word] & (1UL << member)) != 0;
    }

    /// <summary>Adds a row of the grammar's table of bits to a set, which must be as wide as any of them.</summary>
    public static void AddRow(ulong* set, ulong* table, in BitRow row)
    {
        ulong* to = set + row.Skipped;
        ulong* from = table + row.Offset;
        int length = row.Length;
        Debug.Assert(length >= 0 && to >= set && from >= table, "A row lies inside its table and its set.");

        int i = 0;
#if NET
        for (; Vector512.IsHardwareAccelerated && i + 8 <= length; i += 8)
        {
            (Vector512.Load(to + i) | Vector512.Load(from + i)).Store(to + i);
        }

        for (; Vector256.IsHardwareAccelerated && i + 4 <= length; i += 4)
        {
            (Vector256.Load(to + i) | Vector256.Load(from + i)).Store(to + i);
        }

        for (; Vector128.IsHardwareAccelerated && i + 2 <= length; i += 2)
        {
            (Vector128.Load(to + i) | Vector128.Load(from + i)).Store(to + i);
        }
#endif
        for (; i < length; i++)
        {
            to[i] |= from[i];
        }
    }

    /// <summary>Whether two runs of <see cref="TableFormat.SignatureWords"/> words share a bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap(ulong* left, ref ulong right)
    {
        Debug.Assert(TableFormat.SignatureWords == 4, "A signature is one 256-bit vector.");
#if NET
        if (Vector256.IsHardwareAccelerated)
        {
            return (Vector256.Load(left) & Vector256.LoadUnsafe(ref right)) != Vector256<ulong>.Zero;
        }
#endif
        ulong shared = 0;
        for (int i = 0; i < TableFormat.SignatureWords; i++)
        {
            shared |= left[i] & Unsafe.Add(ref right, i);
        }

        return shared != 0;
    }

    /// <summary>How many bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong bits)
    {
#if NET
        return BitOperations.PopCount(bits);
#else
        // Add neighbouring bits, then pairs, then fours. The multiplication adds the bytes into the highest one.
        ulong pairs = bits - ((bits >> 1) & 0x5555555555555555);
        ulong fours = (pairs & 0x3333333333333333) + ((pairs >> 2) & 0x3333333333333333);
        ulong bytes = (fours + (fours >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)((bytes * 0x0101010101010101) >> 56);
#endif
    }

    /// <summary>The index of the highest bit that is set. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Highest(ulong bits)
    {
        Debug.Assert(bits != 0, "Some bit is set.");
#if NET
        return BitOperations.Log2(bits);
#else
        for (int shift = 1; shift < WordBits; shift *= 2)
        {
            bits |= bits >> shift;
        }

        return Count(bits) - 1;
#endif
    }

    /// <summary>The index of the lowest bit that is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(ulong bits)
    {
#if NET
        return BitOperations.TrailingZeroCount(bits);
#else
        return Count(~bits & (bits - 1));
#endif
    }
}
