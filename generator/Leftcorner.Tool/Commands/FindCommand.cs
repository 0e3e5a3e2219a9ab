using System.CommandLine;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Commands;

internal sealed class FindCommand : SentenceCommand
{
    private readonly Option<string> format;
    private readonly Option<string> lookahead;

    public FindCommand()
        : base("find", "Prints the sentences inside each line of standard input.")
    {
        format = DeclareChoice("--format", ["text", "json"], "The default is the sentences between tabs.");
        lookahead = DeclareText(
            "--max-lookahead",
            "N",
            "Sets the limit Lookahead, the characters read in the hope of a sentence's end."
        );
    }

    protected override ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        bool asJson = arguments.GetValue(format) == "json";
        var limits = options.Limits with { Lookahead = ReadInteger(arguments, lookahead) ?? options.Limits.Lookahead };
        return loaded => new FindResponder(loaded, options with { Limits = limits }, asJson);
    }
}
