using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Row = System.Span<System.Runtime.Intrinsics.Vector256<float>>;

namespace Leftcorner.Treebanks;

/// <summary>
/// A graph-based neural arc scorer: a BiLSTM gives each unit a vector in context, and a multilayer perceptron scores
/// an arc as output weights · relu(dependent + head + distance). It sees the whole sentence, which sparse features
/// cannot.
/// </summary>
internal sealed class ArcNetwork
{
    /// <summary>The floats in an arc's hidden layer.</summary>
    public const int HiddenSize = 128;

    /// <summary>The most features that have embeddings.</summary>
    public const int MaxFeatures = 12_000;

    /// <summary>The distance embeddings are the bands to the right, the bands to the left, and then this.</summary>
    private const int RootDistanceRow = 2 * DistanceBands.Count;

    /// <summary>Backpropagation passes over a wrong arc whose gradient is less than this.</summary>
    private const float NegligibleGradient = 1e-4f;

    private readonly Matrix distances = new(RootDistanceRow + 1, HiddenSize);
    private readonly Matrix output = new(1, HiddenSize);
    private QuantizedArcNetwork? quantized;

    public ArcNetwork(uint[] features)
    {
        Features = features;
        Encoder = new BiLstmEncoder(features.Length);
        EmbeddingRows = new FeatureRows(features);
    }

    /// <summary>The unit features that have embeddings, in the order of those.</summary>
    public uint[] Features { get; }

    public FeatureRows EmbeddingRows { get; }

    public BiLstmEncoder Encoder { get; }

    /// <summary>Projects each unit's vector twice, side by side: as a dependent, and as a head.</summary>
    public DenseLayer Projection { get; } = new(BiLstmEncoder.OutputSize, 2 * HiddenSize);

    /// <summary>Every matrix but the embeddings, in the order of a model file.</summary>
    public IEnumerable<Matrix> Matrices =>
        [.. Encoder.Matrices, Projection.Weights, Projection.Bias, distances, output];

    /// <summary>The rows of the embeddings for those of a unit's features that have one.</summary>
    public int[] EmbeddingRowsOf(Unit unit) =>
        EmbeddingRows.Of(unit.Features, stackalloc int[unit.Features.Length]).ToArray();

    /// <summary>From now on, scores by the stored bytes of the matrices, if the processor is quicker at that.</summary>
    public void UseQuantized() => quantized = QuantizedMatrix.IsSupported ? new QuantizedArcNetwork(this) : null;

    public ArcMatrix Score(Unit[] units, Scratch scratch) =>
        quantized?.Score(units, scratch) ?? Forward(Array.ConvertAll(units, EmbeddingRowsOf), scratch).Arcs;

    /// <summary>Scores every arc between units that are given as rows of the embeddings, the root first.</summary>
    public Trace Forward(int[][] units, Scratch scratch, SplitMix64? dropout = null)
    {
        var encoded = Encoder.Forward(units, scratch, dropout);
        float[] projected = Projection.Forward(encoded.Output, units.Length, scratch);
        return new Trace(encoded, projected, ScoreArcs(projected, units.Length, scratch));
    }

    /// <summary>Scores every arc from the projections of so many units, the root among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ArcMatrix ScoreArcs(float[] projected, int count, Scratch scratch)
    {
        var scores = ArcMatrix.Zeros(count - 1, scratch);
        var weights = output.Row(0);
        for (int dependent = 1; dependent < count; dependent++)
        {
            var dependentVector = AsDependent(projected, dependent);
            for (int head = 0; head < count; head++)
            {
                var headVector = AsHead(projected, head);
                var distanceVector = distances.Row(DistanceRow(dependent, head));
                var sum = Vector256<float>.Zero;
                for (int i = 0; i < weights.Length; i++)
                {
                    sum += weights[i] * Activations.Relu(dependentVector[i] + headVector[i] + distanceVector[i]);
                }

                scores[dependent, head] = Vector256.Sum(sum);
            }
        }

        return scores;
    }

