using System.Runtime.CompilerServices;
using Leftcorner.Shared;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace Leftcorner.Collections;

/// <summary>Operations on sets of categories and on packed features, with the widest vectors that the machine has.</summary>
internal static unsafe class BitSets
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ulong* set, int member) => ((set[member >> 6] >> member) & 1) != 0;

    /// <summary>Adds a row of the grammar's tables to a set.</summary>
    public static void Add(ulong* set, ulong* bits, in BitRow row)
    {
        ulong* to = set + row.Skipped,
            from = bits + row.Offset;
        int i = 0,
            length = row.Length;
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
    public static bool Clash(ulong* a, ref ulong b)
    {
#if NET
        if (Vector256.IsHardwareAccelerated)
        {
            return (Vector256.Load(a) & Vector256.LoadUnsafe(ref b)) != Vector256<ulong>.Zero;
        }
#endif
        return (
                (a[0] & b)
                | (a[1] & Unsafe.Add(ref b, 1))
                | (a[2] & Unsafe.Add(ref b, 2))
                | (a[3] & Unsafe.Add(ref b, 3))
            ) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong bits)
    {
#if NET
        return BitOperations.PopCount(bits);
#else
        bits -= (bits >> 1) & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#endif
    }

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
