using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>
/// The Adam optimizer with decoupled weight decay (AdamW), for one matrix. It keeps moving averages of each weight's
/// gradient and of its square, which are called the first and second moments. It makes no bias correction: the trainer
/// starts with a low rate instead.
/// </summary>
internal sealed class AdamW(int rows, int width)
{
    // Each pair sums to 1, but 1 − 0.9f is not the float 0.1f, so both are written.
    private const float FirstMomentKept = 0.9f;
    private const float FirstMomentNew = 0.1f;
    private const float SecondMomentKept = 0.99f;
    private const float SecondMomentNew = 0.01f;

    private const float WeightDecay = 0.1f;

    /// <summary>Keeps idle moments from decaying into denormal numbers, which are slow.</summary>
    private const float MomentFloor = 1e-12f;

    private readonly float[] firstMoments = new float[rows * width];
    private readonly float[] secondMoments = new float[rows * width];

    /// <summary>Takes a step on one row of weights, and clears its gradients.</summary>
    public void Step(int row, Span<Vector256<float>> weights, Span<Vector256<float>> gradients, float rate)
    {
        var first = Vectors.Row(firstMoments, row, width);
        var second = Vectors.Row(secondMoments, row, width);
        var floor = Vector256.Create(MomentFloor);
        for (int i = 0; i < weights.Length; i++)
        {
            var gradient = gradients[i];
            first[i] = (first[i] * FirstMomentKept) + (gradient * FirstMomentNew) + floor;
            second[i] = (second[i] * SecondMomentKept) + (gradient * gradient * SecondMomentNew) + floor;

            var direction = first[i] / Vector256.Sqrt(second[i]);
            weights[i] -= (direction + (weights[i] * WeightDecay)) * rate;
            gradients[i] = Vector256<float>.Zero;
        }
    }
}
