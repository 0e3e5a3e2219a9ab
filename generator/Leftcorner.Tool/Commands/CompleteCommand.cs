using System.CommandLine;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Commands;

internal sealed class CompleteCommand : SentenceCommand
{
    private readonly Option<string> format;

    public CompleteCommand()
        : base("complete", "Prints the words that can follow each line of standard input.")
    {
        format = DeclareChoice(
            "--format",
            ["text", "json"],
            "The default is words between tabs, with <end> where the line is a sentence already."
        );
    }

    protected override ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        bool asJson = arguments.GetValue(format) == "json";
        return loaded => new CompletionResponder(loaded.Parser, loaded.WithContext(options), asJson);
    }
}
