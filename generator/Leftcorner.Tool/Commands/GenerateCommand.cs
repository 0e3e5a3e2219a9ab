using System.CommandLine;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class GenerateCommand : ParserCommand
{
    private const int UsualLimit = 20;

    private readonly Option<string> limit;
    private readonly Option<string> seed;

    public GenerateCommand()
        : base("generate", "Prints distinct sentences of the grammar, shortest first.")
    {
        limit = DeclareText("--limit", "N", $"Prints at most N sentences. The default is {UsualLimit}.");
        seed = DeclareText(
            "--seed",
            "S",
            "Prints sentences at random instead, the same for the same seed. They may repeat."
        );
    }

    public override Status Run(Arguments arguments, Host host)
    {
        var options = ReadOptions(arguments);
        int mostSentences = ReadInteger(arguments, limit, least: 0) ?? UsualLimit;
        int? randomSeed = ReadInteger(arguments, seed, least: int.MinValue);
        var sources = ReadSources(arguments);
        if (Load(arguments, sources, host) is not { } loaded)
        {
            return Status.Failure;
        }

        using var output = new Output();
        try
        {
            var sentences = randomSeed is null
                ? loaded.Parser.Generate(loaded.WithContext(options))
                : loaded.Parser.GenerateRandom(randomSeed.Value, loaded.WithContext(options));
            foreach (string sentence in sentences.Take(mostSentences))
            {
                output.WriteLine(sentence.ReplaceLineEndings(" "));
                output.MoveTo(host.Output);
            }
        }
        catch (Exception fault) when (fault is not IOException)
        {
            throw new ToolException(Faults.Describe(fault), Status.Failure);
        }

        return Status.Success;
    }
}
