using Home;
using Leftcorner.Benchmarks.Peers;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>
/// From a command to its C# object. The sample's whole grammar runs, and the peers know only the commands that are
/// timed.
/// </summary>
internal static class HomeCommands
{
    /// <summary>The grammar rejects only the last.</summary>
    public static readonly string[] Sentences =
    [
        "in the kitchen dim the lamp to 40 percent",
        "dim to 5 % the lights in the hall",
        "turn on the fan",
        "Switch the coffee maker off in the kitchen",
        "turn in the bedroom the lamp on",
        "make the lamp in the living room blue",
        "open the blinds",
        "in the hall lock the door",
        "unlock door",
        "dim the door to 3 percent",
    ];

    public static IEnumerable<Row> Run()
    {
        var house = new House();
        var (home, regex, parlot) = (new Assistant(house).English, new HomeRegex(house), new HomeParlot(house));
        Home.Command? Parse(string text) => home.TryParse(text, out var commands) ? commands[0] : null;
        foreach (string text in Sentences)
        {
            BenchmarkException.Unless(
                Parse(text) == regex.Parse(text) && Parse(text) == parlot.Parse(text),
                $"The parsers disagree on \"{text}\"."
            );
        }

        double[] times = Timing.InTurns(
            5,
            () => Time(Parse),
            () => Time(regex.Parse),
            () => Time(parlot.Parse),
            () => Time(text => home.Recognize(text))
        );
        yield return Row.Longer(
            "A Home command, text to object",
            times[0],
            "generated `Regex`",
            times[1],
            "1× at most"
        );
        yield return Row.Longer("The same", times[0], "Parlot", times[2], "2× at most");
        yield return Row.Longer("The same, `Recognize`", times[3], "generated `Regex`", times[1]);
        yield return Allocated(home);
    }

    /// <summary>
    /// Beside it is what the same objects take when the program makes them itself, by the expression in the builder.
    /// </summary>
    private static Row Allocated(HomeParser home)
    {
        const string Sentence = "heat the living room to 20 degrees";
        BenchmarkException.Unless(home.TryParse(Sentence, out var commands), "The command is rejected.");
        var heat = (Heat)commands![0];
        Action parse = () => _ = home.TryParse(Sentence, out commands);
        Action make = () => commands = new Home.Command[] { new Heat(heat.Room, heat.Degrees) };
        Timing.Warm(parse + make);
        return new(
            "Allocated by `TryParse` for a Home command",
            $"{Timing.Allocated(parse)} B",
            $"its objects {Timing.Allocated(make)} B",
            Target: "only the objects"
        );
    }

    /// <summary>The seconds for one of the <see cref="Sentences"/>.</summary>
    public static double Time<T>(Func<string, T> parse) =>
        Timing.Of(() =>
        {
            foreach (string text in Sentences)
            {
                parse(text);
            }
        }) / Sentences.Length;
}
