using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The Viterbi algorithm, pruned to the few labels that each position's own features score highest. The trellis has a
/// column for each position, and each cell holds the score of the best path that ends in it.
/// </summary>
internal static class Viterbi
{
    /// <summary>The most labels that a column keeps.</summary>
    private const int Beam = 5;

    /// <summary>How far ahead the right label must be before training leaves it alone.</summary>
    private const float Margin = 20;

    /// <summary>
    /// The best labelling that <paramref name="allows"/> permits. With <paramref name="gold"/> it is loss-augmented
    /// decoding: each right label is held back by a margin, so that a wrong one that comes close is found.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] BestLabels(
        SequenceLabeller model,
        int length,
        PositionFeatures features,
        LabelFilter? allows = null,
        int[]? gold = null
    )
    {
        var trellis = new Cell[length * Beam];
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        Span<float> scores = stackalloc float[model.PaddedLabelCount];
        Span<Cell> previous = [];
        for (int position = 0; position < length; position++)
        {
            model.ScoreLabels(features(position, buffer), scores);
            if (gold is not null)
            {
                scores[gold[position]] -= Margin;
            }

            var room = trellis.AsSpan(position * Beam, Beam);
            var column = KeepBestLabels(scores[..model.LabelCount], position, allows, room);
            if (position > 0)
            {
                LinkToBestPredecessors(model, previous, column);
            }

            previous = column;
        }

        return FollowBackpointers(trellis, length, BestCell(previous));
    }

    /// <summary>Fills a column with the best labels that are allowed, best first, by insertion sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Cell> KeepBestLabels(
        scoped ReadOnlySpan<float> scores,
        int position,
        LabelFilter? allows,
        Span<Cell> column
    )
    {
        int count = 0;
        for (int label = 0; label < scores.Length; label++)
        {
            float score = scores[label];
            bool entersBeam = count < Beam || score > column[Beam - 1].Score;
            if (!entersBeam || (allows is not null && !allows(position, label)))
            {
                continue;
            }

            if (count < Beam)
            {
                count++;
            }

            int rank = count - 1;
            while (rank > 0 && column[rank - 1].Score < score)
            {
                column[rank] = column[rank - 1];
                rank--;
            }

            column[rank] = new Cell(score, label, Backpointer: 0);
        }

        Debug.Assert(count > 0, "Each position allows a label.");
        return column[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LinkToBestPredecessors(SequenceLabeller model, ReadOnlySpan<Cell> previous, Span<Cell> column)
    {
        // Scores are kept relative to one path, so that a long text loses no precision.
        float baseline = previous[0].Score;
        foreach (ref var cell in column)
        {
            float best = 0;
            for (int k = 0; k < previous.Length; k++)
            {
                uint transition = SequenceLabeller.TransitionFrom(previous[k].Label);
                float score = previous[k].Score - baseline + model.Weights[model.IndexOf(transition, cell.Label)];
                if (k == 0 || score > best)
                {
                    best = score;
                    cell.Backpointer = k;
                }
            }

            cell.Score += best;
        }
    }

    private static int BestCell(ReadOnlySpan<Cell> column)
    {
        int best = 0;
        for (int k = 1; k < column.Length; k++)
        {
            if (column[k].Score > column[best].Score)
            {
                best = k;
            }
        }

        return best;
    }

    private static int[] FollowBackpointers(Cell[] trellis, int length, int lastCell)
    {
        int[] labels = new int[length];
        int index = lastCell;
        for (int position = length - 1; position >= 0; position--)
        {
            var cell = trellis[(position * Beam) + index];
            labels[position] = cell.Label;
            index = cell.Backpointer;
        }

        return labels;
    }

    /// <summary>A label at a position. Its backpointer is an index into the column before.</summary>
    private record struct Cell(float Score, int Label, int Backpointer);
}
