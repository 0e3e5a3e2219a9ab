using System.Runtime.InteropServices;

namespace Leftcorner.Treebanks;

/// <summary>The weights of a log-linear model, found by feature hash and learned by AdaGrad.</summary>
internal sealed class LinearWeights(int bits)
{
    private readonly uint mask = (1u << bits) - 1;
    private float[]? squares;
    private sbyte[]? packed;
    private float scale;

    public float[] Values { get; } = new float[1 << bits];

    /// <summary>From now on, scores by the bytes of a model file, which the processor's cache holds four times as many of.</summary>
    public void Pack(ReadOnlySpan<byte> bytes, float unit) =>
        (packed, scale) = (MemoryMarshal.Cast<byte, sbyte>(bytes).ToArray(), unit);

    public float Score(ReadOnlySpan<uint> features)
    {
        if (packed is { } bytes)
        {
            int total = 0;
            foreach (uint feature in features)
            {
                total += bytes[feature & mask];
            }

            return total * scale;
        }

        float sum = 0;
        var values = Values;
        foreach (uint feature in features)
        {
            sum += values[feature & mask];
        }

        return sum;
    }

    public void Learn(ReadOnlySpan<uint> features, float gradient, float rate)
    {
        squares ??= new float[Values.Length];
        foreach (uint feature in features)
        {
            uint at = feature & mask;
            squares[at] += gradient * gradient;
            Values[at] -= rate * gradient / MathF.Sqrt(squares[at] + 0.5f);
        }
    }
}
