using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>
/// Rows of floats, seen as SIMD vectors. A vector has eight floats on every processor, so that sums keep one order.
/// </summary>
internal static class Vectors
{
    /// <summary>The floats in a vector.</summary>
    public const int Lanes = 8;

    /// <summary>One row of a matrix that is stored row after row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector256<float>> Row(Span<float> matrix, int row, int width)
    {
        Debug.Assert(width % Lanes == 0, "The cast would drop the floats after the last whole vector.");
        return MemoryMarshal.Cast<float, Vector256<float>>(matrix.Slice(row * width, width));
    }

    public static void Add(Span<Vector256<float>> sum, ReadOnlySpan<Vector256<float>> addend)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += addend[i];
        }
    }

    public static void Multiply(Span<Vector256<float>> product, ReadOnlySpan<Vector256<float>> factors)
    {
        for (int i = 0; i < product.Length; i++)
        {
            product[i] *= factors[i];
        }
    }
}
