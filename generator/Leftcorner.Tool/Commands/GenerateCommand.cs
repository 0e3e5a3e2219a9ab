using System.CommandLine;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class GenerateCommand : ParserCommand
{
    private const int UsualLimit = 20;

    private readonly Option<string> limit,
        seed;

    public GenerateCommand()
        : base("generate", "Prints distinct sentences of the grammar, shortest first.")
    {
        limit = Text("--limit", "N", $"Prints at most N sentences. The default is {UsualLimit}.");
        seed = Text("--seed", "S", "Prints sentences at random instead, the same for the same seed. They may repeat.");
    }

    public override Status Run(Arguments arguments, Host host)
    {
        var (options, most, dice) = (
            ReadOptions(arguments),
            Count(arguments, limit, least: 0) ?? UsualLimit,
            Count(arguments, seed, least: int.MinValue)
        );
        if (Load(arguments, ReadSources(arguments), host) is not { Parser: var parser })
        {
            return Status.Failure;
        }

        using var output = new Output();
        try
        {
            foreach (
                string sentence in (
                    dice is { } given ? parser.GenerateRandom(given, options) : parser.Generate(options)
                ).Take(most)
            )
            {
                output.Line(sentence.ReplaceLineEndings(" ")).MoveTo(host.Output);
            }
        }
        catch (Exception fault) when (fault is not IOException)
        {
            throw new ToolException(Responder.Describe(fault), Status.Failure);
        }

        return Status.Success;
    }
}