    /// <summary>The hidden layer of each unit's arc to the given head, with that of unit 1 in row 0.</summary>
    public float[] HiddenLayersOf(Trace trace, int[] heads, Scratch scratch)
    {
        float[] layers = scratch.Take(heads.Length * HiddenSize);
        for (int dependent = 1; dependent <= heads.Length; dependent++)
        {
            int head = heads[dependent - 1];
            var layer = Vectors.Row(layers, dependent - 1, HiddenSize);
            Vectors.Add(layer, AsDependent(trace.Projected, dependent));
            Vectors.Add(layer, AsHead(trace.Projected, head));
            Vectors.Add(layer, distances.Row(DistanceRow(dependent, head)));
            foreach (ref var value in layer)
            {
                value = Activations.Relu(value);
            }
        }

        return layers;
    }

    /// <summary>
    /// Backpropagation: adds to the gradients of all the weights. The trace's arcs must by now hold the gradient of
    /// the scores, and <paramref name="hiddenGradient"/> is that of <see cref="HiddenLayersOf"/> for the same heads.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Trace trace, int[] heads, float[] hiddenGradient, Scratch scratch)
    {
        int count = heads.Length + 1;
        float[] projectedGradient = scratch.Take(count * 2 * HiddenSize);
        for (int dependent = 1; dependent < count; dependent++)
        {
            for (int head = 0; head < count; head++)
            {
                bool isRight = head == heads[dependent - 1];
                if (isRight || Math.Abs(trace.Arcs[dependent, head]) >= NegligibleGradient)
                {
                    BackwardArc(trace, dependent, head, isRight, hiddenGradient, projectedGradient);
                }
            }
        }

        float[] encodedGradient = scratch.Take(count * BiLstmEncoder.OutputSize);
        Projection.Backward(trace.Encoded.Output, projectedGradient, encodedGradient, count);
        Encoder.Backward(trace.Encoded, encodedGradient, scratch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row AsDependent(float[] projected, int unit) => Vectors.Row(projected, 2 * unit, HiddenSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row AsHead(float[] projected, int unit) => Vectors.Row(projected, (2 * unit) + 1, HiddenSize);

    private static int DistanceRow(int dependent, int head)
    {
        // No tree has an arc from a unit to itself, so any row will do for that.
        if (head == ArcMatrix.Root || head == dependent)
        {
            return RootDistanceRow;
        }

        int band = DistanceBands.Of(Math.Abs(head - dependent));
        return head < dependent ? DistanceBands.Count + band : band;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BackwardArc(
        Trace trace,
        int dependent,
        int head,
        bool isRight,
        float[] hiddenGradient,
        float[] projectedGradient
    )
    {
        int distanceRow = DistanceRow(dependent, head);
        var weights = output.Row(0);
        var dependentVector = AsDependent(trace.Projected, dependent);
        var headVector = AsHead(trace.Projected, head);
        var distanceVector = distances.Row(distanceRow);

        var weightsGradient = output.GradientRow(0);
        var dependentGradient = AsDependent(projectedGradient, dependent);
        var headGradient = AsHead(projectedGradient, head);
        var distanceGradient = distances.GradientRow(distanceRow);

        // Only the right arc's hidden layer has a gradient besides that which comes through its score.
        float scoreGradient = trace.Arcs[dependent, head];
        var rightArcGradient = Vectors.Row(hiddenGradient, dependent - 1, HiddenSize);
        float rightArcShare = Bits.Of(isRight);
        for (int i = 0; i < weights.Length; i++)
        {
            var sum = dependentVector[i] + headVector[i] + distanceVector[i];
            var active = Activations.PositiveLanes(sum);
            var sumGradient = ((weights[i] * scoreGradient) + (rightArcGradient[i] * rightArcShare)) & active;
            weightsGradient[i] += (sum & active) * scoreGradient;
            dependentGradient[i] += sumGradient;
            headGradient[i] += sumGradient;
            distanceGradient[i] += sumGradient;
        }
    }

    /// <summary>The scores of the arcs, and what the backward pass needs.</summary>
    internal sealed record Trace(BiLstmEncoder.Trace Encoded, float[] Projected, ArcMatrix Arcs);
}
