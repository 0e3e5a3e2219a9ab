using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Writes the features of a position into the buffer, and returns the part that they fill.</summary>
internal delegate ReadOnlySpan<uint> PositionFeatures(int position, Span<uint> buffer);

/// <summary>Whether a position may have a label. Each position allows at least one.</summary>
internal delegate bool LabelFilter(int position, int label);

/// <summary>
/// A first-order linear model of label sequences: a labelling scores the weights of each position's features for its
/// label, and the weight of each label after the one before. <see cref="Viterbi"/> finds the best labelling, and
/// <see cref="AveragedPerceptron"/> learns the weights.
/// </summary>
/// <remarks>
/// A feature's weights for all labels lie side by side, from the index that its hash gives, so that one vector
/// addition scores several labels.
/// </remarks>
internal sealed class SequenceLabeller(int labelCount, int hashBits)
{
    public const int MaxLabels = 1024;

    /// <summary>The most floats in a <see cref="Vector{T}"/> on any processor.</summary>
    private const int WidestVector = 16;

    private readonly uint mask = (1u << hashBits) - 1;

    /// <summary>The table ends with room for the labels of the highest hash.</summary>
    public float[] Weights { get; } = new float[(1 << hashBits) + MaxLabels];

    public int LabelCount => labelCount;

    /// <summary>The length that <see cref="ScoreLabels"/> needs: the labels, rounded up to whole vectors.</summary>
    public int PaddedLabelCount => (labelCount + WidestVector - 1) / WidestVector * WidestVector;

    /// <summary>The feature that says which label the position before has.</summary>
    public static uint TransitionFrom(int label) => FeatureHash.Of(0, (uint)label);

    public int IndexOf(uint feature, int label) => (int)(feature & mask) + label;

    public int[] Label(int length, PositionFeatures features, LabelFilter? allows = null) =>
        Viterbi.BestLabels(this, length, features, allows);

    /// <summary>Sums the features' weights for each label. What it writes past the last label means nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ScoreLabels(ReadOnlySpan<uint> features, Span<float> scores)
    {
        Debug.Assert(PaddedLabelCount <= MaxLabels, "The last vector of any feature is inside the table.");
        Debug.Assert(scores.Length % Vector<float>.Count == 0, "The scores are stored as whole vectors.");
        for (int label = 0; label < labelCount; label += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            foreach (uint feature in features)
            {
                sum += new Vector<float>(Weights, IndexOf(feature, label));
            }

            sum.CopyTo(scores[label..]);
        }
    }
}
