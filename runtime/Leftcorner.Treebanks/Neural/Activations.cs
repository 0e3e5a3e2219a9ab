using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Leftcorner.Treebanks;

/// <summary>The nonlinear functions: tanh, the logistic sigmoid, ReLU and softmax.</summary>
internal static class Activations
{
    /// <summary>A little beyond this, the approximation of tanh would pass 1.</summary>
    private const float TanhLimit = 4.9f;

    /// <summary>
    /// The Padé approximant x(x⁶ + 378x⁴ + 17325x² + 135135) / (28x⁶ + 3150x⁴ + 62370x² + 135135), by Horner's rule.
    /// It is within 1e-4 of tanh. Fusing its multiplications and additions is quicker, and changes the last bit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Tanh(Vector256<float> value, bool fuses = false)
    {
        var clamped = Clamp(value, Vector256.Create(TanhLimit));
        var square = clamped * clamped;

        var numerator = square + Vector256.Create(378f);
        numerator = MultiplyAdd(numerator, square, 17325f, fuses);
        numerator = MultiplyAdd(numerator, square, 135135f, fuses);

        var denominator = MultiplyAdd(Vector256.Create(28f), square, 3150f, fuses);
        denominator = MultiplyAdd(denominator, square, 62370f, fuses);
        denominator = MultiplyAdd(denominator, square, 135135f, fuses);

        return clamped * numerator / denominator;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sigmoid(Vector256<float> value, bool fuses = false) =>
        MultiplyAdd(Tanh(value * 0.5f, fuses), Vector256.Create(0.5f), 0.5f, fuses);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Relu(Vector256<float> value) => value & PositiveLanes(value);

    /// <summary>A mask with all bits set in the lanes that ReLU lets through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> PositiveLanes(Vector256<float> value) =>
        Vector256.GreaterThan(value, Vector256<float>.Zero);

    /// <summary>Replaces scores by probabilities that are proportional to their exponentials.</summary>
    public static void Softmax(Span<float> scores)
    {
        // Taking the highest score from all of them keeps the exponentials from overflowing.
        float highest = float.MinValue;
        foreach (float score in scores)
        {
            highest = Math.Max(highest, score);
        }

        float sum = 0;
        foreach (ref float score in scores)
        {
            score = MathF.Exp(score - highest);
            sum += score;
        }

        foreach (ref float score in scores)
        {
            score /= sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> MultiplyAdd(
        Vector256<float> left,
        Vector256<float> right,
        float addend,
        bool fuses
    ) =>
        fuses && Fma.IsSupported
            ? Fma.MultiplyAdd(left, right, Vector256.Create(addend))
            : (left * right) + Vector256.Create(addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Clamp(Vector256<float> value, Vector256<float> limit)
    {
        // The portable Min and Max take extra steps for NaN and −0.
        if (Avx.IsSupported)
        {
            return Avx.Min(Avx.Max(value, -limit), limit);
        }

        return Vector256.Min(Vector256.Max(value, -limit), limit);
    }
}
