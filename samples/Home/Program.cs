using System.Text;

namespace Home;

public static class Program
{
    private static readonly string[] Tour =
    [
        "in the kitchen dim the lamp to 40 percent",
        "40パーセントに台所のランプをして",
        "Please play Stand By Me by Owls in the living room.",
        "turn off the lamp and the fan in the kitchen and lock the door",
        "set a timer for an hour and a half",
        "is the lamp in the kitchen on?",
        "are the ...",
        "lock the fan",
        "open the blinsd",
    ];

    /// <summary>
    /// Answers the sentence in the arguments, or with <c>-</c> each line of standard input. With none it gives a tour.
    /// </summary>
    public static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        var assistant = new Assistant(new House());
        if (args is ["--lines"])
        {
            return LineFilter.Run(assistant);
        }

        bool understood = true;
        foreach (
            string sentence in args switch
            {
                [] => Tour,
                ["-"] => Lines(),
                _ => [string.Join(' ', args)],
            }
        )
        {
            var answer = assistant.Answer(sentence);
            Console.WriteLine(string.Join("\n  ", answer.Lines.Prepend($"> {sentence}")));
            understood &= answer.Understood;
        }

        if (args.Length == 0)
        {
            Console.WriteLine(
                string.Join(
                    "\n  ",
                    assistant
                        .English.GenerateRandom(seed: 1)
                        .Where(sentence => sentence.Length < 30)
                        .Take(4)
                        .Prepend("\nGive a sentence as the argument, or - to type several. The grammar suggests:")
                )
            );
        }

        return understood || args.Length == 0 ? 0 : 1;
    }

    private static IEnumerable<string> Lines()
    {
        while (Console.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}
