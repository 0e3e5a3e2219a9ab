using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Leftcorner.Treebanks;

/// <summary>
/// The forward pass of an <see cref="ArcNetwork"/> on the bytes of a model file. The weights are the same, and the
/// scores differ only by the rounding of hidden states: see <see cref="QuantizedLstm"/>.
/// </summary>
[SkipLocalsInit]
internal sealed class QuantizedArcNetwork
{
    private const int EmbeddingSize = BiLstmEncoder.EmbeddingSize;
    private const int EncodedSize = BiLstmEncoder.OutputSize;
    private const int GatesWidth = QuantizedLstm.GatesWidth;
    private const int HiddenSize = ArcNetwork.HiddenSize;

    private readonly ArcNetwork network;
    private readonly sbyte[] embeddings;

    // Each layer's two directions.
    private readonly QuantizedLstm[] lower;
    private readonly QuantizedLstm[] upper;
    private readonly QuantizedMatrix projection;

    /// <summary>What the root gives the gates of each lower direction, which is the same in every sentence.</summary>
    private readonly float[][] rootGates;

    public QuantizedArcNetwork(ArcNetwork network)
    {
        this.network = network;
        (embeddings, float embeddingScale) = network.Encoder.Embeddings.Stored;
        lower = Array.ConvertAll(network.Encoder.DirectionsOf(0), lstm => new QuantizedLstm(lstm, embeddingScale));
        upper = Array.ConvertAll(network.Encoder.DirectionsOf(1), lstm => new QuantizedLstm(
            lstm,
            QuantizedLstm.HiddenScale
        ));
        projection = network.Projection.Weights.Quantize(QuantizedLstm.HiddenScale);

        short[] root = new short[EmbeddingSize];
        Embed(Unit.Root, root);
        rootGates = [new float[GatesWidth], new float[GatesWidth]];
        lower[0].StartGates(root, rootGates[0]);
        lower[1].StartGates(root, rootGates[1]);
    }

    public ArcMatrix Score(Unit[] units, Scratch scratch)
    {
        int count = units.Length;
        var below = MemoryMarshal.Cast<float, short>(scratch.Take(count * EncodedSize / 2).AsSpan());
        var above = MemoryMarshal.Cast<float, short>(scratch.Take(count * EncodedSize / 2).AsSpan());
        float[] sums = scratch.Take(count * Math.Max(GatesWidth, 2 * HiddenSize));

        // The upper layer's rows hold the embeddings until it needs them.
        for (int unit = 1; unit < count; unit++)
        {
            Embed(units[unit], above.Slice(unit * EncodedSize, EmbeddingSize));
        }

        for (int direction = 0; direction < lower.Length; direction++)
        {
            rootGates[direction].CopyTo(sums.AsSpan());
            Run(lower[direction], above, below, sums, firstToStart: 1, count);
        }

        foreach (var lstm in upper)
        {
            Run(lstm, below, above, sums, firstToStart: 0, count);
        }

        Project(above, sums, count);
        return network.ScoreArcs(sums, count, scratch);
    }

    private static void Run(
        QuantizedLstm lstm,
        ReadOnlySpan<short> input,
        Span<short> output,
        Span<float> gates,
        int firstToStart,
        int count
    )
    {
        for (int unit = firstToStart; unit < count; unit++)
        {
            lstm.StartGates(input[(unit * EncodedSize)..], gates[(unit * GatesWidth)..]);
        }

        lstm.Forward(gates, output, count);
    }

    /// <summary>Adds a unit's embeddings to a sum, which is exact: a unit has too few features to overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Embed(Unit unit, Span<short> sum)
    {
        var sums = MemoryMarshal.Cast<short, Vector256<short>>(sum);
        foreach (int row in network.EmbeddingRows.Of(unit.Features, stackalloc int[FeatureList.Capacity]))
        {
            var bytes = MemoryMarshal.Cast<sbyte, Vector128<sbyte>>(embeddings.AsSpan(row * EmbeddingSize));
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += Avx2.ConvertToVector256Int16(bytes[i]);
            }
        }
    }

    private void Project(ReadOnlySpan<short> encoded, Span<float> projected, int count)
    {
        for (int unit = 0; unit < count; unit++)
        {
            // The root is no dependent, so it needs only its second half.
            int first = unit == ArcMatrix.Root ? HiddenSize : 0;
            var row = projected.Slice(unit * 2 * HiddenSize, 2 * HiddenSize);
            network.Projection.Bias.Values.CopyTo(row);
            projection.AddProduct(encoded[(unit * EncodedSize)..], row[first..], first);
        }
    }
}
