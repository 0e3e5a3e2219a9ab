namespace Leftcorner.Treebanks;

/// <summary>
/// Scores an arc by the sum of the weights of its <see cref="ArcFeatures"/>. It remembers pairs of words, which a
/// small network cannot. It is trained as a conditional random field (CRF) over projective trees.
/// </summary>
internal sealed class SparseArcScorer
{
    private const int Epochs = 4;

    /// <summary>The learning rate falls from this to zero.</summary>
    private const float InitialRate = 0.1f;

    /// <summary>Most arcs have a gradient no greater than this, and training saves time by passing them over.</summary>
    private const float NegligibleGradient = 0.005f;

    public LinearWeights Weights { get; } = new(hashBits: 20);

    public static SparseArcScorer Train(IReadOnlyList<ArcExample> examples, TrainingRun run)
    {
        var scorer = new SparseArcScorer();
        foreach (var (example, done) in run.Epochs("arc features", examples, Epochs))
        {
            scorer.Learn(example, InitialRate * (1 - done));
        }

        return scorer;
    }

    public ArcMatrix Score(Unit[] units, Scratch scratch)
    {
        var scores = ArcMatrix.Zeros(units.Length - 1, scratch);
        var features = new ArcFeatures(units);
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int dependent = 1; dependent < units.Length; dependent++)
        {
            for (int head = 0; head < units.Length; head++)
            {
                if (head != dependent)
                {
                    scores[dependent, head] = Weights.Score(features.Of(dependent, head, buffer));
                }
            }
        }

        return scores;
    }

    private void Learn(ArcExample example, float rate)
    {
        using var scratch = new Scratch();
        var arcs = Score(example.Units, scratch);
        InsideOutside.ToGradient(arcs, example.Heads);

        var features = new ArcFeatures(example.Units);
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int dependent = 1; dependent <= arcs.UnitCount; dependent++)
        {
            for (int head = 0; head <= arcs.UnitCount; head++)
            {
                float gradient = arcs[dependent, head];
                if (Math.Abs(gradient) > NegligibleGradient)
                {
                    Weights.Learn(features.Of(dependent, head, buffer), gradient, rate);
                }
            }
        }
    }
}
