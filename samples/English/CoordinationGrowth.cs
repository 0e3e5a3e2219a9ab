using System.Diagnostics;
using System.Globalization;

namespace Leftcorner.Samples.English;

/// <summary>Shows how the time for a list grows with its length. Each conjunct has an adjective before its noun and a prepositional phrase after it.</summary>
internal static class CoordinationGrowth
{
    private static readonly int[] Lengths = [5, 10, 20, 30, 40, 50];
    private static readonly string[] Adjectives = ["old", "new", "large", "small", "empty", "local", "remote"];
    private static readonly string[] Nouns = ["file", "table", "disk", "queue", "page", "buffer", "record", "port", "module", "server", "client"];
    private static readonly string[] Prepositions = ["of", "in", "for"];

    public static void Report(TreebankSample sample, TextWriter output)
    {
        // The small grammar keeps every way to bracket the list, so it shows the preferences' worst case.
        var lists = new CoordinationListParser();
        (string, Func<List<Token>, ParseResult>)[] searches = [("lists, exhaustive", words => lists.Parse(words)), ("English, guided", words => sample.Parse(words))];
        output.WriteLine("| Grammar and search | Conjuncts | Words | Found | Chart edges | ms | Exponent |\n| --- | --- | --- | --- | --- | --- | --- |");
        foreach (var (name, parse) in searches)
        {
            (int Words, double Time)? before = null;
            foreach (int length in Lengths)
            {
                var words = List(length);
                var result = parse(words);
                int found = result.Coordinations.Select(coordination => coordination.Conjuncts.Count).DefaultIfEmpty().Max();
                double time = LeastTime(() => parse(words).Coordinations);
                double? exponent = before is var (fewer, shorter) ? Math.Log(time / shorter) / Math.Log((double)words.Count / fewer) : null;
                output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"| {name} | {length} | {words.Count} | {found} | {result.Statistics.Edges:N0} | {time:0.0} | {exponent:0.0} |"));
                before = (words.Count, time);
            }
        }
    }

    private static List<Token> List(int conjuncts)
    {
        List<Token> words = [new("We", "PRON", "PRP"), new("check", "VERB", "VBP")];
        for (int i = 0; i < conjuncts; i++)
        {
            words.AddRange(
            [
                new(Adjectives[i % Adjectives.Length], "ADJ", "JJ"),
                new(Nouns[i % Nouns.Length] + "s", "NOUN", "NNS"),
                new(Prepositions[i % Prepositions.Length], "ADP", "IN"),
                new(Nouns[((3 * i) + 5) % Nouns.Length] + "s", "NOUN", "NNS"),
                i == conjuncts - 1 ? new(".", "PUNCT", ".") : i == conjuncts - 2 ? new("and", "CCONJ", "CC") : new(",", "PUNCT", ","),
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
