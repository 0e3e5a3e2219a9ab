using System.Diagnostics;
using Leftcorner.Treebanks;
using static System.FormattableString;

namespace Leftcorner.Samples.Japanese;

/// <summary>
/// Compares guided with exhaustive parsing by sentence length, as Imaichi and others did, and prints Markdown tables.
/// </summary>
internal static class Benchmark
{
    private const int Rounds = 5,
        MostTies = 100;

    private static readonly (string Name, int Least, int Most)[] Lengths =
    [
        ("all", 0, int.MaxValue),
        ("3 to 7", 3, 7),
        ("6 to 10", 6, 10),
        ("9 to 13", 9, 13),
        ("14 to 19", 14, 19),
        ("20 or more", 20, int.MaxValue),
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
                Seconds(() => all.ForEach(sentence => _ = parser.Parse(sentence.Words, sample.Options).Best))
            );
        }

        output.WriteLine(
            Invariant(
                $"{all.Count / seconds:F0} tagged sentences a second on one thread, with the model and robust parsing ({all.Count} sentences)"
            )
        );

        // As in the paper, the tables are of the sentences that the grammar accepts. One more pass warms both kinds of
        // search.
        var accepted = all.Where(sentence => parser.Parse(sentence.Words).Success).ToList();
        accepted.ForEach(sentence =>
            _ = (
                parser.Parse(sentence.Words).Best,
                parser.Parse(sentence.Words, new() { Guide = new GoldGuide(sentence.Gold) }).Best
            )
        );

        // The searches take turns on each sentence, so that a change in the machine's speed meets all three.
        List<Run> exhaustive = [],
            gold = [],
            modelled = [];
        foreach (var (tree, words) in accepted)
        {
            exhaustive.Add(Measure(parser, words, ParseOptions.Default));
            gold.Add(Measure(parser, words, new() { Guide = new GoldGuide(tree) }));
            modelled.Add(Measure(parser, words, new() { Guide = sample.Model }));
        }

        Table("Gold arcs", gold, exhaustive, output);

        // Where the grammar refuses the treebank's tree, the search has nothing to go by.
        Table(
            "Gold arcs, only where the grammar allows them all",
            gold.FindAll(run => run.FollowsGuide),
            [.. exhaustive.Where((_, i) => gold[i].FollowsGuide)],
            output
        );
        Table("The model's arcs, with its time", modelled, exhaustive, output);
    }

    private static void Table(string title, List<Run> guided, List<Run> exhaustive, TextWriter output)
    {
        output.WriteLine($"\n{title} (A guided, B exhaustive; means, but medians of analyses)\n");
        output.WriteLine(
            "| Words | Sentences | Edges A | Edges B | B/A | ms A | ms B | B/A | Analyses A | Analyses B |"
        );
        output.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        foreach (
            var (name, least, most) in Lengths.Where(length =>
                guided.Exists(run => run.Words >= length.Least && run.Words <= length.Most)
            )
        )
        {
            var (a, b) = (Summary(guided), Summary(exhaustive));
            output.WriteLine(
                Invariant(
                    $"| {name} | {a.Count} | {a.Edges:F0} | {b.Edges:F0} | {b.Edges / a.Edges:F1} | {a.Ms:F3} | {b.Ms:F3} | {b.Ms / a.Ms:F1} | {a.Analyses:G3} | {b.Analyses:G3} |"
                )
            );

            (int Count, double Edges, double Ms, double Analyses) Summary(List<Run> runs)
            {
                runs = runs.FindAll(run => run.Words >= least && run.Words <= most);
                return (
                    runs.Count,
                    runs.Average(run => run.Edges),
                    1000 * runs.Average(run => run.Seconds),
                    runs.Select(run => run.Analyses).Order().ElementAt(runs.Count / 2)
                );
            }
        }
    }

    /// <summary>
    /// The time is that of the best tree, in the quickest round. A guided parse's analyses are those that tie with its
    /// best.
    /// </summary>
    private static Run Measure(Parser parser, IReadOnlyList<Token> words, ParseOptions options)
    {
        ParseResult result = null!;
        double seconds = Enumerable
            .Range(0, Rounds)
            .Min(round => Seconds(() => _ = (result = parser.Parse(words, options)).Best));
        double analyses = options.Guide is null
            ? (result.Count.IsInfinite ? double.PositiveInfinity : (double)result.Count.Value)
            : result.Trees.Take(MostTies).TakeWhile(tree => tree.Cost < result.Best!.Cost + 1e-9).Count();
        return new(
            words.Count,
            result.Statistics.Edges,
            seconds,
            analyses,
            result.Best!.Cost < -Math.Log(ArcTable.Unlisted)
        );
    }

    private static double Seconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private readonly record struct Run(int Words, long Edges, double Seconds, double Analyses, bool FollowsGuide);
}
