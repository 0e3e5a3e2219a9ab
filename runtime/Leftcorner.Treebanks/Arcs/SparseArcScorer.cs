namespace Leftcorner.Treebanks;

/// <summary>Scores arcs by a weighted sum of <see cref="ArcFeatures"/>. It remembers pairs of words, which a small network cannot.</summary>
internal sealed class SparseArcScorer
{
    public LinearWeights Weights { get; } = new(20);

    public static SparseArcScorer Train(IReadOnlyList<ArcExample> examples, TrainingRun run)
    {
        var scorer = new SparseArcScorer();
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        foreach (var (example, done) in run.Passes("arc features", examples, 4))
        {
            using var scratch = new Scratch();
            int m = example.Units.Length;
            var features = new ArcFeatures(example.Units);
            float[] table = scorer.Score(example.Units, scratch);
            ProjectiveTrees.ToGradient(table, example.Heads);
            for (int cell = m; cell < m * m; cell++)
            {
                if (Math.Abs(table[cell]) > 0.005f)
                {
                    scorer.Weights.Learn(features.Of(cell / m, cell % m, buffer), table[cell], 0.1f * (1 - done));
                }
            }
        }

        return scorer;
    }

    public float[] Score(Unit[] units, Scratch scratch)
    {
        int m = units.Length;
        float[] table = scratch.Take(m * m);
        var features = new ArcFeatures(units);
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int d = 1; d < m; d++)
        {
            for (int h = 0; h < m; h++)
            {
                table[(d * m) + h] = h == d ? 0 : Weights.Score(features.Of(d, h, buffer));
            }
        }

        return table;
    }
}
