using Home;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>What finding, a call's own list, a repair and ranked completion cost, each beside plainer work.</summary>
internal static class Applications
{
    private const string Command = "dim the lamp to 40 percent";
    private const string Paragraph = $"We came home late, and the hall was dark. Could you {Command} for us? Thanks. ";
    private const int ShortText = 100;
    private const int LongText = 10_000;
    private const int Names = 5_000;

    public static IEnumerable<Row> Run()
    {
        var home = new Assistant(new House()).English;
        double[] finding = Timing.InTurns(1, () => TimeToFind(home, LongText), () => TimeToFind(home, ShortText));
        yield return Row.Longer(
            "`Find` in 950 KB of text, for each 95 characters",
            finding[0],
            "in 9.5 KB",
            finding[1],
            "linear"
        );

        var reading = new Device("reading lamp", "", Ability.Dim);
        double[] listing = Timing.InTurns(
            1,
            () => Timing.Of(() => Parse(home, "dim the reading lamp to 40 percent", WithList(home, reading))),
            () => Timing.Of(() => Parse(home, Command, ParseOptions.Default))
        );
        yield return Row.Longer(
            "A Home command, with a list of one entry made for the call",
            listing[0],
            "with none",
            listing[1]
        );

        foreach (int number in Enumerable.Range(0, Names))
        {
            string name = $"{Words.NameOf(number)} lamp";
            home.DeviceList.Add(name, reading with { Name = name });
        }

        var robust = new ParseOptions { Robust = true };
        string clean = $"dim the {Words.NameOf(1234)} lamp to 40 percent";
        double[] times = Timing.InTurns(
            1,
            () => Timing.Of(() => Parse(home, clean.Replace("lamp", "lmap", StringComparison.Ordinal), robust)),
            () => Timing.Of(() => Parse(home, clean, robust)),
            () => Timing.Of(() => _ = home.Complete("dim the la").Items),
            () => Timing.Of(() => _ = home.Complete("dim the la").Next)
        );
        yield return Row.Longer("A slip in one of 5,000 names", times[0], "no slip", times[1]);
        yield return Row.Longer("Ranked completion among 5,000 names", times[2], "unranked", times[3]);
    }

    private static double TimeToFind(HomeParser home, int paragraphs)
    {
        string text = string.Concat(Enumerable.Repeat(Paragraph, paragraphs));
        int Count() => home.Find(text).Count(match => match.Value is [Dim { Percent: 40 }]);
        BenchmarkException.Unless(Count() == paragraphs, "Find misses a command.");
        return Timing.Of(() => Count()) / paragraphs;
    }

    private static ParseOptions WithList(HomeParser home, Device device)
    {
        var own = home.DeviceList.CreateEmpty();
        own.Add(device.Name, device);
        return new() { Lists = [own] };
    }

    private static void Parse(HomeParser home, string text, ParseOptions options) =>
        BenchmarkException.Unless(home.TryParse(text, options, out _), "A command has no object.");
}
