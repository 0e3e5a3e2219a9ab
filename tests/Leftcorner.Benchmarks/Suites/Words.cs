namespace Leftcorner.Benchmarks.Suites;

/// <summary>What loose matching and joined words cost, and that a long word list adds little to either.</summary>
internal static class Words
{
    private const int LongList = 100_000;
    private const int ShortList = 10;
    private const string Plain = """list $name. +s(N, H) --> "start", $name(N), "at", $integer(H), "pm".""";
    private const string Joined = """list $name. +s(N) --> "valot", $name(N) & <"ssä" | "stä">.""";

    public static IEnumerable<Row> Run()
    {
        var plain = WithNames("Plain.idlp", Plain, LongList);
        var joined = WithNames("Joined.idlp", Joined, LongList);
        var joinedFew = WithNames("Joined.idlp", Joined, ShortList);
        double[] times = Timing.InTurns(
            1,
            () => Time(plain, $"start {NameOf(7).Replace('-', ' ')} at 7pm"),
            () => Time(plain, $"start {NameOf(7)} at 7 pm"),
            () => Time(joined, $"valot {NameOf(7)}ssä"),
            () => Time(joinedFew, $"valot {NameOf(7)}ssä")
        );
        yield return Row.Longer(
            "A command that matches only loosely, 100,000 names",
            times[0],
            "written exactly",
            times[1]
        );
        yield return Row.Longer("A name joined to an ending, 100,000 names", times[2], "10 names", times[3]);
    }

    public static string NameOf(int number) =>
        "pikku-huone" + string.Concat($"{number:D5}".Select(digit => (char)(digit - '0' + 'a')));

    private static Parser WithNames(string file, string grammar, int count)
    {
        var parser = Parsers.Load(Parsers.Build(Scratch.Write(file, grammar)));
        var names = (WordList<string>)parser.GetType().GetProperty("NameList")!.GetValue(parser)!;
        for (int number = 0; number < count; number++)
        {
            names.Add(NameOf(number), NameOf(number));
        }

        return parser;
    }

    private static double Time(Parser parser, string text)
    {
        BenchmarkException.Unless(parser.Parse(text).Count == 1, $"\"{text}\" does not have one analysis.");
        return Timing.Of(() => _ = parser.Parse(text).Best);
    }
}
