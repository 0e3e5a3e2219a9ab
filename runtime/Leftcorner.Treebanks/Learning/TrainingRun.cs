namespace Leftcorner.Treebanks;

/// <summary>What every learner shares: the order of examples, progress and cancellation.</summary>
internal sealed class TrainingRun(IProgress<TrainingProgress>? progress, CancellationToken cancellation)
{
    public Dice Dice { get; } = new();

    /// <summary>Yields the examples several times, shuffled, each with the fraction of the stage that is done.</summary>
    public IEnumerable<(T Example, float Done)> Passes<T>(string stage, IReadOnlyList<T> examples, int passes)
    {
        long seen = 0,
            total = (long)passes * examples.Count,
            reported = -1;
        for (int pass = 0; pass < passes; pass++)
        {
            foreach (var example in Dice.Shuffled(examples))
            {
                cancellation.ThrowIfCancellationRequested();
                if (100 * seen / total > reported)
                {
                    reported = 100 * seen / total;
                    progress?.Report(new(stage, reported / 100.0));
                }

                yield return (example, seen++ / (float)total);
            }
        }

        progress?.Report(new(stage, 1));
    }

    /// <summary>Prepares examples, which takes long enough on a large treebank to need cancelling.</summary>
    public TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, int, TResult> map) =>
        [
            .. items.Select(
                (item, i) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return map(item, i);
                }
            ),
        ];
}
