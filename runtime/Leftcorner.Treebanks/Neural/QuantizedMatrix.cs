using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Leftcorner.Treebanks;

/// <summary>
/// The product of a row and a matrix in integer arithmetic, for AVX2: 16-bit inputs times 8-bit weights, summed exactly
/// in 32 bits. An instruction does twice as many products as with floats, and the weights take a quarter of the cache.
/// </summary>
/// <remarks>
/// The weights of two columns share a 16-bit number, 256 · high + (low + 128), and are never unpacked. The kernel sums
/// the products with the whole numbers, and those with their high bytes. What the low bytes gave follows from the two,
/// even though the first sum may wrap around.
/// </remarks>
internal sealed class QuantizedMatrix
{
    /// <summary>The kernel keeps the sums of so many columns in eight vector registers.</summary>
    public const int StripWidth = 8 * Vectors.Lanes;

    /// <summary>A sum of more products than this could overflow.</summary>
    private const int MostRows = 256;

    /// <summary>What makes a low byte unsigned.</summary>
    private const int LowOffset = 128;

    /// <summary>
    /// The weights in the order in which the kernel reads them: by strip, then by pair of rows, then by column. The
    /// first half of a strip's columns are in the low bytes.
    /// </summary>
    private readonly ArraySegment<short> strips;
    private readonly int rows;
    private readonly float scale;

    /// <param name="table">The weights, row after row.</param>
    /// <param name="rows">A multiple of 16.</param>
    /// <param name="inputScale">What an input of 1 stands for.</param>
    public QuantizedMatrix(QuantizedTable table, int rows, float inputScale)
    {
        int width = table.Multiples.Length / rows;
        Debug.Assert(rows % 16 == 0 && rows <= MostRows && width % StripWidth == 0, "The kernel fits the matrix.");
        this.rows = rows;
        scale = table.Scale * inputScale;
        strips = AlignedArray.Of<short>(table.Multiples.Length / 2);
        short Packed(int low) =>
            (short)((table.Multiples[low + (StripWidth / 2)] << 8) + table.Multiples[low] + LowOffset);

        int next = 0;
        for (int first = 0; first < width; first += StripWidth)
        {
            for (int row = 0; row < rows; row += 2)
            {
                for (int column = first; column < first + (StripWidth / 2); column++)
                {
                    strips[next++] = Packed((row * width) + column);
                    strips[next++] = Packed(((row + 1) * width) + column);
                }
            }
        }
    }

    public static bool IsSupported => Avx2.IsSupported;

    /// <summary>Adds input × this matrix to the output, which holds whole strips from a given column on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(ReadOnlySpan<short> input, Span<float> output, int firstColumn = 0)
    {
        // These slices check the bounds of all that the kernel touches.
        var pairs = MemoryMarshal.Cast<short, int>(input[..rows]);
        var excess = Vector256.Create(LowOffset * Sum(input[..rows]));
        for (int column = 0; column < output.Length; column += StripWidth)
        {
            var strip = strips.AsSpan((firstColumn + column) * rows / 2, StripWidth * rows / 2);
            var sums = output.Slice(column, StripWidth);
            AddStrip(pairs, ref strip[0], excess, ref Unsafe.As<float, Vector256<float>>(ref sums[0]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sum(ReadOnlySpan<short> input)
    {
        var sum = Vector256<int>.Zero;
        foreach (var part in MemoryMarshal.Cast<short, Vector256<short>>(input))
        {
            sum += Avx2.MultiplyAddAdjacent(part, Vector256<short>.One);
        }

        return Vector256.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStrip(ReadOnlySpan<int> pairs, ref short strip, Vector256<int> excess, ref Vector256<float> output)
    {
        // Starting below zero takes out what the offsets of the low bytes will add.
        var whole0 = -excess;
        var whole1 = whole0;
        var whole2 = whole0;
        var whole3 = whole0;
        var high0 = Vector256<int>.Zero;
        var high1 = Vector256<int>.Zero;
        var high2 = Vector256<int>.Zero;
        var high3 = Vector256<int>.Zero;
        ref var weights = ref Unsafe.As<short, Vector256<short>>(ref strip);
        foreach (ref readonly int pair in pairs)
        {
            var inputs = Vector256.Create(pair).AsInt16();
            Accumulate(inputs, weights, ref whole0, ref high0);
            Accumulate(inputs, Unsafe.Add(ref weights, 1), ref whole1, ref high1);
            Accumulate(inputs, Unsafe.Add(ref weights, 2), ref whole2, ref high2);
            Accumulate(inputs, Unsafe.Add(ref weights, 3), ref whole3, ref high3);
            weights = ref Unsafe.Add(ref weights, 4);
        }

        AddScaled(ref output, whole0, high0);
        AddScaled(ref Unsafe.Add(ref output, 1), whole1, high1);
        AddScaled(ref Unsafe.Add(ref output, 2), whole2, high2);
        AddScaled(ref Unsafe.Add(ref output, 3), whole3, high3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        Vector256<short> inputs,
        Vector256<short> weights,
        ref Vector256<int> whole,
        ref Vector256<int> high
    )
    {
        whole += Avx2.MultiplyAddAdjacent(weights, inputs);
        high += Avx2.MultiplyAddAdjacent(Avx2.ShiftRightArithmetic(weights, 8), inputs);
    }

    /// <summary>Adds to eight columns in the first half of a strip, and to their partners in the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddScaled(ref Vector256<float> output, Vector256<int> whole, Vector256<int> high)
    {
        output += Vector256.ConvertToSingle(whole - (high << 8)) * scale;
        Unsafe.Add(ref output, 4) += Vector256.ConvertToSingle(high) * scale;
    }
}
