namespace Leftcorner.Treebanks;

/// <summary>Trains an <see cref="ArcNetwork"/> on the likelihood of whole trees. Naming each arc's relation is a side task, which improves the heads.</summary>
internal static class ArcNetworkTrainer
{
    /// <summary>Relations are numbered below this; the rarest share the last number.</summary>
    public const int Relations = 64;

    private const int BatchUnits = 200;
    private const float Rate = 0.006f,
        SideTask = 0.3f;

    public static ArcNetwork Train(IReadOnlyList<ArcExample> examples, int? epochs, TrainingRun run)
    {
        var counts = examples
            .SelectMany(example => example.Units)
            .SelectMany(unit => unit.Features)
            .GroupBy(feature => feature, (feature, all) => (Feature: feature, Count: all.Count()))
            .Where(entry => entry.Count > 1)
            .OrderByDescending(entry => entry.Count)
            .Take(ArcNetwork.MaxFeatures)
            .ToArray();
        var network = new ArcNetwork([.. counts.Select(entry => entry.Feature)]);
        var namer = new Dense(ArcNetwork.Hidden, Relations);
        Matrix[] matrices = [.. network.Matrices, namer.Weights, namer.Bias];
        var embeddings = network.Encoder.Embeddings;
        embeddings.StartLearning(run.Dice, 0.1f);
        Array.ForEach(matrices, matrix =>
            matrix.StartLearning(run.Dice, matrix.Rows < 32 ? 0.1f : MathF.Sqrt(2f / matrix.Rows))
        );

        // Rare features are hidden most, so that the network learns to do without words that it has not seen.
        Predicate<int> shown = row => run.Dice.Next() > 0.1f + (1.5f / (counts[row].Count + 2));
        var prepared = run.Map(examples, (example, _) =>
            (Example: example, Rows: Array.ConvertAll(example.Units, network.RowsOf))
        );
        long size = Math.Max(1, examples.Sum(example => (long)example.Units.Length));
        long batch = Math.Min(BatchUnits, size / 50);
        var touched = new HashSet<int>();
        int waiting = 0;
        foreach (
            var ((example, rows), done) in run.Passes(
                "arc network",
                prepared,
                epochs ?? (int)Math.Clamp(3_500_000 / size, 4, 16)
            )
        )
        {
            int[][] positions = Array.ConvertAll(rows, unit => Array.FindAll(unit, shown));
            Array.ForEach(positions, touched.UnionWith);
            Learn(network, namer, example, positions, run.Dice);
            if ((waiting += rows.Length) >= batch)
            {
                float rate = Rate * Math.Min((done * 50) + 0.05f, 1 - done);
                foreach (var matrix in matrices)
                {
                    for (int row = 0; row < matrix.Rows; row++)
                    {
                        matrix.Step(row, rate);
                    }
                }

                foreach (int row in touched)
                {
                    embeddings.Step(row, rate);
                }

                touched.Clear();
                waiting = 0;
            }
        }

        return network;
    }

    private static void Learn(ArcNetwork network, Dense namer, ArcExample example, int[][] positions, Dice dice)
    {
        using var scratch = new Scratch();
        int n = example.Heads.Length;
        var trace = network.Forward(positions, scratch, dice);
        ProjectiveTrees.ToGradient(trace.Table, example.Heads);
        float[] hidden = network.HiddenOf(trace, example.Heads, scratch),
            names = namer.Forward(hidden, n, scratch);
        for (int i = 0; i < n; i++)
        {
            var row = names.AsSpan(i * Relations, Relations);
            Vectors.Softmax(row);
            row[example.Relations[i]] -= 1;
            foreach (ref float change in row)
            {
                change = Math.Abs(change) < 1e-6f ? 0 : change * SideTask;
            }
        }

        float[] hiddenGradient = scratch.Take(n * ArcNetwork.Hidden);
        namer.Backward(hidden, names, hiddenGradient, n);
        network.Backward(trace, example.Heads, hiddenGradient, scratch);
    }
}
