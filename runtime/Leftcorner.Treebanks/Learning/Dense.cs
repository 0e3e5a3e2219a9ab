namespace Leftcorner.Treebanks;

/// <summary>An affine map, applied to each row of a sequence.</summary>
internal sealed class Dense(int inputs, int outputs)
{
    public Matrix Weights { get; } = new(inputs, outputs);

    public Matrix Bias { get; } = new(1, outputs);

    public float[] Forward(float[] input, int count, Scratch scratch)
    {
        float[] output = scratch.Take(count * outputs);
        for (int i = 0; i < count; i++)
        {
            Bias.Values.CopyTo(output.AsSpan(i * outputs));
        }

        Weights.Apply(input, output, count);
        return output;
    }

    public void Backward(float[] input, float[] outputGradient, float[] inputGradient, int count)
    {
        Weights.Accumulate(input, outputGradient, count);
        Weights.PassBack(outputGradient, inputGradient, count);
        for (int i = 0; i < count; i++)
        {
            Vectors.Add(Bias.GradientRow(0), Vectors.Row(outputGradient, i, outputs));
        }
    }
}
