namespace Leftcorner.Benchmarks.Suites;

/// <summary>Time and memory for each word of an unambiguous sentence, as the sentence grows.</summary>
internal static class Recursion
{
    private static readonly (string Name, string Rules)[] Grammars =
    [
        ("Left recursion", """+s --> s, "a" | "a"."""),
        ("Right recursion", """+s --> "a", s | "a"."""),
        ("Right recursion that the next word could follow", """+s --> l, ("a", "b"). +l --> "a", l | "a"."""),
        ("The same with values", """+s --> l(_), ("a", "b"). +l(N) --> w(N), l(N) | w(N). w(x) --> "a"."""),
    ];

    public static IEnumerable<Row> Run()
    {
        string[] texts =
        [
            .. new[] { 1_000, 10_000, 100_000 }.Select(words => string.Join(' ', Enumerable.Repeat("a", words))),
        ];
        foreach (var (name, rules) in Grammars)
        {
            var parser = Parsers.Load(Parsers.Build(Scratch.Write("Recursion.idlp", rules)));
            BenchmarkException.Unless(texts.All(text => parser.Parse(text).Count == 1), "A count is wrong.");
            double[] times = [.. texts.Select(text => Timing.Of(() => _ = parser.Parse(text).Count) / Words(text))];
            double[] bytes = [.. texts.Select(text => OnNewThread(() => _ = parser.Parse(text).Count) / Words(text))];
            yield return new(
                $"{name}, time a word at 1,000, 10,000 and 100,000 words",
                string.Join(", ", times.Select(Row.Time)),
                Ratio: Row.Times(times[^1] / times[0]),
                Target: "linear"
            );
            yield return new(
                "Its memory a word, chart included",
                string.Join(", ", bytes.Select(size => $"{size:N0} B")),
                Ratio: Row.Times(bytes[^1] / bytes[0]),
                Target: "linear"
            );
        }
    }

    private static double Words(string text) => text.Count(' ') + 1;

    /// <summary>A new thread has no chart to reuse.</summary>
    private static long OnNewThread(Action work)
    {
        long bytes = 0;
        var thread = new Thread(() => bytes = Timing.Allocated(work));
        thread.Start();
        thread.Join();
        return bytes;
    }
}
