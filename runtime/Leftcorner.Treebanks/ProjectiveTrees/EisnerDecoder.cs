using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Eisner's algorithm, which finds the projective tree whose arcs have the highest sum. Each cell of the charts (see
/// <see cref="EisnerChart{T}"/>) holds the sum of the best way to build its span.
/// </summary>
internal readonly struct EisnerDecoder
{
    private readonly ArcMatrix scores;
    private readonly EisnerChart<float> complete;
    private readonly EisnerChart<float> incomplete;

    private EisnerDecoder(ArcMatrix scores, Scratch scratch)
    {
        this.scores = scores;
        complete = new(scratch.Take(scores.Cells.Length), scores.UnitCount);
        incomplete = new(scratch.Take(scores.Cells.Length), scores.UnitCount);
    }

    /// <summary>The head of each unit in the best tree, with that of unit 1 at index 0.</summary>
    public static int[] BestTree(ArcMatrix scores, Scratch scratch)
    {
        var decoder = new EisnerDecoder(scores, scratch);
        decoder.FillCharts();
        return decoder.ReadHeads(decoder.BestTop());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillCharts()
    {
        for (int width = 1; width < scores.UnitCount; width++)
        {
            for (int left = 1; left + width <= scores.UnitCount; left++)
            {
                int right = left + width;
                float halves = BestSplit(left, right).Sum;
                incomplete[left, right] = halves + scores[right, left];
                incomplete[right, left] = halves + scores[left, right];
                complete[left, right] = BestOutermostDependent(left, right).Sum;
                complete[right, left] = BestOutermostDependent(right, left).Sum;
            }
        }
    }

    /// <summary>The unit that depends on the root.</summary>
    private int BestTop()
    {
        var best = new Choice(float.MinValue, 1);
        for (int top = 1; top <= scores.UnitCount; top++)
        {
            float sum = scores[top, ArcMatrix.Root] + complete[top, 1] + complete[top, scores.UnitCount];
            if (sum > best.Sum)
            {
                best = new Choice(sum, top);
            }
        }

        return best.Unit;
    }

    /// <summary>
    /// Takes the best tree's complete spans apart. It makes their choices again, in place of backpointers.
    /// </summary>
    private int[] ReadHeads(int top)
    {
        int[] heads = new int[scores.UnitCount];
        var pending = new Stack<CompleteSpan>([new(top, 1), new(top, scores.UnitCount)]);
        while (pending.TryPop(out var span))
        {
            if (span.Head == span.End)
            {
                continue;
            }

            int dependent = BestOutermostDependent(span.Head, span.End).Unit;
            heads[dependent - 1] = span.Head;
            pending.Push(new CompleteSpan(dependent, span.End));

            int left = Math.Min(span.Head, dependent);
            int right = Math.Max(span.Head, dependent);
            int split = BestSplit(left, right).Unit;
            pending.Push(new CompleteSpan(left, split));
            pending.Push(new CompleteSpan(right, split + 1));
        }

        return heads;
    }

    /// <summary>Under an arc between two units, the last unit that descends from the left one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice BestSplit(int left, int right)
    {
        var best = new Choice(float.MinValue, left);
        for (int split = left; split < right; split++)
        {
            float sum = complete[left, split] + complete[right, split + 1];
            if (sum > best.Sum)
            {
                best = new Choice(sum, split);
            }
        }

        return best;
    }

    /// <summary>In a complete span, the dependent of the head that is nearest to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Choice BestOutermostDependent(int head, int end)
    {
        var best = new Choice(float.MinValue, end);
        int towardsHead = Math.Sign(head - end);
        for (int dependent = end; dependent != head; dependent += towardsHead)
        {
            float sum = incomplete[head, dependent] + complete[dependent, end];
            if (sum > best.Sum)
            {
                best = new Choice(sum, dependent);
            }
        }

        return best;
    }

    private readonly record struct Choice(float Sum, int Unit);

    private readonly record struct CompleteSpan(int Head, int End);
}
