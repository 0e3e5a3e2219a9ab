using System.CommandLine;
using Leftcorner.Tool.Building;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that runs the grammar's parser.</summary>
internal abstract class ParserCommand : GrammarCommand
{
    private readonly Option<string> start,
        textLength,
        chartSize,
        steps,
        valueSize,
        valueGrowth;
    private readonly Option<string[]> lists;
    private readonly Option<bool> tokens;

    protected ParserCommand(string name, string description)
        : base(name, description)
    {
        start = Text("--start", "CATEGORY", "The category of a whole sentence, if not the grammar's start.");
        tokens = Flag("--tokens", "Splits at white space only, and passes nothing over.");
        lists = Declare(
            new Option<string[]>("--list")
            {
                HelpName = "NAME=FILE",
                Description = "Fills a word list from a file: a phrase a line, and after a tab its value.",
            }
        );
        textLength = Text("--max-text-length", "N", "Sets the limit TextLength, the characters of a line.");
        chartSize = Text("--max-chart-size", "N", "Sets the limit ChartSize, the entries of a chart.");
        steps = Text("--max-steps", "N", "Sets the limit Steps, the work for a sentence.");
        valueSize = Text("--max-value-size", "N", "Sets the limit ValueSize, the parts of a value.");
        valueGrowth = Text(
            "--max-value-growth",
            "N",
            "Sets the limit ValueGrowth, the changes of a value without a word."
        );
    }

    protected ParseOptions ReadOptions(Arguments arguments) =>
        new()
        {
            Start = arguments.GetValue(start),
            Pretokenized = arguments.GetValue(tokens),
            Limits = new()
            {
                TextLength = Count(arguments, textLength) ?? ParseLimits.Default.TextLength,
                ChartSize = Count(arguments, chartSize) ?? ParseLimits.Default.ChartSize,
                Steps = Number(arguments, steps, 1, long.MaxValue) ?? ParseLimits.Default.Steps,
                ValueSize = Count(arguments, valueSize) ?? ParseLimits.Default.ValueSize,
                ValueGrowth = Count(arguments, valueGrowth) ?? ParseLimits.Default.ValueGrowth,
            },
        };

    /// <summary>Gives the parser with its word lists filled, or null if the grammar has an error, which is then reported.</summary>
    protected LoadedParser? Load(Arguments arguments, Sources sources, Host host)
    {
        if (LoadedParser.Load(sources, host) is not { } loaded)
        {
            return null;
        }

        if (
            arguments.GetValue(start) is { } category
            && loaded.Parser.CategoryNames is var known
            && !known.Contains(category)
        )
        {
            throw new ToolException(
                $"The grammar has no category '{category}'. It has {string.Join(", ", known.Take(20))}{(known.Count > 20 ? " and more" : "")}."
            );
        }

        foreach (string list in arguments.GetValue(lists) ?? [])
        {
            WordLists.Fill(loaded.Parser, list, sources);
        }

        return loaded;
    }
}
