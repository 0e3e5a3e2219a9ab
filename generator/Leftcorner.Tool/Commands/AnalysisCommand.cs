using System.CommandLine;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that searches for each line's best analyses.</summary>
internal abstract class AnalysisCommand : SentenceCommand
{
    private const double HighestCost = 1000;
    private const double HighestWeight = 1;

    private readonly Option<string> guide;
    private readonly Option<string> model;
    private readonly Option<bool> exact;
    private readonly Option<string> beam;
    private readonly Option<string> violationWeight;
    private readonly Option<string> violationCost;

    protected AnalysisCommand(string name, string description)
        : base(name, description)
    {
        guide = DeclareText(
            "--guide",
            "FILE",
            "Reads a JSON line of arcs for each sentence: [[dependent, head, probability], …]."
        );
        model = DeclareText(
            "--model",
            "FILE.lcm",
            "Takes arcs from a trained model, and tags too if the grammar asks for them."
        );
        exact = DeclareFlag("--exact", "Makes a guided parse prove that its analyses come cheapest first.");
        beam = DeclareText(
            "--beam",
            "COST",
            "Lets arcs that are this much dearer, in −log p, compete in a guided parse."
        );
        violationWeight = DeclareText(
            "--violation-weight",
            "WEIGHT",
            "The weight of violations against arcs in robust parsing, from 0 to 1."
        );
        violationCost = DeclareText(
            "--max-violation-cost",
            "COST",
            "The most that violations may cost before robust parsing gives fragments."
        );
    }

    protected sealed override string? ReadGuidePath(Arguments arguments) => arguments.GetValue(guide);

    protected Option<bool> DeclareRobust() =>
        DeclareFlag("--robust", "Gives a rejected sentence its nearest analysis, with the violations.");

    /// <summary>Adds the options of the search to those of the parser, and loads the model if there is one.</summary>
    protected Search ReadSearch(Arguments arguments, ParseOptions options)
    {
        string? guidePath = arguments.GetValue(guide);
        string? modelPath = arguments.GetValue(model);
        if (guidePath is not null && modelPath is not null)
        {
            throw new ToolException("--guide and --model both give arcs. Leave one out.");
        }

        var tuned = options with
        {
            Exact = arguments.GetValue(exact),
            Beam = ReadReal(arguments, beam, HighestCost) ?? options.Beam,
            ViolationWeight = ReadReal(arguments, violationWeight, HighestWeight) ?? options.ViolationWeight,
            MaxViolationCost = ReadReal(arguments, violationCost, HighestCost) ?? options.MaxViolationCost,
        };
        var trained = modelPath is null ? null : new TrainedGuide(modelPath);
        return new(tuned, guidePath, trained);
    }

    private static double? ReadReal(Arguments arguments, Option<string> option, double highest)
    {
        // Reading a double compiles generic code, which a run without these options need not wait for.
        if (arguments.GetValue(option) is null)
        {
            return null;
        }

        return ReadNumber(arguments, option, 0, highest);
    }
}
