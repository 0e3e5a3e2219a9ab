using System.Diagnostics;
using System.Globalization;

namespace Leftcorner.Samples.English;

/// <summary>Shows how the time for a list grows with its length.</summary>
internal static class CoordinationGrowth
{
    private static readonly int[] Lengths = [5, 10, 20, 30, 40, 50];
    private static readonly string[] Adjectives = ["old", "new", "large", "small", "empty", "local", "remote"];
    private static readonly string[] Nouns =
    [
        "file",
        "table",
        "disk",
        "queue",
        "page",
        "buffer",
        "record",
        "port",
        "module",
        "server",
        "client",
    ];
    private static readonly string[] Prepositions = ["of", "in", "for"];

    public static void Report(TreebankSample sample, TextWriter output)
    {
        // The small grammar keeps every way to bracket the list, so it shows the preferences' worst case.
        // The English guide sees at most 200 words at once, so its conjuncts go without the prepositional phrase.
        var lists = new CoordinationListParser();
        (string, bool, Func<List<Token>, ParseResult>)[] searches =
        [
            ("lists, exhaustive, adjective and phrase", true, words => lists.Parse(words)),
            ("English, guided, adjective", false, words => sample.Parse(words)),
        ];
        output.WriteLine(
            "| Grammar, search, modifiers | Conjuncts | Words | Found | Chart edges | ms | Exponent |\n| --- | --- | --- | --- | --- | --- | --- |"
        );
        foreach (var (name, withPhrases, parse) in searches)
        {
            (int Words, double Time)? before = null;
            foreach (int length in Lengths)
            {
                var words = List(length, withPhrases);
                var result = parse(words);
                int found = result
                    .Coordinations.Select(coordination => coordination.Conjuncts.Count)
                    .DefaultIfEmpty()
                    .Max();
                double time = LeastTime(() => parse(words).Coordinations);
                double? exponent = before is var (fewer, shorter)
                    ? Math.Log(time / shorter) / Math.Log((double)words.Count / fewer)
                    : null;
                output.WriteLine(
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"| {name} | {length} | {words.Count} | {found} | {result.Statistics.Edges:N0} | {time:0.0} | {exponent:0.0} |"
                    )
                );
                before = (words.Count, time);
            }
        }
    }

    private static List<Token> List(int conjuncts, bool withPhrases)
    {
        List<Token> words = [new("We", "PRON", "PRP"), new("check", "VERB", "VBP")];
        for (int i = 0; i < conjuncts; i++)
        {
            Token[] phrase =
            [
                new(Prepositions[i % Prepositions.Length], "ADP", "IN"),
                new(Nouns[((3 * i) + 5) % Nouns.Length] + "s", "NOUN", "NNS"),
            ];
            words.AddRange([
                new(Adjectives[i % Adjectives.Length], "ADJ", "JJ"),
                new(Nouns[i % Nouns.Length] + "s", "NOUN", "NNS"),
                .. withPhrases ? phrase : [],
                i == conjuncts - 1 ? new(".", "PUNCT", ".")
                : i == conjuncts - 2 ? new("and", "CCONJ", "CC")
                : new(",", "PUNCT", ","),
            ]);
        }

        return words;
    }

    /// <summary>In milliseconds, over at least two runs and a second.</summary>
    private static double LeastTime(Func<object> run)
    {
        double least = double.PositiveInfinity;
        var all = Stopwatch.StartNew();
        for (int runs = 0; runs < 2 || all.Elapsed.TotalSeconds < 1; runs++)
        {
            long start = Stopwatch.GetTimestamp();
            run();
            least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return least;
    }
}
