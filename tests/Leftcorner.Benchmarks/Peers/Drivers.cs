using System.Globalization;

namespace Leftcorner.Benchmarks.Peers;

/// <summary>
/// The drivers of ../shared/peers. Each gives the CPU seconds of parsing alone, without loading the grammar or
/// counting.
/// </summary>
internal static class Drivers
{
    public static double Marpa(Corpus corpus) => Enumerable.Range(0, 3).Min(_ => Run("perl", "marpa_thin.pl", corpus));

    public static double Nltk(Corpus corpus) => Run("/usr/bin/python3", "nltk_lc.py", corpus);

    private static double Run(string interpreter, string driver, Corpus corpus)
    {
        var fields = new Command(
            interpreter,
            Corpus.SharedPath("peers/" + driver),
            corpus.GrammarPath,
            corpus.SentencesPath
        )
            .Read()
            .Split(' ')
            .Select(field => field.Split('='))
            .ToDictionary(field => field[0], field => field[1]);
        BenchmarkException.Unless(
            fields["accept_mismatches"] == "0"
                && fields["sentences"] == $"{corpus.Sentences.Length}/{corpus.Sentences.Length}",
            $"{driver} did not parse the same sentences."
        );
        return double.Parse(fields["parse_seconds"], CultureInfo.InvariantCulture);
    }
}
