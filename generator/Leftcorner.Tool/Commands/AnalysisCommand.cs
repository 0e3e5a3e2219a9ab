using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that searches for each line's best analyses.</summary>
internal abstract class AnalysisCommand : SentenceCommand
{
    private const double HighestCost = 1000;

    private readonly Option<string> guide,
        model,
        beam,
        violationWeight,
        violationCost;
    private readonly Option<bool> exact;

    protected AnalysisCommand(string name, string description)
        : base(name, description)
    {
        guide = Text(
            "--guide",
            "FILE",
            "Reads a JSON line of arcs for each sentence: [[dependent, head, probability], …]."
        );
        model = Text(
            "--model",
            "FILE.lcm",
            "Takes arcs from a trained model, and tags too if the grammar asks for them."
        );
        exact = Flag("--exact", "Makes a guided parse prove that its analyses come cheapest first.");
        beam = Text("--beam", "COST", "Lets arcs that are this much dearer, in −log p, compete in a guided parse.");
        violationWeight = Text(
            "--violation-weight",
            "WEIGHT",
            "The weight of violations against arcs in robust parsing, from 0 to 1."
        );
        violationCost = Text(
            "--max-violation-cost",
            "COST",
            "The most that violations may cost before robust parsing gives fragments."
        );
    }

    protected sealed override string? NotesPath(Arguments arguments) => arguments.GetValue(guide);

    protected Option<bool> RobustFlag() =>
        Flag("--robust", "Gives a rejected sentence its nearest analysis, with the violations.");

    /// <summary>Reads the options of the search, and gives it for any version of the grammar.</summary>
    protected Func<LoadedParser, SentenceParser> ReadSearch(Arguments arguments, ParseOptions options)
    {
        var (guidePath, modelPath) = (arguments.GetValue(guide), arguments.GetValue(model));
        if (guidePath is not null && modelPath is not null)
        {
            throw new ToolException("--guide and --model both give arcs. Leave one out.");
        }

        options = options with
        {
            Exact = arguments.GetValue(exact),
            Beam = Real(beam, HighestCost) ?? options.Beam,
            ViolationWeight = Real(violationWeight, 1) ?? options.ViolationWeight,
            MaxViolationCost = Real(violationCost, HighestCost) ?? options.MaxViolationCost,
        };
        var trained = modelPath is null ? null : new TrainedGuide(modelPath);
        return loaded => new(loaded, options, guidePath, trained);

        // Reading a double compiles generic code, which a run without these options need not wait for.
        double? Real(Option<string> option, double highest) =>
            arguments.GetValue(option) is null ? null : Number(arguments, option, 0, highest);
    }
}
