namespace Leftcorner.Treebanks.Tests;

public class ArcMathTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    public void Marginals_and_the_best_tree_agree_with_listing_every_tree(int n)
    {
        var random = new Random(n);
        int m = n + 1;
        float[] table = [.. Enumerable.Range(0, m * m).Select(_ => (random.NextSingle() * 6) - 3)];
        var trees = Enumerable
            .Range(0, (int)Math.Pow(m, n))
            .Select(code => Enumerable.Range(0, n).Select(i => code / (int)Math.Pow(m, i) % m).ToArray())
            .Where(Toy.IsProjectiveTree)
            .Select(heads =>
                (Heads: heads, Weight: Math.Exp(heads.Select((head, i) => table[((i + 1) * m) + head]).Sum()))
            )
            .ToList();
        using var scratch = new Scratch();
        Assert.Equal(trees.MaxBy(tree => tree.Weight).Heads, ProjectiveTrees.BestTree(table, n, scratch));
        ProjectiveTrees.ToMarginals(table, n);
        for (int cell = m; cell < m * m; cell++)
        {
            Assert.Equal(
                trees.Where(tree => tree.Heads[(cell / m) - 1] == cell % m).Sum(tree => tree.Weight)
                    / trees.Sum(tree => tree.Weight),
                table[cell],
                1e-4
            );
        }
    }

    [Fact]
    public void Scores_that_fit_no_tree_still_give_probabilities()
    {
        const int N = ProjectiveTrees.MaxUnits;
        float[] table = [.. Enumerable.Range(0, (N + 1) * (N + 1)).Select(cell => cell % (N + 1) == 0 ? 1000f : 0)];
        ProjectiveTrees.ToMarginals(table, N);
        Assert.All(table.Chunk(N + 1).Skip(1), row => Assert.Equal(1, row.Sum(), 1e-3));
    }

    [Fact]
    public void The_gradient_of_every_matrix_is_the_slope_of_the_loss()
    {
        var network = new ArcNetwork([0, 1, 2, 3]);
        var dice = new Dice();
        Matrix[] matrices = [network.Encoder.Embeddings, .. network.Matrices];
        Array.ForEach(matrices, matrix => matrix.StartLearning(dice, 0.2f));
        int[][] positions =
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
        var trace = network.Forward(positions, scratch);
        ProjectiveTrees.ToGradient(trace.Table, heads);
        network.Backward(trace, heads, scratch.Take(heads.Length * ArcNetwork.Hidden), scratch);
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

                float[] scores = network.Forward(positions, scratch).Table;
                return Enumerable.Range(6, 30).Sum(cell => (double)scores[cell] * trace.Table[cell]);
            }
        }
    }
}
