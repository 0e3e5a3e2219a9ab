namespace Leftcorner.Treebanks;

/// <summary>An analysis: the amounts that the weights multiply, what else it costs, and how wrong it is.</summary>
internal sealed record Candidate(double[] Amounts, double Cost, int Errors);

/// <summary>Fits weights that are not negative, by the likelihood of each sentence's least wrong candidates, with a Gaussian prior.</summary>
internal static class Reranking
{
    private const int Steps = 400;
    private const double Rate = 0.5;

    public static double[] Fit(
        IReadOnlyList<Candidate[]> sentences,
        double[] prior,
        double firmness,
        CancellationToken cancellation
    )
    {
        var contested = sentences
            .Where(candidates => candidates.Any(candidate => candidate.Errors != candidates[0].Errors))
            .ToList();
        double[] weights = [.. prior],
            squares = new double[prior.Length];
        for (int step = 0; step < Steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] gradient = [.. weights.Select((weight, i) => firmness * (weight - prior[i]))];
            foreach (var candidates in contested)
            {
                int fewest = candidates.Min(candidate => candidate.Errors);
                AddExpected(Array.FindAll(candidates, candidate => candidate.Errors == fewest), weights, 1, gradient);
                AddExpected(candidates, weights, -1, gradient);
            }

            // AdaGrad, projected onto the weights that a grammar can have.
            for (int i = 0; i < weights.Length; i++)
            {
                squares[i] += gradient[i] * gradient[i];
                weights[i] =
                    squares[i] == 0
                        ? weights[i]
                        : Math.Max(0, weights[i] - (Rate * gradient[i] / Math.Sqrt(squares[i])));
            }
        }

        return weights;
    }

    /// <summary>Adds the mean amounts, where a candidate is as likely as e to the minus its cost.</summary>
    private static void AddExpected(Candidate[] candidates, double[] weights, int sign, double[] sums)
    {
        double[] costs = Array.ConvertAll(candidates, candidate =>
            candidate.Cost + candidate.Amounts.Select((amount, i) => amount * weights[i]).Sum()
        );
        double least = costs.Min(),
            total = costs.Sum(cost => Math.Exp(least - cost));
        foreach (var (candidate, cost) in candidates.Zip(costs))
        {
            double share = sign * Math.Exp(least - cost) / total;
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += share * candidate.Amounts[i];
            }
        }
    }
}
