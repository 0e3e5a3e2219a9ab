using System.Diagnostics;
using System.Globalization;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>
/// Measurements that need a new process: its peak memory, or its speed under other settings of the runtime.
/// </summary>
internal static class Child
{
    public const string Flag = "--child";

    /// <summary>
    /// The peak resident bytes of a process that finds the best tree, or the count, of each sentence.
    /// </summary>
    public static long Peak(string assembly, Corpus corpus, bool best) =>
        (long)Ask(best ? "peak-best" : "peak-count", assembly, corpus, []);

    public static double Time(string assembly, Corpus corpus, Dictionary<string, string> variables) =>
        Ask("time", assembly, corpus, variables);

    public static int Serve(string[] request)
    {
        var (parser, corpus) = (Parsers.Load(request[1]), new Corpus("", request[2]));
        switch (request[0])
        {
            case "time":
                Console.WriteLine(corpus.Time(parser));
                Scratch.Delete();
                return 0;
            case "peak-best":
                Array.ForEach(corpus.Sentences, sentence => _ = parser.Parse(sentence.Text).Best);
                break;
            default:
                corpus.CountAll(parser);
                break;
        }

        Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64);
        return 0;
    }

    private static double Ask(string what, string assembly, Corpus corpus, Dictionary<string, string> variables) =>
        double.Parse(
            new Command("dotnet", typeof(Child).Assembly.Location, Flag, what, assembly, corpus.SentencesPath)
            {
                Variables = variables,
            }.Read(),
            CultureInfo.InvariantCulture
        );
}
