using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>A matrix of a network's weights. While it learns, it also holds gradients and Adam's moments.</summary>
internal sealed class Matrix(int rows, int width)
{
    private const float Decay = 0.1f;

    private float[] means = [],
        squares = [];
    private float[]? transposed;
    private bool changed = true;

    public ArraySegment<float> Memory { get; } = Aligned(rows * width);

    public Span<float> Values => Memory;

    public float[] Gradients { get; private set; } = [];

    public int Rows => rows;

    public Span<Vector256<float>> Row(int row) => Vectors.Row(Values, row, width);

    public Span<Vector256<float>> GradientRow(int row) => Vectors.Row(Gradients, row, width);

    public void StartLearning(Dice dice, float range)
    {
        (Gradients, means, squares) = (new float[Values.Length], new float[Values.Length], new float[Values.Length]);
        for (int i = 0; i < Values.Length; i++)
        {
            Values[i] = ((2 * dice.Next()) - 1) * range;
        }
    }

    /// <summary>Adds to each of <paramref name="count"/> output rows its input row times this matrix.</summary>
    public void Apply(ReadOnlySpan<float> input, Span<float> output, int count) =>
        Vectors.AddProduct(output, input, Values, count, rows, width, rows, 1);

    /// <summary>Carries the gradient of <see cref="Apply"/>'s output back to its input.</summary>
    public void PassBack(ReadOnlySpan<float> outputGradient, Span<float> inputGradient, int count)
    {
        transposed ??= new float[Values.Length];
        if (changed)
        {
            Span<float> from = Values,
                to = transposed;
            for (int i = 0; i < rows; i++)
            {
                for (int j = 0; j < width; j++)
                {
                    to[(j * rows) + i] = from[(i * width) + j];
                }
            }

            changed = false;
        }

        Vectors.AddProduct(inputGradient, outputGradient, transposed, count, width, rows, width, 1);
    }

    /// <summary>Carries the gradient of <see cref="Apply"/>'s output to the weights.</summary>
    public void Accumulate(ReadOnlySpan<float> input, ReadOnlySpan<float> outputGradient, int count) =>
        Vectors.AddProduct(Gradients, input, outputGradient, rows, count, width, 1, rows);

    /// <summary>Takes a step of AdamW on one row, and clears its gradient.</summary>
    public void Step(int row, float rate)
    {
        Span<Vector256<float>> value = Row(row),
            gradient = GradientRow(row),
            mean = Vectors.Row(means, row, width),
            square = Vectors.Row(squares, row, width);

        // It keeps idle moments from decaying into denormal numbers, which are slow.
        var floor = Vector256.Create(1e-12f);
        for (int i = 0; i < value.Length; i++)
        {
            var g = gradient[i];
            mean[i] = (mean[i] * 0.9f) + (g * 0.1f) + floor;
            square[i] = (square[i] * 0.99f) + (g * g * 0.01f) + floor;
            value[i] -= ((mean[i] / Vector256.Sqrt(square[i])) + (value[i] * Decay)) * rate;
            gradient[i] = default;
        }

        changed = true;
    }

    /// <summary>Floats that start on a cache line. A vector that straddles two lines takes twice as long to load.</summary>
    private static ArraySegment<float> Aligned(int length)
    {
        const int Line = 64;
        float[] pinned = GC.AllocateArray<float>(length + (Line / sizeof(float)), pinned: true);
        return new(
            pinned,
            (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) & (Line - 1)) / sizeof(float),
            length
        );
    }
}
