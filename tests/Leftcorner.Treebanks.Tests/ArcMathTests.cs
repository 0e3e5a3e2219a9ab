namespace Leftcorner.Treebanks.Tests;

public class ArcMathTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    public void Marginals_and_the_best_tree_agree_with_listing_every_tree(int unitCount)
    {
        var random = new Random(unitCount);
        using var scratch = new Scratch();
        var arcs = ArcMatrix.Zeros(unitCount, scratch);
        foreach (ref float score in arcs.Cells)
        {
            score = (random.NextSingle() * 6) - 3;
        }

        double WeightOf(int[] heads) => Math.Exp(heads.Select((head, i) => arcs[i + 1, head]).Sum());
        var trees = ProjectiveTrees(unitCount).Select(heads => (Heads: heads, Weight: WeightOf(heads))).ToList();
        Assert.Equal(trees.MaxBy(tree => tree.Weight).Heads, EisnerDecoder.BestTree(arcs, scratch));

        InsideOutside.ToMarginals(arcs);
        double total = trees.Sum(tree => tree.Weight);
        for (int dependent = 1; dependent <= unitCount; dependent++)
        {
            for (int head = 0; head <= unitCount; head++)
            {
                double withArc = trees.Where(tree => tree.Heads[dependent - 1] == head).Sum(tree => tree.Weight);
                Assert.Equal(withArc / total, arcs[dependent, head], 1e-4);
            }
        }
    }

    [Fact]
    public void Scores_that_fit_no_tree_still_give_probabilities()
    {
        using var scratch = new Scratch();
        var arcs = ArcMatrix.Zeros(InsideOutside.MaxUnits, scratch);
        var dependents = Enumerable.Range(1, arcs.UnitCount);
        foreach (int dependent in dependents)
        {
            arcs[dependent, ArcMatrix.Root] = 1000;
        }

        InsideOutside.ToMarginals(arcs);
        Assert.All(dependents, dependent => Assert.Equal(1, arcs.Row(dependent).ToArray().Sum(), 1e-3));
    }

    [Fact]
    public void The_gradient_of_every_matrix_is_the_slope_of_the_loss()
    {
        var network = new ArcNetwork([0, 1, 2, 3]);
        var random = new SplitMix64();
        Matrix[] matrices = [network.Encoder.Embeddings, .. network.Matrices];
        Array.ForEach(matrices, matrix => matrix.StartLearning(random, 0.2f));
        int[][] units =
        [
            [0],
            [1, 2],
            [3],
            [2],
            [1, 3],
            [],
        ];
        int[] heads = [2, 0, 4, 2, 2];
        using var scratch = new Scratch();
        var trace = network.Forward(units, scratch);
        InsideOutside.ToGradient(trace.Arcs, heads);
        network.Backward(trace, heads, scratch.Take(heads.Length * ArcNetwork.HiddenSize), scratch);
        foreach (var matrix in matrices)
        {
            float[] start = [.. matrix.Values];
            double length = Math.Sqrt(matrix.Gradients.Sum(g => g * g));
            Assert.InRange((Loss(0.003) - Loss(-0.003)) / 0.006 / length, 0.95, 1.05);
            start.CopyTo(matrix.Values);

            // To first order, the loss is the scores weighted by its gradient with respect to them.
            double Loss(double step)
            {
                for (int i = 0; i < start.Length; i++)
                {
                    matrix.Values[i] = start[i] + (float)(step * matrix.Gradients[i] / length);
                }

                return DotProduct(network.Forward(units, scratch).Arcs, trace.Arcs);
            }
        }
    }

    /// <summary>Tries every choice of heads, by counting with a digit for each unit.</summary>
    private static IEnumerable<int[]> ProjectiveTrees(int unitCount)
    {
        int radix = unitCount + 1;
        int[] DigitsOf(int number) =>
            [.. Enumerable.Range(0, unitCount).Select(i => number / (int)Math.Pow(radix, i) % radix)];

        return Enumerable.Range(0, (int)Math.Pow(radix, unitCount)).Select(DigitsOf).Where(Toy.IsProjectiveTree);
    }

    private static double DotProduct(ArcMatrix left, ArcMatrix right)
    {
        double sum = 0;
        for (int dependent = 1; dependent <= left.UnitCount; dependent++)
        {
            for (int head = 0; head <= left.UnitCount; head++)
            {
                sum += (double)left[dependent, head] * right[dependent, head];
            }
        }

        return sum;
    }
}
