using System.Buffers;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Eisner's algorithm over projective trees with one root. A table for n units has (n + 1)² cells, and the arc from
/// dependent d to head h is at d·(n + 1) + h. In the charts, [h, e] is a span with its head h at one end and e at the other:
/// complete, or open, that is, made by the arc between h and e and still lacking e's far side.
/// </summary>
internal static class ProjectiveTrees
{
    /// <summary>The most units for which the sum over all trees, under 6.75ⁿ, is far from overflow, and cubic time is short.</summary>
    public const int MaxUnits = 200;

    private const float Margin = 2;

    /// <summary>Replaces arc scores by the probability of each arc, where a tree's is proportional to exp of its arcs' sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToMarginals(float[] table, int n)
    {
        int m = n + 1,
            cells = m * m;
        double[] memory = ArrayPool<double>.Shared.Rent(5 * cells);
        Array.Clear(memory, 0, 5 * cells);
        Span<double> weight = memory.AsSpan(0, cells),
            complete = memory.AsSpan(cells, cells),
            open = memory.AsSpan(2 * cells, cells);
        Span<double> completeOutside = memory.AsSpan(3 * cells, cells),
            openOutside = memory.AsSpan(4 * cells, cells);
        for (int d = 1; d <= n; d++)
        {
            // Every tree has one arc from each row, so scaling a row changes no probability.
            table[(d * m) + d] = float.MinValue;
            float max = table[(d * m) + Best(table, d, n)];
            for (int h = 0; h <= n; h++)
            {
                weight[(d * m) + h] = MathF.Exp(Math.Max(table[(d * m) + h] - max, -30));
            }

            complete[(d * m) + d] = 1;
        }

        for (int width = 1; width < n; width++)
        {
            for (int i = 1, j = 1 + width; j <= n; i++, j++)
            {
                double halves = 0,
                    right = 0,
                    left = 0;
                for (int k = i; k < j; k++)
                {
                    halves += complete[(i * m) + k] * complete[(j * m) + k + 1];
                }

                open[(i * m) + j] = halves * weight[(j * m) + i];
                open[(j * m) + i] = halves * weight[(i * m) + j];
                for (int k = i; k < j; k++)
                {
                    right += open[(i * m) + k + 1] * complete[((k + 1) * m) + j];
                    left += open[(j * m) + k] * complete[(k * m) + i];
                }

                (complete[(i * m) + j], complete[(j * m) + i]) = (right, left);
            }
        }

        double total = 0;
        for (int r = 1; r <= n; r++)
        {
            total += weight[r * m] * complete[(r * m) + 1] * complete[(r * m) + n];
        }

        if (total < 1e-280)
        {
            // The scores are so far from any tree that the sum underflows: each unit chooses alone.
            for (int d = 1; d <= n; d++)
            {
                Vectors.Softmax(table.AsSpan(d * m, m));
            }

            ArrayPool<double>.Shared.Return(memory);
            return;
        }

        for (int r = 1; r <= n; r++)
        {
            double share = weight[r * m] / total;
            completeOutside[(r * m) + 1] += share * complete[(r * m) + n];
            completeOutside[(r * m) + n] += share * complete[(r * m) + 1];
            table[r * m] = (float)(share * complete[(r * m) + 1] * complete[(r * m) + n]);
            table[(r * m) + r] = 0;
        }

        for (int width = n - 1; width > 0; width--)
        {
            for (int i = 1, j = 1 + width; j <= n; i++, j++)
            {
                double right = completeOutside[(i * m) + j],
                    left = completeOutside[(j * m) + i];
                for (int k = i; k < j; k++)
                {
                    openOutside[(i * m) + k + 1] += right * complete[((k + 1) * m) + j];
                    completeOutside[((k + 1) * m) + j] += right * open[(i * m) + k + 1];
                    openOutside[(j * m) + k] += left * complete[(k * m) + i];
                    completeOutside[(k * m) + i] += left * open[(j * m) + k];
                }

                table[(j * m) + i] = (float)(openOutside[(i * m) + j] * open[(i * m) + j]);
                table[(i * m) + j] = (float)(openOutside[(j * m) + i] * open[(j * m) + i]);
                double halves =
                    (openOutside[(i * m) + j] * weight[(j * m) + i]) + (openOutside[(j * m) + i] * weight[(i * m) + j]);
                for (int k = i; k < j; k++)
                {
                    completeOutside[(i * m) + k] += halves * complete[(j * m) + k + 1];
                    completeOutside[(j * m) + k + 1] += halves * complete[(i * m) + k];
                }
            }
        }

        ArrayPool<double>.Shared.Return(memory);
    }

    /// <summary>Replaces arc scores by the gradient of the loss −log p(heads), with the right arcs held back by a margin, so that a narrow win still teaches.</summary>
    public static void ToGradient(float[] table, int[] heads)
    {
        for (int d = 1; d <= heads.Length; d++)
        {
            table[(d * (heads.Length + 1)) + heads[d - 1]] -= Margin;
        }

        ToMarginals(table, heads.Length);
        for (int d = 1; d <= heads.Length; d++)
        {
            table[(d * (heads.Length + 1)) + heads[d - 1]] -= 1;
        }
    }

    /// <summary>The head with the highest cell in a dependent's row.</summary>
    public static int Best(float[] table, int dependent, int n)
    {
        var row = table.AsSpan(dependent * (n + 1), n + 1);
        int best = 0;
        for (int h = 1; h <= n; h++)
        {
            best = row[h] > row[best] ? h : best;
        }

        return best;
    }

    /// <summary>The heads, for units 1 to n in turn, of the tree whose arcs have the highest sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] BestTree(float[] table, int n, Scratch scratch)
    {
        int m = n + 1;
        float[] complete = scratch.Take(m * m),
            open = scratch.Take(m * m);
        for (int width = 1; width < n; width++)
        {
            for (int i = 1, j = 1 + width; j <= n; i++, j++)
            {
                float halves = Meet(i, j).Sum;
                open[(i * m) + j] = halves + table[(j * m) + i];
                open[(j * m) + i] = halves + table[(i * m) + j];
                complete[(i * m) + j] = Finish(i, j).Sum;
                complete[(j * m) + i] = Finish(j, i).Sum;
            }
        }

        int root = Enumerable.Range(1, n).MaxBy(r => table[r * m] + complete[(r * m) + 1] + complete[(r * m) + n]);
        int[] heads = new int[n];
        var spans = new Stack<(int Head, int End)>([(root, 1), (root, n)]);
        while (spans.TryPop(out var span))
        {
            if (span.Head != span.End)
            {
                int dependent = Finish(span.Head, span.End).At;
                heads[dependent - 1] = span.Head;
                var (i, j) = (Math.Min(span.Head, dependent), Math.Max(span.Head, dependent));
                int split = Meet(i, j).At;
                spans.Push((dependent, span.End));
                spans.Push((i, split));
                spans.Push((j, split + 1));
            }
        }

        return heads;

        (float Sum, int At) Meet(int i, int j)
        {
            var best = (Sum: float.MinValue, At: i);
            for (int k = i; k < j; k++)
            {
                float sum = complete[(i * m) + k] + complete[(j * m) + k + 1];
                best = sum > best.Sum ? (sum, k) : best;
            }

            return best;
        }

        (float Sum, int At) Finish(int head, int end)
        {
            var best = (Sum: float.MinValue, At: end);
            for (int k = end, step = Math.Sign(head - end); k != head; k += step)
            {
                float sum = open[(head * m) + k] + complete[(k * m) + end];
                best = sum > best.Sum ? (sum, k) : best;
            }

            return best;
        }
    }
}
