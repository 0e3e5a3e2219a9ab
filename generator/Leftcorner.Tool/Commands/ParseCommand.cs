using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

internal sealed class ParseCommand : SentenceCommand
{
    private readonly Option<string> format, best, guide, model, beam, violationWeight, violationCost;
    private readonly Option<bool> exact, robust;

    public ParseCommand()
        : base("parse", "Prints the best tree of each line of standard input.")
    {
        format = Formats("The default is a drawn tree in a terminal, and brackets elsewhere.", "tree", "brackets", "text", "json", "conllu", "dot", "svg", "html");
        best = Text("--best", "K", "Prints up to K analyses. With 0, prints the count alone.");
        guide = Text("--guide", "FILE", "Reads a JSON line of arcs for each sentence: [[dependent, head, probability], …].");
        model = Text("--model", "FILE.lcm", "Takes arcs from a trained model, and tags too if the grammar asks for them.");
        exact = Flag("--exact", "Makes a guided parse prove that its analyses come cheapest first.");
        beam = Text("--beam", "COST", "Lets arcs that are this much dearer, in −log p, compete in a guided parse.");
        robust = Flag("--robust", "Gives a rejected sentence its nearest analysis, with the violations.");
        violationWeight = Text("--violation-weight", "α", "The weight of violations against arcs, from 0 to 1.");
        violationCost = Text("--max-violation-cost", "COST", "The most that violations may cost before robust parsing gives fragments.");
    }

    protected override string? NotesPath(Arguments arguments) => arguments.GetValue(guide);

    protected override Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        var (guidePath, modelPath) = (arguments.GetValue(guide), arguments.GetValue(model));
        if (guidePath is not null && modelPath is not null)
        {
            throw new ToolException("--guide and --model both give arcs. Leave one out.");
        }

        options = options with
        {
            Exact = arguments.GetValue(exact),
            Beam = Real(beam, 1000) ?? options.Beam,
            Robust = arguments.GetValue(robust),
            ViolationWeight = Real(violationWeight, 1) ?? options.ViolationWeight,
            MaxViolationCost = Real(violationCost, 1000) ?? options.MaxViolationCost,
        };
        var trained = modelPath is null ? null : new TrainedGuide(modelPath);
        var chosen = ParseFormat.Named(arguments.GetValue(format) ?? (host.OutputIsTerminal ? "tree" : "brackets"), host);
        int most = Count(arguments, best, least: 0) ?? chosen.UsualBest;
        return parser => new ParseResponder(new(parser, options, most) { GuidePath = guidePath, Model = trained }, chosen);

        double? Real(Option<string> option, double highest) => Number(arguments, option, 0, highest);
    }
}
