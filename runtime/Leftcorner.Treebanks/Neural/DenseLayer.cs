namespace Leftcorner.Treebanks;

/// <summary>
/// A fully connected layer with no activation: it maps each row of a sequence to row × weights + bias.
/// </summary>
internal sealed class DenseLayer(int inputSize, int outputSize)
{
    public Matrix Weights { get; } = new(inputSize, outputSize);

    public Matrix Bias { get; } = new(1, outputSize);

    public float[] Forward(float[] input, int count, Scratch scratch)
    {
        float[] output = scratch.Take(count * outputSize);
        for (int row = 0; row < count; row++)
        {
            Bias.Values.CopyTo(output.AsSpan(row * outputSize));
        }

        Weights.Apply(input, output, count);
        return output;
    }

    /// <summary>Adds to the gradients of the weights, the bias and the input.</summary>
    public void Backward(float[] input, float[] outputGradient, float[] inputGradient, int count)
    {
        Weights.AddWeightGradient(input, outputGradient, count);
        Weights.AddInputGradient(outputGradient, inputGradient, count);
        for (int row = 0; row < count; row++)
        {
            Vectors.Add(Bias.GradientRow(0), Vectors.Row(outputGradient, row, outputSize));
        }
    }
}
