using System.Diagnostics;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English;

/// <summary>What frames add on a treebank, and how fast it is parsed.</summary>
internal static class Measures
{
    private const int MostTrees = 200;

    public static void Frames(TreebankSample sample, IReadOnlyList<ConlluSentence> treebank, TextWriter output)
    {
        var without = sample.Options with { FrameWeight = 0 };
        output.WriteLine($"guide, no frames:    {Attachment(treebank, words => sample.Parse(words, without))}");
        output.WriteLine($"guide and frames:    {Attachment(treebank, words => sample.Parse(words))}");

        // An exhaustive parse is too slow for long sentences.
        List<ConlluSentence> brief = [.. treebank.Where(gold => gold.Words.Count <= 15)];
        output.WriteLine($"{brief.Count} sentences of up to 15 words:");
        output.WriteLine(
            $"  grammar alone:     {Attachment(brief, words => sample.Parse(words, new() { FrameWeight = 0 }))}"
        );
        output.WriteLine($"  grammar and frames: {Attachment(brief, words => sample.Parse(words, new()))}");

        // A reading here is a set of labelled dependencies, among the grammar's cheapest trees.
        int all = 0,
            removed = 0,
            right = 0,
            lost = 0;
        foreach (var gold in brief)
        {
            var readings = sample
                .Parse(gold.ToTokens(), new() { FrameWeight = 0 })
                .Readings.Take(MostTrees)
                .GroupBy(reading =>
                    string.Join(' ', reading.Tree.ToDependencies().Select(word => $"{word.Head}{word.Relation}"))
                )
                .Select(same =>
                    (Misfits: same.Min(reading => reading.Misfits), IsRight: IsRight(gold, same.First().Tree))
                )
                .ToList();
            var kept = readings.FindAll(reading => reading.Misfits == readings.Min(other => other.Misfits));
            bool hasRight = readings.Exists(reading => reading.IsRight);
            (all, removed) = (all + readings.Count, removed + readings.Count - kept.Count);
            (right, lost) = (
                right + (hasRight ? 1 : 0),
                lost + (hasRight && !kept.Exists(reading => reading.IsRight) ? 1 : 0)
            );
        }

        output.WriteLine(
            $"  frames remove {removed} of {all} readings ({SampleEvaluation.Percent(removed, all)}%), and the right heads in {lost} of the {right} sentences that had them"
        );
    }

    /// <summary>Scores raw text as <c>--frames</c> reads it, beside the tagger's first choice of tags.</summary>
    public static void Raw(
        TreebankSample sample,
        Analyser analyser,
        IReadOnlyList<ConlluSentence> treebank,
        TextWriter output
    )
    {
        Evaluation plain = new(),
            chosen = new();
        foreach (var gold in treebank)
        {
            var first = sample.Model.Tag(gold.Text);
            var (_, words, result) = analyser.Analyse(gold.Text);
            plain.Add(gold, first, Heads(first, sample.Parse(first)));
            chosen.Add(gold, words, Heads(words, result));
        }

        output.WriteLine($"the tagger's tags: {plain}\nas --frames reads: {chosen}");

        IReadOnlyList<int> Heads(IReadOnlyList<Token> words, ParseResult result) =>
            result.Success
                ? [.. ConlluSentence.FromTokens(words).WithTree(result.Best).Words.Select(word => word.Head!.Value)]
                : sample.Model.PredictHeads(words);
    }

    /// <summary>
    /// Times everything between tagged words and a tree of dependencies: the guide, the search, and frames.
    /// </summary>
    public static void Speed(TreebankSample sample, IReadOnlyList<ConlluSentence> treebank, TextWriter output)
    {
        output.WriteLine(
            $"| Pass over {treebank.Count} tagged sentences, one thread | Sentences a second | Process CPU, s | Slowest sentence |\n| --- | --- | --- | --- |"
        );
        foreach (string pass in (string[])["first, with compilation by the JIT", "second", "third"])
        {
            var (started, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
            var slowest = treebank
                .Select(
                    (sentence, i) =>
                    {
                        long start = Stopwatch.GetTimestamp();
                        sample.Annotate(sentence);
                        return (Time: Stopwatch.GetElapsedTime(start), Number: i + 1, sentence.Words.Count);
                    }
                )
                .Max();
            var (elapsed, used) = (Stopwatch.GetElapsedTime(started), Environment.CpuUsage.TotalTime - cpu);
            output.WriteLine(
                FormattableString.Invariant(
                    $"| {pass} | {treebank.Count / elapsed.TotalSeconds:F0} | {used.TotalSeconds:F1} | {slowest.Time.TotalMilliseconds:F0} ms (number {slowest.Number}, {slowest.Count} words) |"
                )
            );
        }
    }

    private static bool IsRight(ConlluSentence gold, ParseTree tree) =>
        gold
            .Words.Zip(tree.ToDependencies())
            .All(word => word.First.Upos == "PUNCT" || word.First.Head == word.Second.Head);

    /// <summary>A sentence without an analysis counts as wrong throughout.</summary>
    private static string Attachment(
        IEnumerable<ConlluSentence> treebank,
        Func<IReadOnlyList<Token>, ParseResult> parse
    )
    {
        List<(bool IsMarked, bool IsRight)> marks = [];
        foreach (var gold in treebank)
        {
            var found = parse(gold.ToTokens()).Best is { } tree ? gold.WithTree(tree).Words : null;
            marks.AddRange(
                gold.Words.Index()
                    .Where(word => word.Item.Upos != "PUNCT")
                    .Select(word =>
                        (
                            word.Item.Deprel?.Split(':')[0] is "obl" or "nmod"
                                && gold.Words.Take(word.Index)
                                    .Any(other =>
                                        other is { Deprel: "case", Upos: "ADP" } && other.Head == word.Index + 1
                                    ),
                            word.Item.Head == found?[word.Index].Head
                        )
                    )
            );
        }

        return $"pp {SampleEvaluation.Percent(marks.Count(mark => mark is (true, true)), marks.Count(mark => mark.IsMarked))}, uas {SampleEvaluation.Percent(marks.Count(mark => mark.IsRight), marks.Count)}";
    }
}
