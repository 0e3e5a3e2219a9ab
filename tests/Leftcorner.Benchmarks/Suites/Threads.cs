using System.Security.Cryptography;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>A large batch through the tool.</summary>
internal static class Threads
{
    public static IEnumerable<Row> Run()
    {
        var corpus = Corpus.Shared("commandtalk");
        string million = corpus.Lines(1_000_000);
        Command.Count(corpus.GrammarPath, corpus.Lines(1), threads: 1).Run();
        var (one, two) = (Command.Count(corpus.GrammarPath, million, threads: 1), Command.Count(corpus.GrammarPath, million, threads: 2) with { Output = Scratch.PathOf("two") });
        var (alone, together) = (one.Run(), two.Run());
        BenchmarkException.Unless(HashOf(one.Output) == HashOf(two.Output), "Two threads wrote other bytes than one.");
        yield return Row.Faster("A million CommandTalk lines through the tool, two threads", together.Seconds, "one thread", alone.Seconds, "1.8×");

        long fewer = Command.Count(corpus.GrammarPath, corpus.Lines(200_000), threads: 2).Run().PeakBytes;
        yield return new("Its peak memory", Row.Megabytes(together.PeakBytes), $"200,000 lines {Row.Megabytes(fewer)}", Row.Times((double)together.PeakBytes / fewer), "flat");
    }

    private static string HashOf(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }
}
