namespace Leftcorner.Treebanks;

/// <summary>
/// A stacked bidirectional LSTM (BiLSTM), which gives each position of a sequence a vector in context. A position's
/// input is the sum of its features' embeddings.
/// </summary>
internal sealed class BiLstmEncoder(int featureCount)
{
    /// <summary>The floats in a position's vector: a hidden state from each direction.</summary>
    public const int OutputSize = 2 * StateSize;

    public const int EmbeddingSize = 96;
    public const int StateSize = 64;

    private readonly Layer[] layers = [new(EmbeddingSize), new(OutputSize)];

    /// <summary>A row for each feature.</summary>
    public Matrix Embeddings { get; } = new(featureCount, EmbeddingSize);

    /// <summary>Every matrix but the embeddings, in the order of a model file.</summary>
    public IEnumerable<Matrix> Matrices => layers.SelectMany(layer => layer.Matrices);

    /// <summary>A layer's LSTM from the left, and then that from the right.</summary>
    public Lstm[] DirectionsOf(int layer) => [layers[layer].LeftToRight, layers[layer].RightToLeft];

    /// <summary>
    /// Encodes positions, each given as rows of <see cref="Embeddings"/>. Training gives random numbers for dropout.
    /// </summary>
    public Trace Forward(int[][] positions, Scratch scratch, SplitMix64? dropout = null)
    {
        int count = positions.Length;
        var trace = new Trace(positions) { Output = Embed(positions, scratch) };
        ApplyDropout(trace, count * EmbeddingSize, dropout, scratch);
        foreach (var layer in layers)
        {
            float[] input = trace.Output;
            trace.Output = scratch.Take(count * OutputSize);
            trace.Lstms.Push(layer.LeftToRight.Forward(input, trace.Output, count, scratch));
            trace.Lstms.Push(layer.RightToLeft.Forward(input, trace.Output, count, scratch));
            ApplyDropout(trace, count * OutputSize, dropout, scratch);
        }

        return trace;
    }

    /// <summary>Adds to the gradients of all the weights. It uses up the trace and the output's gradient.</summary>
    public void Backward(Trace trace, float[] outputGradient, Scratch scratch)
    {
        int count = trace.Positions.Length;
        float[] gradient = outputGradient;
        for (int i = layers.Length - 1; i >= 0; i--)
        {
            var layer = layers[i];
            MaskGradient(trace, gradient);
            float[] inputGradient = scratch.Take(count * layer.InputSize);
            layer.RightToLeft.Backward(trace.Lstms.Pop(), gradient, inputGradient, count, scratch);
            layer.LeftToRight.Backward(trace.Lstms.Pop(), gradient, inputGradient, count, scratch);
            gradient = inputGradient;
        }

        MaskGradient(trace, gradient);
        for (int position = 0; position < count; position++)
        {
            foreach (int row in trace.Positions[position])
            {
                Vectors.Add(Embeddings.GradientRow(row), Vectors.Row(gradient, position, EmbeddingSize));
            }
        }
    }

    private static void ApplyDropout(Trace trace, int length, SplitMix64? random, Scratch scratch)
    {
        if (random is null)
        {
            return;
        }

        var mask = DropoutMask.Draw(length, random, scratch);
        mask.ApplyTo(trace.Output);
        trace.Masks.Push(mask);
    }

    private static void MaskGradient(Trace trace, float[] gradient)
    {
        if (trace.Masks.TryPop(out var mask))
        {
            mask.ApplyTo(gradient);
        }
    }

    private float[] Embed(int[][] positions, Scratch scratch)
    {
        float[] sums = scratch.Take(positions.Length * EmbeddingSize);
        for (int position = 0; position < positions.Length; position++)
        {
            foreach (int row in positions[position])
            {
                Vectors.Add(Vectors.Row(sums, position, EmbeddingSize), Embeddings.Row(row));
            }
        }

        return sums;
    }

    /// <summary>The output, and what the backward pass needs, with the last step on top.</summary>
    internal sealed record Trace(int[][] Positions)
    {
        public required float[] Output { get; set; }

        public Stack<Lstm.Trace> Lstms { get; } = [];

        public Stack<DropoutMask> Masks { get; } = [];
    }

    private sealed class Layer(int inputSize)
    {
        public int InputSize { get; } = inputSize;

        public Lstm LeftToRight { get; } = new(inputSize, StateSize, isRightToLeft: false);

        public Lstm RightToLeft { get; } = new(inputSize, StateSize, isRightToLeft: true);

        public Matrix[] Matrices => [.. LeftToRight.Matrices, .. RightToLeft.Matrices];
    }
}
