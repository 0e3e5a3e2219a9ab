using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Vector = System.Runtime.Intrinsics.Vector256<float>;

namespace Leftcorner.Treebanks;

/// <summary>
/// The sizes in result += left × right. The result is Rows × Width and the right matrix is Depth × Width, both stored
/// row after row. The left matrix has its cell [i, k] at i·RowStride + k·DepthStride, so it can be read transposed.
/// </summary>
internal readonly record struct ProductShape(int Rows, int Depth, int Width, int RowStride, int DepthStride)
{
    /// <summary>The number of floats from the left matrix's first cell to its last.</summary>
    public int LeftLength => ((Rows - 1) * RowStride) + ((Depth - 1) * DepthStride) + 1;

    public static ProductShape Plain(int rows, int depth, int width) =>
        new(rows, depth, width, RowStride: depth, DepthStride: 1);

    public static ProductShape LeftTransposed(int rows, int depth, int width) =>
        new(rows, depth, width, RowStride: 1, DepthStride: rows);
}

/// <summary>
/// Matrix multiplication (GEMM) with register blocking, where a model spends most of its time. A kernel keeps a block
/// of the result in eight vector registers while it runs down the depth. Every kernel sums a cell in order of depth,
/// so the result does not depend on which one computes it.
/// </summary>
internal static class MatrixProduct
{
    private const int BlockRows = 4;

    /// <summary>Kernels take the vectors of a row two at a time, or eight at a time.</summary>
    private const int Pair = 2;
    private const int Strip = 8;

    /// <summary>Adds left × right to the result. The width is a multiple of 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<float> result, ReadOnlySpan<float> left, ReadOnlySpan<float> right, ProductShape shape)
    {
        var (rows, depth, width, rowStride, depthStride) = shape;
        Debug.Assert(rows > 0 && depth > 0, "The left matrix has a last cell.");
        Debug.Assert(rowStride > 0 && depthStride > 0, "No cell of the left matrix lies beyond its last.");

        // This check and those of the three slices stand for those of every unchecked access below.
        ArgumentOutOfRangeException.ThrowIfNotEqual(width % (Pair * Vectors.Lanes), 0);
        ref var resultStart = ref FirstVector(result[..(rows * width)]);
        ref var rightStart = ref FirstVector(right[..(depth * width)]);
        ref float leftStart = ref MemoryMarshal.GetReference(left[..shape.LeftLength]);

        int rowVectors = width / Vectors.Lanes;
        int blockedRows = rows - (rows % BlockRows);
        for (int column = 0; column < rowVectors; column += Pair)
        {
            ref var rightColumn = ref Unsafe.Add(ref rightStart, column);
            for (int row = 0; row < blockedRows; row += BlockRows)
            {
                Debug.Assert(row + BlockRows <= rows && column + Pair <= rowVectors, "The block is inside the result.");
                ref var block = ref Unsafe.Add(ref resultStart, (row * rowVectors) + column);
                ref float leftRows = ref Unsafe.Add(ref leftStart, row * rowStride);
                AddBlock(ref block, ref leftRows, ref rightColumn, depth, rowVectors, rowStride, depthStride);
            }
        }

        for (int row = blockedRows; row < rows; row++)
        {
            ref var resultRow = ref Unsafe.Add(ref resultStart, row * rowVectors);
            ref float leftRow = ref Unsafe.Add(ref leftStart, row * rowStride);
            AddRow(ref resultRow, ref leftRow, ref rightStart, depth, rowVectors, depthStride);
        }
    }

