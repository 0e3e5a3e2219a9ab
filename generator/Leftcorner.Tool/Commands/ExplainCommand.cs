using System.CommandLine;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Commands;

internal sealed class ExplainCommand : AnalysisCommand
{
    private readonly Option<string> format;

    public ExplainCommand()
        : base("explain", "Says why each line of standard input is not a sentence, with the grammar's file and line.")
    {
        format = DeclareChoice("--format", ["text", "json"], "The default is text.");
    }

    protected override ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        var search = ReadSearch(arguments, options);
        bool asJson = arguments.GetValue(format) == "json";
        ExplanationFormat chosen = asJson ? new JsonExplanationFormat() : new TextExplanationFormat(host);
        return loaded => new ExplanationResponder(new SentenceParser(loaded, search), chosen);
    }
}
