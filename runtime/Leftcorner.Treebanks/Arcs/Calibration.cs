namespace Leftcorner.Treebanks;

/// <summary>
/// Finds the <see cref="ExpertWeights"/> under which the right arcs of held-out sentences are likeliest, by a pattern
/// search (compass search). It tries a step up and down in each weight, and halves the step when none is better.
/// </summary>
internal static class Calibration
{
    private const float FirstStep = 0.16f;
    private const float LeastStep = 0.015f;
    private const float GreatestWeight = 2;

    public static ExpertWeights Fit(ArcModel model, IEnumerable<ArcExample> heldOut, TrainingRun run)
    {
        using var scratch = new Scratch();
        var sentences = run.Map(heldOut, example => Score(model, example, scratch));
        double TotalLoss(ExpertWeights weights) => run.Map(sentences, sentence => Loss(sentence, weights)).Sum();

        var best = model.Weights;
        float step = FirstStep;
        while (step > LeastStep)
        {
            var next = Around(best, step).Where(IsInRange).MinBy(TotalLoss);
            if (next == best)
            {
                step /= 2;
            }

            best = next;
        }

        return best;
    }

    /// <summary>The centre comes first, so that it wins a tie and the search ends.</summary>
    private static IEnumerable<ExpertWeights> Around(ExpertWeights centre, float step)
    {
        var (sparse, network) = centre;
        yield return centre;
        yield return new ExpertWeights(sparse + step, network);
        yield return new ExpertWeights(sparse - step, network);
        yield return new ExpertWeights(sparse, network + step);
        yield return new ExpertWeights(sparse, network - step);
    }

    private static bool IsInRange(ExpertWeights weights) =>
        weights is { Sparse: >= 0 and <= GreatestWeight, Network: >= 0 and <= GreatestWeight };

    private static ScoredSentence Score(ArcModel model, ArcExample example, Scratch scratch) =>
        new(example.Heads, model.Sparse.Score(example.Units, scratch), model.Network.Score(example.Units, scratch));

    /// <summary>
    /// The log loss of the right arcs. An arc too unlikely to list costs about as much as any other such.
    /// </summary>
    private static double Loss(ScoredSentence sentence, ExpertWeights weights)
    {
        using var scratch = new Scratch();
        var probabilities = weights.Marginals(sentence.SparseScores, sentence.NetworkScores, scratch);
        double loss = 0;
        for (int dependent = 1; dependent <= sentence.Heads.Length; dependent++)
        {
            float probability = probabilities[dependent, sentence.Heads[dependent - 1]];
            loss -= Math.Log(probability + ArcModel.LeastListed);
        }

        return loss;
    }

    private sealed record ScoredSentence(int[] Heads, ArcMatrix SparseScores, ArcMatrix NetworkScores);
}
