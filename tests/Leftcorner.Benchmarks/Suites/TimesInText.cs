using System.Text.Json.Nodes;
using Entities;
using Leftcorner.Benchmarks.Peers;
using Leftcorner.Times;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>From a sentence to the readings of its times, as the Entities sample does it.</summary>
internal static class TimesInText
{
    private static readonly TimeContext Now = new(new(2020, 6, 10, 9, 0, 0, TimeSpan.Zero), TimeZoneInfo.Utc);

    public static IEnumerable<Row> Run()
    {
        var regex = new HomeRegex(new Home.House());
        var (spoken, written) = (Sentences("spoken"), Sentences("written"));
        double[] times = Timing.InTurns(
            5,
            () => HomeCommands.Time(regex.Parse),
            () => Time(spoken),
            () => Time(written)
        );
        const string Peer = "Home's `Regex`";
        yield return Row.Longer("Finding the times in a spoken request", times[1], Peer, times[0], "30× at most");
        yield return Row.Longer("In a written sentence that is about a time", times[2], Peer, times[0], "30× at most");

        foreach (
            var (title, mode) in new[] { ("JIT", App.Jit), ("ReadyToRun", App.ReadyToRun), ("NativeAOT", App.Native) }
        )
        {
            var find = new Command(App.Times().Publish(mode), "wake me at half past seven tomorrow");
            BenchmarkException.Unless(find.Read() == "2", "The first time has the wrong readings.");
            yield return Projects.BesideEmpty($"The first time in a new process, {title}", find, mode, "2.5×");
        }
    }

    private static string[] Sentences(string file) =>
        [
            .. from line in File.ReadLines(Repository.PathOf($"../shared/data/entities/{file}.jsonl"))
            let query = JsonNode.Parse(line)!
            where (string?)query["kind"] == "time" && (string?)query["language"] == "en"
            select (string)query["text"]!,
        ];

    private static double Time(string[] sentences) =>
        Timing.Of(() =>
        {
            foreach (string text in sentences)
            {
                EntityFinder.Find(text, "en", EntityKind.Time, Now);
            }
        }) / sentences.Length;
}
