namespace Leftcorner.Treebanks;

/// <summary>
/// Trains an <see cref="ArcNetwork"/> on the likelihood of whole trees, by minibatch gradient descent with
/// <see cref="AdamW"/>. Naming each right arc's relation is an auxiliary task: it improves the heads, and its
/// classifier is then thrown away.
/// </summary>
internal sealed class ArcNetworkTrainer
{
    /// <summary>Relations are numbered below this; the rarest share the last number.</summary>
    public const int RelationCount = 64;

    private const float RelationLossWeight = 0.3f;
    private const float NegligibleRelationGradient = 1e-6f;

    // By default there are enough epochs to read so many units, within these bounds.
    private const int UnitsToRead = 3_500_000;
    private const int FewestEpochs = 4;
    private const int MostEpochs = 16;

    // A batch has so many units, or fewer where an epoch would have too few batches.
    private const int BatchUnits = 200;
    private const int FewestBatches = 50;

    // The rate climbs from a twentieth of its peak over the first fiftieth of training, and then falls to zero.
    private const float PeakRate = 0.006f;
    private const float WarmUpStart = 0.05f;
    private const float WarmUpSlope = 50;

    // Embeddings, biases and other matrices with few rows start within this range.
    private const float SmallRange = 0.1f;
    private const int FewRows = 32;

    private readonly SplitMix64 random;
    private readonly FeatureCount[] vocabulary;
    private readonly ArcNetwork network;
    private readonly DenseLayer relationClassifier = new(ArcNetwork.HiddenSize, RelationCount);

    /// <summary>Every matrix but the embeddings, of which a batch updates only the rows that it used.</summary>
    private readonly Matrix[] matrices;
    private readonly HashSet<int> usedEmbeddings = [];

    private ArcNetworkTrainer(FeatureCount[] vocabulary, SplitMix64 random)
    {
        this.random = random;
        this.vocabulary = vocabulary;
        network = new ArcNetwork(Array.ConvertAll(vocabulary, entry => entry.Feature));
        matrices = [.. network.Matrices, relationClassifier.Weights, relationClassifier.Bias];
        network.Encoder.Embeddings.StartLearning(random, SmallRange);
        foreach (var matrix in matrices)
        {
            // The more inputs a sum has, the smaller its weights start.
            float range = matrix.Rows < FewRows ? SmallRange : MathF.Sqrt(2f / matrix.Rows);
            matrix.StartLearning(random, range);
        }
    }

    public static ArcNetwork Train(IReadOnlyList<ArcExample> examples, int? epochs, TrainingRun run)
    {
        var trainer = new ArcNetworkTrainer(CommonestFeatures(examples), run.Random);
        var prepared = run.Map(examples, trainer.Prepare);
        long totalUnits = Math.Max(1, examples.Sum(example => (long)example.Units.Length));
        long batchUnits = Math.Min(BatchUnits, totalUnits / FewestBatches);
        int epochCount = epochs ?? (int)Math.Clamp(UnitsToRead / totalUnits, FewestEpochs, MostEpochs);

        int unitsInBatch = 0;
        foreach (var (example, done) in run.Epochs("arc network", prepared, epochCount))
        {
            trainer.AddGradients(example);
            unitsInBatch += example.EmbeddingRows.Length;
            if (unitsInBatch >= batchUnits)
            {
                trainer.UpdateWeights(RateAt(done));
                unitsInBatch = 0;
            }
        }

        return trainer.network;
    }

    /// <summary>The features that get embeddings: the commonest of those that occur more than once.</summary>
    private static FeatureCount[] CommonestFeatures(IReadOnlyList<ArcExample> examples)
    {
        var occurrences = examples.SelectMany(example => example.Units).SelectMany(unit => unit.Features);
        var counts = occurrences.GroupBy(feature => feature, (feature, all) => new FeatureCount(feature, all.Count()));
        var repeated = counts.Where(entry => entry.Count > 1);
        return [.. repeated.OrderByDescending(entry => entry.Count).Take(ArcNetwork.MaxFeatures)];
    }

    private static float RateAt(float done)
    {
        float warmUp = (done * WarmUpSlope) + WarmUpStart;
        return PeakRate * Math.Min(warmUp, 1 - done);
    }

    /// <summary>Replaces the scores of an arc's relations by the gradient of their cross-entropy loss.</summary>
    private static void ToRelationGradient(Span<float> scores, int rightRelation)
    {
        Activations.Softmax(scores);
        scores[rightRelation] -= 1;
        foreach (ref float gradient in scores)
        {
            gradient = Math.Abs(gradient) < NegligibleRelationGradient ? 0 : gradient * RelationLossWeight;
        }
    }

    private PreparedExample Prepare(ArcExample example) =>
        new(Array.ConvertAll(example.Units, network.EmbeddingRowsOf), example.Heads, example.Relations);

    private void AddGradients(PreparedExample example)
    {
        using var scratch = new Scratch();
        var trace = network.Forward(DropFeatures(example.EmbeddingRows), scratch, random);
        InsideOutside.ToGradient(trace.Arcs, example.Heads);

        int count = example.Heads.Length;
        float[] hidden = network.HiddenLayersOf(trace, example.Heads, scratch);
        float[] relations = relationClassifier.Forward(hidden, count, scratch);
        for (int i = 0; i < count; i++)
        {
            ToRelationGradient(relations.AsSpan(i * RelationCount, RelationCount), example.Relations[i]);
        }

        float[] hiddenGradient = scratch.Take(count * ArcNetwork.HiddenSize);
        relationClassifier.Backward(hidden, relations, hiddenGradient, count);
        network.Backward(trace, example.Heads, hiddenGradient, scratch);
    }

    /// <summary>Hides some of each unit's features, and notes the embeddings of the others as used.</summary>
    private int[][] DropFeatures(int[][] units)
    {
        Predicate<int> isKept = row => random.Next() > vocabulary[row].DropoutRate;
        int[][] kept = new int[units.Length][];
        for (int i = 0; i < units.Length; i++)
        {
            kept[i] = Array.FindAll(units[i], isKept);
            usedEmbeddings.UnionWith(kept[i]);
        }

        return kept;
    }

    private void UpdateWeights(float rate)
    {
        foreach (var matrix in matrices)
        {
            matrix.Update(rate);
        }

        foreach (int row in usedEmbeddings)
        {
            network.Encoder.Embeddings.UpdateRow(row, rate);
        }

        usedEmbeddings.Clear();
    }

    private readonly record struct FeatureCount(uint Feature, int Count)
    {
        /// <summary>
        /// Word dropout: rare features are hidden most, so that the network learns to do without words that it has not
        /// seen. One that occurs twice is hidden about half the time, and a common one a tenth of the time.
        /// </summary>
        public float DropoutRate => 0.1f + (1.5f / (Count + 2));
    }

    /// <summary>An <see cref="ArcExample"/> whose units' features have been looked up.</summary>
    private sealed record PreparedExample(int[][] EmbeddingRows, int[] Heads, int[] Relations);
}
