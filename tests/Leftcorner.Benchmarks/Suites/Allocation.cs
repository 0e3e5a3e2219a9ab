namespace Leftcorner.Benchmarks.Suites;

/// <summary>What a warm parse allocates, beside what its results hold on to.</summary>
internal static class Allocation
{
    public static IEnumerable<Row> Run()
    {
        var options = new ParseOptions { Pretokenized = true };
        foreach (
            var (title, corpus) in new[] { ("ATIS", Corpus.Shared("atis")), ("Alvey", Corpus.Shared("alvey", "fcfg")) }
        )
        {
            var parser = Parsers.Load(Parsers.Build(corpus.GrammarPath));
            var results = new ParseResult[corpus.Sentences.Length];
            corpus.CountAll(parser);
            Action recognize = () => corpus.RecognizeAll(parser),
                parse = () =>
                {
                    for (int i = 0; i < results.Length; i++)
                    {
                        results[i] = parser.Parse(corpus.Sentences[i].Text, options);
                    }
                };

            yield return new($"{title}, allocated by `Recognize`", $"{Timing.Allocated(recognize)} B", Target: "none");
            long allocated = Timing.Allocated(parse),
                held = GC.GetTotalMemory(forceFullCollection: true);
            Array.Clear(results);
            held -= GC.GetTotalMemory(forceFullCollection: true);
            yield return new(
                $"{title}, allocated by `Parse`",
                $"{allocated / results.Length:N0} B a sentence",
                $"its result holds {held / results.Length:N0} B",
                Row.Times((double)allocated / held),
                "only the result"
            );
        }
    }
}
