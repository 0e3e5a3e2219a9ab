namespace Leftcorner.Treebanks;

/// <summary>An analysis: the amounts that the weights multiply, what else it costs, and how wrong it is.</summary>
internal sealed record Candidate(double[] Amounts, double OtherCost, int Errors)
{
    public double CostUnder(double[] weights)
    {
        double weighted = 0;
        for (int i = 0; i < Amounts.Length; i++)
        {
            weighted += Amounts[i] * weights[i];
        }

        return OtherCost + weighted;
    }
}

/// <summary>
/// Log-linear (maximum entropy) reranking, where a candidate is as likely as e to the minus its cost. It fits the
/// weights under which each sentence's oracles, the candidates with the fewest errors, are likeliest, with a Gaussian
/// prior. The optimizer is projected AdaGrad: no weight goes below zero, since a grammar cannot have such a weight.
/// </summary>
internal static class Reranking
{
    private const int Steps = 400;
    private const double Rate = 0.5;

    /// <summary>Fits weights, which <paramref name="regularization"/> holds near <paramref name="prior"/>.</summary>
    public static double[] Fit(
        IEnumerable<Candidate[]> sentences,
        double[] prior,
        double regularization,
        CancellationToken cancellation
    )
    {
        var contested = sentences.Where(HasBetterAndWorse).ToList();
        var oracles = contested.ConvertAll(OraclesOf);
        double[] weights = [.. prior];
        double[] squaredGradients = new double[prior.Length];
        for (int step = 0; step < Steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();

            // The gradient is the prior's pull, plus the amounts expected of the oracles, less those expected of all.
            double[] gradient = [.. weights.Select((weight, i) => regularization * (weight - prior[i]))];
            for (int i = 0; i < contested.Count; i++)
            {
                AddExpectedAmounts(oracles[i], weights, sign: 1, gradient);
                AddExpectedAmounts(contested[i], weights, sign: -1, gradient);
            }

            TakeStep(weights, gradient, squaredGradients);
        }

        return weights;
    }

    private static bool HasBetterAndWorse(Candidate[] candidates) =>
        candidates.Any(candidate => candidate.Errors != candidates[0].Errors);

    private static Candidate[] OraclesOf(Candidate[] candidates)
    {
        int fewest = candidates.Min(candidate => candidate.Errors);
        return Array.FindAll(candidates, candidate => candidate.Errors == fewest);
    }

    private static void AddExpectedAmounts(Candidate[] candidates, double[] weights, int sign, double[] sums)
    {
        // Costs are taken relative to the least, so that their exponentials do not all underflow.
        double[] costs = Array.ConvertAll(candidates, candidate => candidate.CostUnder(weights));
        double least = costs.Min();
        double total = costs.Sum(cost => Math.Exp(least - cost));
        foreach (var (candidate, cost) in candidates.Zip(costs))
        {
            double share = sign * Math.Exp(least - cost) / total;
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += share * candidate.Amounts[i];
            }
        }
    }

    private static void TakeStep(double[] weights, double[] gradient, double[] squaredGradients)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            squaredGradients[i] += gradient[i] * gradient[i];
            if (squaredGradients[i] != 0)
            {
                double change = Rate * gradient[i] / Math.Sqrt(squaredGradients[i]);
                weights[i] = Math.Max(0, weights[i] - change);
            }
        }
    }
}
