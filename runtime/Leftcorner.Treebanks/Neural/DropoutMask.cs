namespace Leftcorner.Treebanks;

/// <summary>
/// Inverted dropout: in training, a random quarter of a layer's values become zero, and the others grow to make up
/// for them. A trained network therefore needs no mask and no scaling.
/// </summary>
internal readonly record struct DropoutMask(float[] Factors, int Length)
{
    private const float Rate = 0.25f;
    private const float KeptFactor = 1 / (1 - Rate);

    public static DropoutMask Draw(int length, SplitMix64 random, Scratch scratch)
    {
        float[] factors = scratch.Take(length);
        for (int i = 0; i < length; i++)
        {
            bool isKept = random.Next() >= Rate;
            factors[i] = Bits.Of(isKept) * KeptFactor;
        }

        return new DropoutMask(factors, length);
    }

    /// <summary>Masks a layer's values on the way forward, or their gradients on the way back.</summary>
    public void ApplyTo(float[] values) =>
        Vectors.Multiply(Vectors.Row(values, 0, Length), Vectors.Row(Factors, 0, Length));
}
