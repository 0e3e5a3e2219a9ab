using System.Security.Cryptography;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>A large batch through the tool.</summary>
internal static class Threads
{
    private const int Some = 400_000;

    public static IEnumerable<Row> Run()
    {
        var corpus = Corpus.Shared("commandtalk");
        Command.Count(corpus.GrammarPath, corpus.Lines(1), threads: 1).Run();
        var (one, two) = (
            Command.Count(corpus.GrammarPath, corpus.Lines(Some), threads: 1),
            Command.Count(corpus.GrammarPath, corpus.Lines(Some), threads: 2) with
            {
                Output = Scratch.PathOf("two"),
            }
        );

        // They take turns, so that a change in the machine's speed meets both.
        var (alone, together) = Enumerable
            .Range(0, 3)
            .Select(_ => (One: one.Run(), Two: two.Run()))
            .OrderBy(pair => pair.One.Seconds / pair.Two.Seconds)
            .ElementAt(1);
        BenchmarkException.Unless(HashOf(one.Output) == HashOf(two.Output), "Two threads wrote other bytes than one.");
        yield return Row.Faster(
            $"{Some:N0} CommandTalk lines through the tool, two threads, start-up included",
            together.Seconds,
            "one thread",
            alone.Seconds,
            "1.8×"
        );

        long peak = Command.Count(corpus.GrammarPath, corpus.Lines(1_000_000), threads: 2).Run().PeakBytes;
        yield return new(
            "Peak memory over a million lines",
            Row.Megabytes(peak),
            $"{Some:N0} lines {Row.Megabytes(together.PeakBytes)}",
            Row.Times((double)peak / together.PeakBytes),
            "flat"
        );
    }

    private static string HashOf(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }
}
