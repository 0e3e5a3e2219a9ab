using System.Diagnostics;
using Leftcorner.Treebanks;
using static System.FormattableString;

namespace Leftcorner.Samples.Japanese;

/// <summary>
/// Compares guided with exhaustive parsing by sentence length, as Imaichi and others did, and prints Markdown tables.
/// </summary>
internal static class Benchmark
{
    /// <summary>The paper's bands end here.</summary>
    private const int PapersLongest = 13;

    private static readonly Band[] Bands =
    [
        new("3 to 7", 3, 7),
        new("6 to 10", 6, 10),
        new("9 to 13", 9, PapersLongest),
        new("3 to 13", 3, PapersLongest),
        new("14 to 19", 14, 19),
        new("20 or more", 20, int.MaxValue),
        new("all", 0, int.MaxValue),
    ];

    public static void Report(
        Parser parser,
        TreebankSample sample,
        IReadOnlyList<ConlluSentence> treebank,
        TextWriter output
    )
    {
        var all = treebank
            .Select(gold => (Gold: gold, Words: sample.Prepare(sample.Model.Tag(gold.ToTokens()))))
            .ToList();
        double seconds = double.PositiveInfinity;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 5; )
        {
            seconds = Math.Min(
                seconds,
                Timing.Once(() => all.ForEach(sentence => _ = parser.Parse(sentence.Words, sample.Options).Best))
            );
        }

        output.WriteLine(
            Invariant(
                $"{all.Count / seconds:F0} tagged sentences a second on one thread, with the model and robust parsing ({all.Count} sentences)"
            )
        );

        // As in the paper, the tables are of the sentences that the grammar accepts.
        var modelled = new ParseOptions { Guide = sample.Model };
        var trials = all.Where(sentence => parser.Parse(sentence.Words).Success)
            .Select(sentence => new Trial(
                parser,
                sentence.Words,
                new GoldGuide(sentence.Gold),
                modelled,
                listsTrees: sentence.Words.Count <= PapersLongest
            ))
            .ToList();
        var rows = Bands
            .Select(band => (Band: band, Trials: trials.FindAll(band.Holds)))
            .Where(row => row.Trials.Count > 0)
            .ToList();

        WriteHeader(
            output,
            "The best tree. Gains are exhaustive over guided, and the model's time is included.",
            "Words | Sentences | Mean words | Exhaustive edges | Exhaustive ms | Gold arcs: edges | time "
                + "| Model's arcs: edges | time | time in a stream"
        );
        rows.ForEach(row => output.WriteLine(BestTreeRow(row.Band, row.Trials)));

        WriteHeader(
            output,
            Invariant($"The same, where the exhaustive side builds every tree, up to {Trial.MostTrees:N0} a sentence."),
            "Words | Trees built, mean | median | Exhaustive ms | Gold arcs: time | Model's arcs: time"
        );
        foreach (var (band, own) in rows.Where(row => row.Band.Most <= PapersLongest))
        {
            output.WriteLine(EveryTreeRow(band, own));
        }

        // Where the grammar refuses the treebank's tree, the search has nothing to go by.
        var followed = trials.FindAll(trial => trial.Gold.FollowsGuide);
        if (followed.Count > 0)
        {
            double gain = Gain(followed, trial => trial.Exhaustive.Seconds, trial => trial.Gold.Seconds);
            output.WriteLine(
                Invariant(
                    $"\nGold arcs gain {gain:F1}× in time on the {followed.Count} sentences that can follow them."
                )
            );
        }
    }

    private static void WriteHeader(TextWriter output, string title, string columns)
    {
        string rule = string.Join(" | ", columns.Split('|').Select(_ => "---"));
        output.WriteLine($"\n{title}\n\n| {columns} |\n| {rule} |");
    }

    private static string BestTreeRow(Band band, List<Trial> trials)
    {
        string Gains(Func<Trial, Run> guided)
        {
            double edges = Gain(trials, trial => trial.Exhaustive.Edges, trial => guided(trial).Edges);
            double time = Gain(trials, trial => trial.Exhaustive.Seconds, trial => guided(trial).Seconds);
            return Invariant($"{edges:F1}× | {time:F2}×");
        }

        double words = trials.Average(trial => trial.WordCount);
        double edges = trials.Average(trial => trial.Exhaustive.Edges);
        double milliseconds = 1000 * trials.Average(trial => trial.Exhaustive.Seconds);
        string gold = Gains(trial => trial.Gold);
        string modelled = Gains(trial => trial.Modelled);
        double stream = Trial.ModelsGainInStream(trials);
        string exhaustive = Invariant($"{words:F1} | {edges:N0} | {milliseconds:F3}");
        return Invariant($"| {band.Name} | {trials.Count} | {exhaustive} | {gold} | {modelled} | {stream:F2}× |");
    }

    private static string EveryTreeRow(Band band, List<Trial> trials)
    {
        int[] trees = [.. trials.Select(trial => trial.EveryTree.Trees).Order()];
        double milliseconds = 1000 * trials.Average(trial => trial.EveryTree.Seconds);
        double gold = Gain(trials, trial => trial.EveryTree.Seconds, trial => trial.Gold.Seconds);
        double modelled = Gain(trials, trial => trial.EveryTree.Seconds, trial => trial.Modelled.Seconds);
        string counts = Invariant($"{trees.Average():N0} | {trees[trees.Length / 2]:N0}");
        return Invariant($"| {band.Name} | {counts} | {milliseconds:F3} | {gold:N1}× | {modelled:N1}× |");
    }

    /// <summary>A ratio of means, as in the paper.</summary>
    private static double Gain(List<Trial> trials, Func<Trial, double> exhaustive, Func<Trial, double> guided) =>
        trials.Sum(exhaustive) / trials.Sum(guided);

    private sealed record Band(string Name, int Least, int Most)
    {
        public bool Holds(Trial trial) => trial.WordCount >= Least && trial.WordCount <= Most;
    }
}
