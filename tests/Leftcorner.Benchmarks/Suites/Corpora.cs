using System.Text.Json;
using Leftcorner.Benchmarks.Peers;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>The public grammars, beside Marpa and NLTK.</summary>
internal static class Corpora
{
    public static IEnumerable<Row> AgainstMarpa(string title, string name, int target)
    {
        var corpus = Corpus.Shared(name);
        double marpa = Drivers.Marpa(corpus),
            library = corpus.Time(Parsers.Load(Parsers.Build(corpus.GrammarPath)));
        yield return Row.Faster(
            $"{title}, {corpus.Sentences.Length} sentences, parse and count",
            library,
            "Marpa",
            marpa,
            $"{target}×"
        );
        yield return Row.Faster(
            "The same through the tool",
            ThroughTool(corpus, passes: (int)Math.Ceiling(1 / library)),
            "Marpa",
            marpa,
            $"{target}×"
        );
    }

    public static IEnumerable<Row> Dense()
    {
        string text = string.Join(' ', Enumerable.Repeat("a", 400));
        var corpus = new Corpus(
            Scratch.Write("dense.cfg", "S -> S S | \"a\""),
            Scratch.Write("dense.txt", "1 : " + text)
        );
        string assembly = Parsers.Build(Scratch.Write("dense.pcfg", "S -> S S [0.4] | \"a\" [0.6]"));
        var parser = Parsers.Load(assembly);
        BenchmarkException.Unless(
            Math.Abs(parser.Parse(text).Best!.Cost + (399 * Math.Log(0.4)) + (400 * Math.Log(0.6))) < 1e-6,
            "The best tree has the wrong cost."
        );
        yield return Row.Faster(
            "`S -> S S [0.4] \\| \"a\" [0.6]`, 400 words, best tree",
            Timing.Of(() => _ = parser.Parse(text).Best),
            "Marpa's forest",
            Drivers.Marpa(corpus),
            "45×"
        );
        yield return new(
            "Its peak memory, whole process",
            Row.Megabytes(Child.Peak(assembly, corpus, best: true)),
            Target: "100 MB"
        );
    }

    public static IEnumerable<Row> Alvey()
    {
        // NLTK would take over ten minutes for all sentences.
        var all = Corpus.Shared("alvey", "fcfg");
        var some = EveryEighth(all);
        string assembly = Parsers.Build(all.GrammarPath);
        var parser = Parsers.Load(assembly);
        yield return Row.Faster(
            $"Alvey, every eighth sentence ({some.Sentences.Length}), parse and count",
            Timing.Of(() => some.CountAll(parser)),
            "NLTK",
            Drivers.Nltk(some),
            "3,000×"
        );
        yield return new(
            $"Alvey, all {all.Sentences.Length} sentences",
            $"{Row.Time(Timing.Of(() => all.CountAll(parser)))}, peak {Row.Megabytes(Child.Peak(assembly, all, best: false))}",
            Target: "500 MB"
        );
    }

    public static Corpus EveryEighth(Corpus all)
    {
        var some = all.Sentences.Where((_, i) => i % 8 == 0);
        var lines = some.Select(sentence => $"{sentence.Count} : {sentence.Text}");
        return new(all.GrammarPath, Scratch.Write("every-eighth.txt", lines));
    }

    /// <summary>
    /// The seconds of one warm pass, from reading lines to writing JSON: the difference between a short run and a long
    /// one.
    /// </summary>
    private static double ThroughTool(Corpus corpus, int passes)
    {
        Command Passes(int count) =>
            Command.Count(corpus.GrammarPath, corpus.Lines(count * corpus.Sentences.Length), threads: 1);
        corpus.Check(
            Passes(1).Read().Split('\n').Select(line => JsonElement.Parse(line).GetProperty("count").GetString()!)
        );
        var (few, many) = (Passes(passes), Passes(4 * passes));
        return Timing.Median(3, () => many.Run().Seconds - few.Run().Seconds) / (3 * passes);
    }
}
