using System.Diagnostics;
using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>A matrix of a network's weights, stored row after row. While it learns, it also holds gradients.</summary>
internal sealed class Matrix(int rows, int width)
{
    private AdamW? optimizer;

    /// <summary>A copy for backpropagation, since a product reads its right matrix by rows.</summary>
    private float[]? transposed;
    private bool isTransposedCurrent;

    public ArraySegment<float> Memory { get; } = AlignedArray.Of<float>(rows * width);

    public Span<float> Values => Memory;

    public float[] Gradients { get; private set; } = [];

    /// <summary>The same weights as a model file has them, if they were read from one.</summary>
    public QuantizedTable Stored { get; set; }

    public int Rows => rows;

    public Span<Vector256<float>> Row(int row) => Vectors.Row(Values, row, width);

    public Span<Vector256<float>> GradientRow(int row) => Vectors.Row(Gradients, row, width);

    /// <summary>The stored weights, ready for inputs in which 1 stands for the given scale.</summary>
    public QuantizedMatrix Quantize(float inputScale) => new(Stored, rows, inputScale);

    /// <summary>Makes room for gradients, and draws each weight from between −range and range.</summary>
    public void StartLearning(SplitMix64 random, float range)
    {
        Gradients = new float[Values.Length];
        optimizer = new AdamW(rows, width);
        foreach (ref float weight in Values)
        {
            weight = ((2 * random.Next()) - 1) * range;
        }
    }

    /// <summary>Adds to each of <paramref name="count"/> output rows its input row times this matrix.</summary>
    public void Apply(ReadOnlySpan<float> input, Span<float> output, int count) =>
        MatrixProduct.Add(output, input, Values, ProductShape.Plain(count, rows, width));

    /// <summary>Carries the gradient of <see cref="Apply"/>'s output back to its input.</summary>
    public void AddInputGradient(ReadOnlySpan<float> outputGradient, Span<float> inputGradient, int count) =>
        MatrixProduct.Add(inputGradient, outputGradient, Transposed(), ProductShape.Plain(count, width, rows));

    /// <summary>Carries the gradient of <see cref="Apply"/>'s output to the weights.</summary>
    public void AddWeightGradient(ReadOnlySpan<float> input, ReadOnlySpan<float> outputGradient, int count) =>
        MatrixProduct.Add(Gradients, input, outputGradient, ProductShape.LeftTransposed(rows, count, width));

    /// <summary>Moves all the weights against their gradients, and clears those.</summary>
    public void Update(float rate)
    {
        for (int row = 0; row < rows; row++)
        {
            UpdateRow(row, rate);
        }
    }

    /// <summary>Moves one row of weights against its gradients, and clears those.</summary>
    public void UpdateRow(int row, float rate)
    {
        Debug.Assert(optimizer is not null, "Learning has started.");
        optimizer.Step(row, Row(row), GradientRow(row), rate);
        isTransposedCurrent = false;
    }

    private float[] Transposed()
    {
        transposed ??= new float[Values.Length];
        if (isTransposedCurrent)
        {
            return transposed;
        }

        Span<float> source = Values;
        Span<float> target = transposed;
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < width; column++)
            {
                target[(column * rows) + row] = source[(row * width) + column];
            }
        }

        isTransposedCurrent = true;
        return transposed;
    }
}
