namespace Leftcorner.Treebanks;

/// <summary>Gives each position of a sequence a vector in context: its features' embeddings, summed, pass through bidirectional LSTM layers.</summary>
internal sealed class Encoder
{
    public const int Width = 2 * State;
    private const int Embedding = 96,
        State = 64;
    private const float Dropout = 0.25f;

    private readonly Lstm[][] layers =
    [
        .. new[] { Embedding, Width }.Select(inputs =>
            new Lstm[] { new(inputs, State, false), new(inputs, State, true) }
        ),
    ];

    public Encoder(int featureCount) => Embeddings = new(featureCount, Embedding);

    public Matrix Embeddings { get; }

    public IEnumerable<Matrix> Matrices => layers.SelectMany(layer => layer).SelectMany(lstm => lstm.Matrices);

    /// <summary>Encodes positions, each given as rows of <see cref="Embeddings"/>. With dice, it applies dropout.</summary>
    public Trace Forward(int[][] positions, Scratch scratch, Dice? dice = null)
    {
        int count = positions.Length;
        var trace = new Trace(positions) { Output = scratch.Take(count * Embedding) };
        for (int t = 0; t < count; t++)
        {
            foreach (int row in positions[t])
            {
                Vectors.Add(Vectors.Row(trace.Output, t, Embedding), Embeddings.Row(row));
            }
        }

        Drop(count * Embedding);
        foreach (var layer in layers)
        {
            float[] input = trace.Output;
            trace.Output = scratch.Take(count * Width);
            foreach (var lstm in layer)
            {
                trace.Steps.Push(lstm.Forward(input, trace.Output, count, scratch));
            }

            Drop(count * Width);
        }

        return trace;

        void Drop(int length)
        {
            if (dice is not null)
            {
                float[] mask = scratch.Take(length);
                for (int i = 0; i < length; i++)
                {
                    mask[i] = Hash.Of(dice.Next() >= Dropout) * (1 / (1 - Dropout));
                }

                Multiply(trace.Output, mask, length);
                trace.Masks.Push((mask, length));
            }
        }
    }

    public void Backward(Trace trace, float[] gradient, Scratch scratch)
    {
        int count = trace.Positions.Length;
        for (int layer = layers.Length - 1; layer >= 0; layer--)
        {
            Undrop();
            float[] below = scratch.Take(count * (layer == 0 ? Embedding : Width));
            layers[layer][1].Backward(trace.Steps.Pop(), gradient, below, count, scratch);
            layers[layer][0].Backward(trace.Steps.Pop(), gradient, below, count, scratch);
            gradient = below;
        }

        Undrop();
        for (int t = 0; t < count; t++)
        {
            foreach (int row in trace.Positions[t])
            {
                Vectors.Add(Embeddings.GradientRow(row), Vectors.Row(gradient, t, Embedding));
            }
        }

        void Undrop()
        {
            if (trace.Masks.TryPop(out var mask))
            {
                Multiply(gradient, mask.Values, mask.Length);
            }
        }
    }

    private static void Multiply(float[] values, float[] mask, int length)
    {
        var target = Vectors.Row(values, 0, length);
        var factors = Vectors.Row(mask, 0, length);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] *= factors[i];
        }
    }

    /// <summary>The output, and what the backward pass needs.</summary>
    internal sealed record Trace(int[][] Positions)
    {
        public required float[] Output { get; set; }

        public Stack<Lstm.Trace> Steps { get; } = [];

        public Stack<(float[] Values, int Length)> Masks { get; } = [];
    }
}
