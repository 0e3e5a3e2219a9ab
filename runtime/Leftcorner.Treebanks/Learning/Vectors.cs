using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace Leftcorner.Treebanks;

/// <summary>Dense arithmetic, eight floats at a time on every processor, so that sums keep one order. Row lengths are multiples of 16.</summary>
internal static class Vectors
{
    public static Span<Lanes> Row(Span<float> matrix, int row, int width) =>
        MemoryMarshal.Cast<float, Lanes>(matrix.Slice(row * width, width));

    public static void Add(Span<Lanes> sum, ReadOnlySpan<Lanes> addend)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += addend[i];
        }
    }

    /// <summary>A Padé approximant, within 1e-4 of tanh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Tanh(Lanes x)
    {
        // The portable Min and Max take extra steps for NaN and −0.
        var most = Vector256.Create(4.9f);
        x = Avx.IsSupported ? Avx.Min(Avx.Max(x, -most), most) : Vector256.Min(Vector256.Max(x, -most), most);
        var s = x * x;
        var above = ((((s + Vector256.Create(378f)) * s) + Vector256.Create(17325f)) * s) + Vector256.Create(135135f);
        var below =
            (((((s * 28f) + Vector256.Create(3150f)) * s) + Vector256.Create(62370f)) * s) + Vector256.Create(135135f);
        return x * above / below;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sigmoid(Lanes x) => (Tanh(x * 0.5f) + Lanes.One) * 0.5f;

    public static void Softmax(Span<float> scores)
    {
        float max = float.MinValue,
            sum = 0;
        foreach (float score in scores)
        {
            max = Math.Max(max, score);
        }

        foreach (ref float score in scores)
        {
            sum += score = MathF.Exp(score - max);
        }

        foreach (ref float score in scores)
        {
            score /= sum;
        }
    }

    /// <summary>C += A·B, where C is rows × width, B is depth × width, and A[i, k] is at i·rowStep + k·depthStep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(
        Span<float> c,
        ReadOnlySpan<float> a,
        ReadOnlySpan<float> b,
        int rows,
        int depth,
        int width,
        int rowStep,
        int depthStep
    )
    {
        // These checks stand for those of every unchecked load below.
        ArgumentOutOfRangeException.ThrowIfNotEqual(width % 16, 0);
        ref var c0 = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<float, Lanes>(c[..(rows * width)]));
        ref var b0 = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<float, Lanes>(b[..(depth * width)]));
        ref float a0 = ref MemoryMarshal.GetReference(a[..(((rows - 1) * rowStep) + ((depth - 1) * depthStep) + 1)]);
        int lanes = width / 8,
            blocked = rows & ~3;
        for (int j = 0; j < lanes; j += 2)
        {
            for (int i = 0; i < blocked; i += 4)
            {
                FourRows(
                    ref Unsafe.Add(ref c0, (i * lanes) + j),
                    ref Unsafe.Add(ref a0, i * rowStep),
                    ref Unsafe.Add(ref b0, j),
                    depth,
                    lanes,
                    rowStep,
                    depthStep
                );
            }
        }

        for (int i = blocked; i < rows; i++)
        {
            OneRow(
                ref Unsafe.Add(ref c0, i * lanes),
                ref Unsafe.Add(ref a0, i * rowStep),
                ref b0,
                depth,
                lanes,
                depthStep
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : (a * b) + c;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FourRows(
        ref Lanes c,
        ref float a,
        ref Lanes b,
        int depth,
        nint lanes,
        nint rowStep,
        nint depthStep
    )
    {
        Lanes s0 = default,
            s1 = default,
            s2 = default,
            s3 = default,
            t0 = default,
            t1 = default,
            t2 = default,
            t3 = default;
        for (nint k = 0; k < depth; k++)
        {
            ref float column = ref Unsafe.Add(ref a, k * depthStep);
            Lanes left = Unsafe.Add(ref b, k * lanes),
                right = Unsafe.Add(ref b, (k * lanes) + 1);
            var x = Vector256.Create(column);
            s0 = MultiplyAdd(x, left, s0);
            t0 = MultiplyAdd(x, right, t0);
            x = Vector256.Create(Unsafe.Add(ref column, rowStep));
            s1 = MultiplyAdd(x, left, s1);
            t1 = MultiplyAdd(x, right, t1);
            x = Vector256.Create(Unsafe.Add(ref column, 2 * rowStep));
            s2 = MultiplyAdd(x, left, s2);
            t2 = MultiplyAdd(x, right, t2);
            x = Vector256.Create(Unsafe.Add(ref column, 3 * rowStep));
            s3 = MultiplyAdd(x, left, s3);
            t3 = MultiplyAdd(x, right, t3);
        }

        AddPair(ref c, 0, s0, t0);
        AddPair(ref c, lanes, s1, t1);
        AddPair(ref c, 2 * lanes, s2, t2);
        AddPair(ref c, 3 * lanes, s3, t3);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OneRow(ref Lanes c, ref float a, ref Lanes b, int depth, nint lanes, nint depthStep)
    {
        nint j = 0;
        for (; j + 8 <= lanes; j += 8)
        {
            Lanes s0 = default,
                s1 = default,
                s2 = default,
                s3 = default,
                s4 = default,
                s5 = default,
                s6 = default,
                s7 = default;
            for (nint k = 0; k < depth; k++)
            {
                var x = Vector256.Create(Unsafe.Add(ref a, k * depthStep));
                ref var row = ref Unsafe.Add(ref b, (k * lanes) + j);
                s0 = MultiplyAdd(x, row, s0);
                s1 = MultiplyAdd(x, Unsafe.Add(ref row, 1), s1);
                s2 = MultiplyAdd(x, Unsafe.Add(ref row, 2), s2);
                s3 = MultiplyAdd(x, Unsafe.Add(ref row, 3), s3);
                s4 = MultiplyAdd(x, Unsafe.Add(ref row, 4), s4);
                s5 = MultiplyAdd(x, Unsafe.Add(ref row, 5), s5);
                s6 = MultiplyAdd(x, Unsafe.Add(ref row, 6), s6);
                s7 = MultiplyAdd(x, Unsafe.Add(ref row, 7), s7);
            }

            AddPair(ref c, j, s0, s1);
            AddPair(ref c, j + 2, s2, s3);
            AddPair(ref c, j + 4, s4, s5);
            AddPair(ref c, j + 6, s6, s7);
        }

        for (; j < lanes; j += 2)
        {
            Lanes s0 = default,
                s1 = default;
            for (nint k = 0; k < depth; k++)
            {
                var x = Vector256.Create(Unsafe.Add(ref a, k * depthStep));
                s0 = MultiplyAdd(x, Unsafe.Add(ref b, (k * lanes) + j), s0);
                s1 = MultiplyAdd(x, Unsafe.Add(ref b, (k * lanes) + j + 1), s1);
            }

            AddPair(ref c, j, s0, s1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPair(ref Lanes c, nint at, Lanes first, Lanes second)
    {
        Unsafe.Add(ref c, at) += first;
        Unsafe.Add(ref c, at + 1) += second;
    }
}
