using System.CommandLine;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Commands;

internal sealed class ParseCommand : AnalysisCommand
{
    private readonly Option<string> format;
    private readonly Option<string> best;
    private readonly Option<bool> robust;

    public ParseCommand()
        : base("parse", "Prints the best tree of each line of standard input.")
    {
        format = DeclareChoice(
            "--format",
            ["tree", "brackets", "text", "json", "conllu", "dot", "svg", "html"],
            "The default is a drawn tree in a terminal, and brackets elsewhere."
        );
        best = DeclareText("--best", "K", "Prints up to K analyses. With 0, prints the count alone.");
        robust = DeclareRobust();
    }

    protected override ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        string usualFormat = host.OutputIsTerminal ? "tree" : "brackets";
        string formatName = arguments.GetValue(format) ?? usualFormat;
        int usualTrees = formatName == "html" ? HtmlFormat.UsualTrees : 1;
        int mostTrees = ReadInteger(arguments, best, least: 0) ?? usualTrees;
        var search = ReadSearch(arguments, options with { Robust = arguments.GetValue(robust) });
        var chosen = CreateFormat(formatName, mostTrees, host);
        return loaded => new ParseResponder(new SentenceParser(loaded, search), mostTrees, chosen);
    }

    private static ParseFormat CreateFormat(string name, int mostTrees, Host host) =>
        name switch
        {
            "json" => new JsonFormat(),
            "conllu" => new ConlluFormat(),
            "tree" => new TreeFormat(host),
            "dot" => new DotFormat(),
            "svg" => new SvgFormat(),
            "html" => new HtmlFormat(),
            _ => new LineFormat(mostTrees),
        };
}
