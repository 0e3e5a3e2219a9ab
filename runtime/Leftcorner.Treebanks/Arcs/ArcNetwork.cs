using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Leftcorner.Treebanks;

/// <summary>Scores an arc as v · relu(dependent + head + distance), from its ends' vectors in context. It sees the whole sentence, which sparse features cannot.</summary>
internal sealed class ArcNetwork
{
    public const int Hidden = 128,
        MaxFeatures = 12_000;

    private readonly Dictionary<uint, int> rows = [];

    // A unit's row of its output is the unit as a dependent, and then as a head.
    private readonly Dense ends = new(Encoder.Width, 2 * Hidden);
    private readonly Matrix distances = new(17, Hidden),
        output = new(1, Hidden);

    public ArcNetwork(uint[] features)
    {
        Features = features;
        Encoder = new(features.Length);
        for (int i = 0; i < features.Length; i++)
        {
            rows[features[i]] = i;
        }
    }

    /// <summary>The unit features that have embeddings, in the order of those.</summary>
    public uint[] Features { get; }

    public Encoder Encoder { get; }

    /// <summary>Every matrix but the embeddings.</summary>
    public IEnumerable<Matrix> Matrices => [.. Encoder.Matrices, ends.Weights, ends.Bias, distances, output];

    public int[] RowsOf(Unit unit)
    {
        Span<int> found = stackalloc int[unit.Features.Length];
        int count = 0;
        foreach (uint feature in unit.Features)
        {
            count += rows.TryGetValue(feature, out found[count]) ? 1 : 0;
        }

        return found[..count].ToArray();
    }

    public float[] Score(Unit[] units, Scratch scratch) => Forward(Array.ConvertAll(units, RowsOf), scratch).Table;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Trace Forward(int[][] positions, Scratch scratch, Dice? dice = null)
    {
        int m = positions.Length;
        var encoded = Encoder.Forward(positions, scratch, dice);
        float[] vectors = ends.Forward(encoded.Output, m, scratch),
            table = scratch.Take(m * m);
        var weights = output.Row(0);
        for (int d = 1; d < m; d++)
        {
            var dependent = Vectors.Row(vectors, 2 * d, Hidden);
            for (int h = 0; h < m; h++)
            {
                Span<Vector256<float>> head = Vectors.Row(vectors, (2 * h) + 1, Hidden),
                    distance = distances.Row(Distance(d, h));
                var sum = Vector256<float>.Zero;
                for (int j = 0; j < weights.Length; j++)
                {
                    var x = dependent[j] + head[j] + distance[j];
                    sum += weights[j] * (x & Vector256.GreaterThan(x, default));
                }

                table[(d * m) + h] = Vector256.Sum(sum);
            }
        }

        return new(encoded, vectors, table);
    }

    /// <summary>The hidden layer of each unit's arc to the given head, a row a unit.</summary>
    public float[] HiddenOf(Trace trace, int[] heads, Scratch scratch)
    {
        float[] hidden = scratch.Take(heads.Length * Hidden);
        for (int d = 1; d <= heads.Length; d++)
        {
            var row = Vectors.Row(hidden, d - 1, Hidden);
            Vectors.Add(row, Vectors.Row(trace.Ends, 2 * d, Hidden));
            Vectors.Add(row, Vectors.Row(trace.Ends, (2 * heads[d - 1]) + 1, Hidden));
            Vectors.Add(row, distances.Row(Distance(d, heads[d - 1])));
            foreach (ref var x in row)
            {
                x &= Vector256.GreaterThan(x, default);
            }
        }

        return hidden;
    }

    /// <summary>Adds to the weights' gradients, given that of the scores, in the trace's table, and that of <see cref="HiddenOf"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Trace trace, int[] heads, float[] hiddenGradient, Scratch scratch)
    {
        int m = heads.Length + 1;
        float[] gradient = scratch.Take(m * 2 * Hidden),
            below = scratch.Take(m * Encoder.Width);
        Span<Vector256<float>> weights = output.Row(0),
            toWeights = output.GradientRow(0);
        for (int d = 1; d < m; d++)
        {
            Span<Vector256<float>> dependent = Vectors.Row(trace.Ends, 2 * d, Hidden),
                toDependent = Vectors.Row(gradient, 2 * d, Hidden);
            var extra = Vectors.Row(hiddenGradient, d - 1, Hidden);
            for (int h = 0; h < m; h++)
            {
                float change = trace.Table[(d * m) + h],
                    given = Hash.Of(h == heads[d - 1]);
                if (Math.Abs(change) + given < 1e-4f)
                {
                    continue;
                }

                Span<Vector256<float>> head = Vectors.Row(trace.Ends, (2 * h) + 1, Hidden),
                    toHead = Vectors.Row(gradient, (2 * h) + 1, Hidden);
                Span<Vector256<float>> distance = distances.Row(Distance(d, h)),
                    toDistance = distances.GradientRow(Distance(d, h));
                for (int j = 0; j < weights.Length; j++)
                {
                    var x = dependent[j] + head[j] + distance[j];
                    var active = Vector256.GreaterThan(x, default);
                    var back = ((weights[j] * change) + (extra[j] * given)) & active;
                    toWeights[j] += (x & active) * change;
                    toDependent[j] += back;
                    toHead[j] += back;
                    toDistance[j] += back;
                }
            }
        }

        ends.Backward(trace.Encoded.Output, gradient, below, m);
        Encoder.Backward(trace.Encoded, below, scratch);
    }

    private static int Distance(int dependent, int head) =>
        head == 0 || head == dependent ? 16 : ArcFeatures.Band(Math.Abs(head - dependent)) + (head < dependent ? 8 : 0);

    /// <summary>The table of scores, and what the backward pass needs.</summary>
    internal sealed record Trace(Encoder.Trace Encoded, float[] Ends, float[] Table);
}