    /// <summary>The kernel for four rows of two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBlock(
        ref Vector result,
        ref float left,
        ref Vector right,
        int depth,
        nint rowVectors,
        nint rowStride,
        nint depthStride
    )
    {
        var first0 = Vector.Zero;
        var first1 = Vector.Zero;
        var first2 = Vector.Zero;
        var first3 = Vector.Zero;
        var second0 = Vector.Zero;
        var second1 = Vector.Zero;
        var second2 = Vector.Zero;
        var second3 = Vector.Zero;
        for (nint k = 0; k < depth; k++)
        {
            ref float leftColumn = ref Unsafe.Add(ref left, k * depthStride);
            var rightFirst = Unsafe.Add(ref right, k * rowVectors);
            var rightSecond = Unsafe.Add(ref right, (k * rowVectors) + 1);

            var factor = Vector256.Create(leftColumn);
            first0 = MultiplyAdd(factor, rightFirst, first0);
            second0 = MultiplyAdd(factor, rightSecond, second0);

            factor = Vector256.Create(Unsafe.Add(ref leftColumn, rowStride));
            first1 = MultiplyAdd(factor, rightFirst, first1);
            second1 = MultiplyAdd(factor, rightSecond, second1);

            factor = Vector256.Create(Unsafe.Add(ref leftColumn, 2 * rowStride));
            first2 = MultiplyAdd(factor, rightFirst, first2);
            second2 = MultiplyAdd(factor, rightSecond, second2);

            factor = Vector256.Create(Unsafe.Add(ref leftColumn, 3 * rowStride));
            first3 = MultiplyAdd(factor, rightFirst, first3);
            second3 = MultiplyAdd(factor, rightSecond, second3);
        }

        AddToPair(ref result, 0, first0, second0);
        AddToPair(ref result, rowVectors, first1, second1);
        AddToPair(ref result, 2 * rowVectors, first2, second2);
        AddToPair(ref result, 3 * rowVectors, first3, second3);
    }

    /// <summary>Computes one row in strips, and what is left of it in pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRow(
        ref Vector result,
        ref float left,
        ref Vector right,
        int depth,
        nint rowVectors,
        nint depthStride
    )
    {
        nint column = 0;
        while (column + Strip <= rowVectors)
        {
            ref var strip = ref Unsafe.Add(ref result, column);
            AddStrip(ref strip, ref left, ref Unsafe.Add(ref right, column), depth, rowVectors, depthStride);
            column += Strip;
        }

        while (column < rowVectors)
        {
            Debug.Assert(column + Pair <= rowVectors, "A row is a whole number of pairs.");
            ref var pair = ref Unsafe.Add(ref result, column);
            AddPair(ref pair, ref left, ref Unsafe.Add(ref right, column), depth, rowVectors, depthStride);
            column += Pair;
        }
    }

    /// <summary>The kernel for one row of eight vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddStrip(
        ref Vector result,
        ref float left,
        ref Vector right,
        int depth,
        nint rowVectors,
        nint depthStride
    )
    {
        var sum0 = Vector.Zero;
        var sum1 = Vector.Zero;
        var sum2 = Vector.Zero;
        var sum3 = Vector.Zero;
        var sum4 = Vector.Zero;
        var sum5 = Vector.Zero;
        var sum6 = Vector.Zero;
        var sum7 = Vector.Zero;
        for (nint k = 0; k < depth; k++)
        {
            var factor = Vector256.Create(Unsafe.Add(ref left, k * depthStride));
            ref var rightRow = ref Unsafe.Add(ref right, k * rowVectors);
            sum0 = MultiplyAdd(factor, rightRow, sum0);
            sum1 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 1), sum1);
            sum2 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 2), sum2);
            sum3 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 3), sum3);
            sum4 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 4), sum4);
            sum5 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 5), sum5);
            sum6 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 6), sum6);
            sum7 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 7), sum7);
        }

        AddToPair(ref result, 0, sum0, sum1);
        AddToPair(ref result, 2, sum2, sum3);
        AddToPair(ref result, 4, sum4, sum5);
        AddToPair(ref result, 6, sum6, sum7);
    }

    /// <summary>The kernel for one row of two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPair(
        ref Vector result,
        ref float left,
        ref Vector right,
        int depth,
        nint rowVectors,
        nint depthStride
    )
    {
        var sum0 = Vector.Zero;
        var sum1 = Vector.Zero;
        for (nint k = 0; k < depth; k++)
        {
            var factor = Vector256.Create(Unsafe.Add(ref left, k * depthStride));
            ref var rightRow = ref Unsafe.Add(ref right, k * rowVectors);
            sum0 = MultiplyAdd(factor, rightRow, sum0);
            sum1 = MultiplyAdd(factor, Unsafe.Add(ref rightRow, 1), sum1);
        }

        AddToPair(ref result, 0, sum0, sum1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToPair(ref Vector result, nint index, Vector first, Vector second)
    {
        Unsafe.Add(ref result, index) += first;
        Unsafe.Add(ref result, index + 1) += second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector MultiplyAdd(Vector left, Vector right, Vector addend) =>
        Fma.IsSupported ? Fma.MultiplyAdd(left, right, addend) : (left * right) + addend;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector FirstVector(ReadOnlySpan<float> floats) =>
        ref Unsafe.As<float, Vector>(ref MemoryMarshal.GetReference(floats));
}
