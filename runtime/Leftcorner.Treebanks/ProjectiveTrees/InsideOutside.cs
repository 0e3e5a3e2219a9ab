using System.Buffers;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The inside-outside algorithm over Eisner's charts (see <see cref="EisnerChart{T}"/>). It gives each arc its
/// marginal probability, where a projective tree is as likely as the exponential of the sum of its arcs' scores.
/// </summary>
/// <remarks>
/// A span's inside value sums the weights of all the ways to build it. Its outside value sums those of all the ways to
/// make a tree around it, as a share of all trees. Their product is the probability that the tree has the span, and an
/// arc is in the tree just when its incomplete span is.
/// </remarks>
internal readonly struct InsideOutside
{
    /// <summary>
    /// The most units for which the sum over all trees, under 6.75ⁿ, is far from overflow, and cubic time is short.
    /// </summary>
    public const int MaxUnits = 200;

    private const int ChartCount = 5;

    /// <summary>No arc's score counts as further than this below the best of its row.</summary>
    private const float LowestRelativeScore = -30;

    /// <summary>A sum over all trees that is less than this is too near underflow to divide by.</summary>
    private const double LeastTotal = 1e-280;

    /// <summary>How far training holds the right arcs back.</summary>
    private const float Margin = 2;

    private readonly ArcMatrix arcs;
    private readonly int unitCount;

    /// <summary>The exponential of each arc's score, at [head, dependent] as its incomplete span is.</summary>
    private readonly EisnerChart<double> weight;
    private readonly EisnerChart<double> complete;
    private readonly EisnerChart<double> incomplete;
    private readonly EisnerChart<double> completeOutside;
    private readonly EisnerChart<double> incompleteOutside;

    private InsideOutside(ArcMatrix arcs, double[] memory)
    {
        this.arcs = arcs;
        unitCount = arcs.UnitCount;
        int chartLength = arcs.Cells.Length;
        Array.Clear(memory, 0, ChartCount * chartLength);
        weight = new(memory, unitCount);
        complete = new(memory, unitCount, chartLength);
        incomplete = new(memory, unitCount, 2 * chartLength);
        completeOutside = new(memory, unitCount, 3 * chartLength);
        incompleteOutside = new(memory, unitCount, 4 * chartLength);
    }

    /// <summary>Replaces each arc's score by its probability.</summary>
    public static void ToMarginals(ArcMatrix arcs)
    {
        Debug.Assert(arcs.UnitCount <= MaxUnits, "The sum over all trees cannot overflow.");
        double[] memory = ArrayPool<double>.Shared.Rent(ChartCount * arcs.Cells.Length);
        new InsideOutside(arcs, memory).Run();
        ArrayPool<double>.Shared.Return(memory);
    }

    /// <summary>
    /// Replaces each arc's score by the gradient of the loss −log p(heads): its probability, less 1 if it is right.
    /// The right arcs are first held back by a margin (softmax-margin), so that a narrow win still teaches.
    /// </summary>
    public static void ToGradient(ArcMatrix arcs, int[] heads)
    {
        SubtractFromTree(arcs, heads, Margin);
        ToMarginals(arcs);
        SubtractFromTree(arcs, heads, 1);
    }

    private static void SubtractFromTree(ArcMatrix arcs, int[] heads, float amount)
    {
        for (int dependent = 1; dependent <= heads.Length; dependent++)
        {
            arcs[dependent, heads[dependent - 1]] -= amount;
        }
    }

    private void Run()
    {
        WeighArcs();
        SumInside();
        double total = SumOfAllTrees();
        if (total < LeastTotal)
        {
            // The scores are so far from any tree that the sum underflows: each unit chooses alone.
            for (int dependent = 1; dependent <= unitCount; dependent++)
            {
                Activations.Softmax(arcs.Row(dependent));
            }

            return;
        }

        StartOutside(total);
        SumOutside();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WeighArcs()
    {
        for (int dependent = 1; dependent <= unitCount; dependent++)
        {
            // No unit is its own head.
            var scores = arcs.Row(dependent);
            scores[dependent] = float.MinValue;

            // Every tree has one arc from each row, so scaling a row changes no probability.
            float highest = scores[arcs.BestHead(dependent)];
            for (int head = 0; head < scores.Length; head++)
            {
                weight[head, dependent] = MathF.Exp(Math.Max(scores[head] - highest, LowestRelativeScore));
            }
        }
    }

    /// <summary>Fills the inside charts, from narrow spans to wide ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumInside()
    {
        for (int unit = 1; unit <= unitCount; unit++)
        {
            complete[unit, unit] = 1;
        }

        for (int width = 1; width < unitCount; width++)
        {
            for (int left = 1; left + width <= unitCount; left++)
            {
                BuildIncomplete(left, left + width);
                BuildComplete(left, left + width);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BuildIncomplete(int left, int right)
    {
        var ofLeft = complete.Of(left);
        var ofRight = complete.Of(right);
        double halves = 0;
        for (int split = left; split < right; split++)
        {
            halves += ofLeft[split] * ofRight[split + 1];
        }

        incomplete[left, right] = halves * weight[left, right];
        incomplete[right, left] = halves * weight[right, left];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BuildComplete(int left, int right)
    {
        var arcsOfLeft = incomplete.Of(left);
        var arcsOfRight = incomplete.Of(right);
        var rest = complete;
        double rightward = 0;
        double leftward = 0;
        for (int k = left; k < right; k++)
        {
            rightward += arcsOfLeft[k + 1] * rest[k + 1, right];
            leftward += arcsOfRight[k] * rest[k, left];
        }

        complete[left, right] = rightward;
        complete[right, left] = leftward;
    }

    /// <summary>The partition function.</summary>
    private double SumOfAllTrees()
    {
        double total = 0;
        for (int top = 1; top <= unitCount; top++)
        {
            total += weight[ArcMatrix.Root, top] * complete[top, 1] * complete[top, unitCount];
        }

        return total;
    }

    /// <summary>
    /// Gives the arcs to the root their probabilities, and the spans under them their outside values.
    /// </summary>
    private void StartOutside(double total)
    {
        for (int top = 1; top <= unitCount; top++)
        {
            double share = weight[ArcMatrix.Root, top] / total;
            completeOutside[top, 1] += share * complete[top, unitCount];
            completeOutside[top, unitCount] += share * complete[top, 1];
            arcs[top, ArcMatrix.Root] = (float)(share * complete[top, 1] * complete[top, unitCount]);
            arcs[top, top] = 0;
        }
    }

    /// <summary>
    /// Fills the outside charts, from wide spans to narrow ones, and gives the other arcs their probabilities.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumOutside()
    {
        for (int width = unitCount - 1; width > 0; width--)
        {
            for (int left = 1; left + width <= unitCount; left++)
            {
                int right = left + width;
                PassDownFromComplete(head: left, end: right, firstDependent: left + 1);
                PassDownFromComplete(head: right, end: left, firstDependent: left);
                arcs[right, left] = (float)(incompleteOutside[left, right] * incomplete[left, right]);
                arcs[left, right] = (float)(incompleteOutside[right, left] * incomplete[right, left]);
                PassDownFromIncomplete(left, right);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassDownFromComplete(int head, int end, int firstDependent)
    {
        int width = Math.Abs(end - head);
        var arcsInside = incomplete.Of(head).Slice(firstDependent, width);
        var arcsOutside = incompleteOutside.Of(head).Slice(firstDependent, width);
        var restInside = complete;
        var restOutside = completeOutside;
        double outside = completeOutside[head, end];
        for (int i = 0; i < arcsInside.Length; i++)
        {
            arcsOutside[i] += outside * restInside[firstDependent + i, end];
            restOutside[firstDependent + i, end] += outside * arcsInside[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PassDownFromIncomplete(int left, int right)
    {
        double rightward = incompleteOutside[left, right] * weight[left, right];
        double leftward = incompleteOutside[right, left] * weight[right, left];
        double halvesOutside = rightward + leftward;
        var leftInside = complete.Of(left);
        var leftOutside = completeOutside.Of(left);
        var rightInside = complete.Of(right);
        var rightOutside = completeOutside.Of(right);
        for (int split = left; split < right; split++)
        {
            leftOutside[split] += halvesOutside * rightInside[split + 1];
            rightOutside[split + 1] += halvesOutside * leftInside[split];
        }
    }
}
