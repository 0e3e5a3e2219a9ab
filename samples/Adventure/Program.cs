namespace Adventure;

public static class Program
{
    public static IReadOnlyList<string> Walkthrough { get; } =
    [
        "read the note",
        "take all but the lamp and the key",
        "drop the note and go down",
        "take the lmap, then go down",
        "take ...",
        "take the torch and examine it",
        "the brass one",
        "drop it. take the old torch. go up",
        "take the key and put it in the box",
        "north, then take the matches and go up",
        "take the key and go up",
        "light the torch and put it in the beacon",
    ];

    /// <summary>Plays the walkthrough, or with <c>-</c> each line of standard input.</summary>
    public static int Main(string[] args)
    {
        if (args is not ([] or ["-"]))
        {
            Console.Error.WriteLine("Give no argument to watch a walkthrough, or - to play.");
            return 2;
        }

        var input = args is [] ? new StringReader(string.Join('\n', Walkthrough)) : Console.In;
        Play(input, Console.Out, echo: args is [] || Console.IsInputRedirected);
        return 0;
    }

    /// <summary>Plays until the game is won or the input ends. Lines that no terminal shows need an echo.</summary>
    public static void Play(TextReader input, TextWriter output, bool echo)
    {
        var game = new Game(output);
        game.Begin();
        while (!game.IsWon)
        {
            output.Write("\n> ");
            if (input.ReadLine() is not { } line)
            {
                output.WriteLine();
                return;
            }

            if (echo)
            {
                output.WriteLine(line);
            }

            game.Hear(line);
        }
    }
}
