using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

internal sealed class ParseCommand : AnalysisCommand
{
    private readonly Option<string> format,
        best;
    private readonly Option<bool> robust;

    public ParseCommand()
        : base("parse", "Prints the best tree of each line of standard input.")
    {
        format = Formats(
            "The default is a drawn tree in a terminal, and brackets elsewhere.",
            "tree",
            "brackets",
            "text",
            "json",
            "conllu",
            "dot",
            "svg",
            "html"
        );
        best = Text("--best", "K", "Prints up to K analyses. With 0, prints the count alone.");
        robust = RobustFlag();
    }

    protected override Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        string name = arguments.GetValue(format) ?? (host.OutputIsTerminal ? "tree" : "brackets");
        int most = Count(arguments, best, least: 0) ?? (name == "html" ? HtmlFormat.UsualBest : 1);
        var (search, chosen) = (
            ReadSearch(arguments, options with { Robust = arguments.GetValue(robust) }),
            ParseFormat.Named(name, most, host)
        );
        return loaded => new Printer(search(loaded), most, chosen);
    }

    private sealed class Printer(SentenceParser parser, int best, ParseFormat format) : Responder
    {
        public override void Begin(Output output) => format.Begin(output);

        public override void End(Output output) => format.End(output);

        public override bool Answer(Line line, Output output)
        {
            var parsed = parser.Parse(line, best);
            format.Write(parsed, output);
            return parsed.Result.Success;
        }

        public override void Refuse(Line line, string message, Output output) => format.Refuse(line, message, output);
    }
}
