using System.Numerics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Labels a sequence by Viterbi search over each position's few best labels, with weights from an averaged perceptron.
/// A feature's weights for all labels lie side by side, from the place that its hash gives.
/// </summary>
internal sealed class SequenceLabeller(int labels, int bits)
{
    public const int MaxLabels = 1024;
    private const int Beam = 5;
    private const float Margin = 20,
        Dropout = 0.15f;

    private readonly uint mask = (1u << bits) - 1;

    /// <summary>Writes the features of a position into the buffer.</summary>
    public delegate ReadOnlySpan<uint> Describe(int position, Span<uint> buffer);

    /// <summary>Whether a position may have a label. Each position allows at least one.</summary>
    public delegate bool Allow(int position, int label);

    public float[] Weights { get; } = new float[(1 << bits) + MaxLabels];

    public int[] Label(int length, Describe describe, Allow? allow = null) => Search(length, describe, allow, null);

    /// <summary>Learns from sequences whose right labels may be only partly known: the best labelling that fits them counts as right.</summary>
    public void Train(string stage, IReadOnlyList<Example> examples, int passes, TrainingRun run)
    {
        double[] weighted = new double[Weights.Length];
        double time = 1;
        uint[] whole = new uint[FeatureList.Capacity];
        foreach (var (example, _) in run.Passes(stage, examples, passes))
        {
            uint[][] features = new uint[example.Length][];
            for (int i = 0; i < features.Length; i++)
            {
                features[i] = run.Dice.Thin(example.Describe(i, whole), Dropout, whole).ToArray();
            }

            int[] right = Search(example.Length, (i, _) => features[i], example.IsRight, null);
            int[] found = Search(example.Length, (i, _) => features[i], null, right);
            for (int i = 0; i < right.Length; i++)
            {
                if (right[i] != found[i])
                {
                    foreach (uint feature in features[i])
                    {
                        Update(feature, right[i], 1);
                        Update(feature, found[i], -1);
                    }
                }

                if (i > 0 && (right[i] != found[i] || right[i - 1] != found[i - 1]))
                {
                    Update(After(right[i - 1]), right[i], 1);
                    Update(After(found[i - 1]), found[i], -1);
                }
            }

            time++;
        }

        for (int i = 0; i < Weights.Length; i++)
        {
            Weights[i] -= (float)(weighted[i] / time);
        }

        void Update(uint feature, int label, float change)
        {
            Weights[(feature & mask) + label] += change;
            weighted[(feature & mask) + label] += change * time;
        }
    }

    private static uint After(int label) => Hash.Of(0, (uint)label);

    /// <summary>The best labelling; with <paramref name="rival"/>, each label that differs from it gets a head start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Search(int length, Describe describe, Allow? allow, int[]? rival)
    {
        var lattice = new (float Score, int Label, int From)[length * Beam];
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        Span<float> scores = stackalloc float[(labels + 15) & ~15];
        int before = 0;
        for (int i = 0; i < length; i++)
        {
            Score(describe(i, buffer), scores);
            if (rival is not null)
            {
                scores[rival[i]] -= Margin;
            }

            var column = lattice.AsSpan(i * Beam, Beam);
            int count = 0;
            for (int label = 0; label < labels; label++)
            {
                if ((count < Beam || scores[label] > column[Beam - 1].Score) && (allow is null || allow(i, label)))
                {
                    int at = count < Beam ? count++ : Beam - 1;
                    for (; at > 0 && column[at - 1].Score < scores[label]; at--)
                    {
                        column[at] = column[at - 1];
                    }

                    column[at] = (scores[label], label, 0);
                }
            }

            foreach (ref var cell in column[..count])
            {
                float best = 0;
                for (int k = 0; k < before; k++)
                {
                    var previous = lattice[((i - 1) * Beam) + k];

                    // Scores are kept relative to one path, so that a long text loses no precision.
                    float score =
                        previous.Score
                        - lattice[(i - 1) * Beam].Score
                        + Weights[(After(previous.Label) & mask) + cell.Label];
                    (best, cell.From) = k == 0 || score > best ? (score, k) : (best, cell.From);
                }

                cell.Score += best;
            }

            before = count;
        }

        int[] path = new int[length];
        int place = length == 0 ? 0 : Enumerable.Range(0, before).MaxBy(k => lattice[((length - 1) * Beam) + k].Score);
        for (int i = length - 1; i >= 0; i--)
        {
            (_, path[i], place) = lattice[(i * Beam) + place];
        }

        return path;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Score(ReadOnlySpan<uint> features, Span<float> scores)
    {
        for (int label = 0; label < labels; label += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            foreach (uint feature in features)
            {
                sum += new Vector<float>(Weights, (int)(feature & mask) + label);
            }

            sum.CopyTo(scores[label..]);
        }
    }

    /// <summary>A sequence to learn from.</summary>
    internal sealed record Example(int Length, Describe Describe, Allow IsRight);
}
