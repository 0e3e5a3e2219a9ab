namespace Leftcorner.Benchmarks.Suites;

/// <summary>
/// A second small command grammar, with values, goals, ignored words and a list. Release 1 can build it too.
/// </summary>
internal static class RobotCommands
{
    private const string Grammar = """
        start order.
        ignore "please", "now".
        type order: (string Verb, string? What, int Amount).
        type direction, thing, things, noun: string.
        type distance, angle: int.

        order --> go, direction, (distance)        => { ("go", direction, distance ?? 1) }
                | "turn", direction, (angle)       => { ("turn", direction, angle ?? 90) }
                | take, things, (site)             => { ("take", things, 0) }
                | "drop", things, (site)           => { ("drop", things, 0) }
                | "where" << be(N) << thing(N)     => { ("find", thing, 0) }
                | "wait" << $integer << "seconds"  => { ("wait", null, integer) }
                | "stop"                           => { ("stop", null, 0) }.
        go << direction.  go << distance.  "turn" << direction.  "turn" << angle.  take << things.  "drop" << things.

        go --> "go" | "move" | "drive".
        take --> "take" | "pick up" | "fetch".
        be(sg) --> "is".
        be(pl) --> "are".
        direction --> "left" | "right" | "forward" | "back".
        +distance --> ("by"), $integer(D), <"metre" | "metres">, {D > 0, D =< 50}.
        +angle --> ("by"), $integer(A), "degrees", {A > 0, A =< 360}.
        +site --> <"at" | "from">, "the", spot.
        spot --> "dock" | "shelf" | "loading bay".

        +things --> thing(_) | thing(_), "and", things => { thing + ", " + things }.
        +thing(N) --> determiner(N), (colour), noun(N) => { noun }.
        determiner(_) --> "the".
        determiner(sg) --> "a" | "that".
        determiner(pl) --> "some" | "those".
        colour --> "red" | "green" | "blue".
        noun(sg) --> "box" | "crate" | "pallet".
        noun(pl) --> "boxes" | "crates" | "pallets".
        """;

    /// <summary>The grammar rejects only the last.</summary>
    private static readonly string[] Sentences =
    [
        "go forward 12 metres",
        "please drive by 3 metres back",
        "Turn left 45 degrees now",
        "pick up the red box from the shelf",
        "at the loading bay drop those crates",
        "fetch a green crate and some boxes and that pallet",
        "where are the blue pallets",
        "wait 30 seconds",
        "stop",
        "where is those boxes",
    ];

    public static int Count => Sentences.Length;

    /// <summary>Gives work that turns every sentence into its object.</summary>
    public static Action ToObjects(string assemblyPath)
    {
        var parser = (Parser<(string, string?, int)>)Parsers.Load(assemblyPath);
        bool[] accepted = Array.ConvertAll(Sentences, text => parser.TryParse(text, out _));
        BenchmarkException.Unless(
            accepted is [.. var others, false] && others.All(isAccepted => isAccepted),
            "The robot accepts the wrong sentences."
        );
        return () => Array.ForEach(Sentences, text => _ = parser.TryParse(text, out var _));
    }

    /// <summary>The same through <c>Parse</c>, whose result also has the tree.</summary>
    public static Action ToTrees(string assemblyPath)
    {
        var parser = Parsers.Load(assemblyPath);
        return () => Array.ForEach(Sentences, text => _ = parser.Parse(text).Best);
    }

    public static string Write() => Scratch.Write("Robot.idlp", Grammar);
}
