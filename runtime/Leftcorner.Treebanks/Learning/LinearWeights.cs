using System.Diagnostics;

namespace Leftcorner.Treebanks;

/// <summary>
/// The weights of a log-linear model, learned by AdaGrad. By feature hashing, a feature's weight lies at the low
/// <paramref name="hashBits"/> bits of its hash, and features that collide share one.
/// </summary>
internal sealed class LinearWeights(int hashBits)
{
    /// <summary>Added to AdaGrad's sum of squares, so that a small first gradient takes a small step.</summary>
    private const float Damping = 0.5f;

    private readonly uint mask = (1u << hashBits) - 1;
    private float[]? squaredGradients;
    private sbyte[]? quantized;
    private float quantizedScale;

    public float[] Values { get; } = new float[1 << hashBits];

    /// <summary>
    /// From now on, scores by the bytes of a model file. The processor's cache holds four times as many of those.
    /// </summary>
    public void UseQuantized(QuantizedTable table)
    {
        Debug.Assert(table.Multiples.Length == Values.Length, "There is a byte for each weight.");
        (quantized, quantizedScale) = table;
    }

    /// <summary>The sum of the features' weights.</summary>
    public float Score(ReadOnlySpan<uint> features)
    {
        if (quantized is { } bytes)
        {
            int total = 0;
            foreach (uint feature in features)
            {
                total += bytes[feature & mask];
            }

            return total * quantizedScale;
        }

        float sum = 0;
        float[] values = Values;
        foreach (uint feature in features)
        {
            sum += values[feature & mask];
        }

        return sum;
    }

    /// <summary>Takes a step of AdaGrad, given the gradient of the loss with respect to the features' score.</summary>
    public void Learn(ReadOnlySpan<uint> features, float gradient, float rate)
    {
        squaredGradients ??= new float[Values.Length];
        foreach (uint feature in features)
        {
            uint index = feature & mask;
            squaredGradients[index] += gradient * gradient;
            Values[index] -= rate * gradient / MathF.Sqrt(squaredGradients[index] + Damping);
        }
    }
}
