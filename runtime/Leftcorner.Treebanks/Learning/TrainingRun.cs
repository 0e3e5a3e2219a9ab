namespace Leftcorner.Treebanks;

/// <summary>An example to learn from now, and the fraction of the stage that came before it.</summary>
internal readonly record struct TrainingStep<T>(T Example, float Done);

/// <summary>
/// What every learner shares: random numbers, progress and cancellation. All draw from one generator, so the model
/// depends on the order in which they run.
/// </summary>
internal sealed class TrainingRun(IProgress<TrainingProgress>? progress, CancellationToken cancellation)
{
    public SplitMix64 Random { get; } = new();

    /// <summary>Yields the examples once an epoch, shuffled anew each time, and reports each hundredth.</summary>
    public IEnumerable<TrainingStep<T>> Epochs<T>(string stage, IReadOnlyList<T> examples, int epochs)
    {
        long total = (long)epochs * examples.Count;
        long seen = 0;
        long reportedPercent = -1;
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            foreach (var example in Random.Shuffled(examples))
            {
                cancellation.ThrowIfCancellationRequested();
                long percent = 100 * seen / total;
                if (percent > reportedPercent)
                {
                    reportedPercent = percent;
                    progress?.Report(new TrainingProgress(stage, percent / 100.0));
                }

                yield return new TrainingStep<T>(example, seen / (float)total);
                seen++;
            }
        }

        progress?.Report(new TrainingProgress(stage, 1));
    }

    /// <summary>Prepares examples, which takes long enough on a large treebank to need cancelling.</summary>
    public TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> map) => Map(items, (item, _) => map(item));

    /// <summary>Prepares examples from the items and their indexes.</summary>
    public TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, int, TResult> map)
    {
        var results = new List<TResult>();
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            results.Add(map(item, results.Count));
        }

        return [.. results];
    }
}
