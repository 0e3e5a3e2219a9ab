using System.CommandLine;
using Leftcorner.Tool.Building;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that runs the grammar's parser.</summary>
internal abstract class ParserCommand : GrammarCommand
{
    private const int MostCategoriesNamed = 20;

    private readonly Option<string> start;
    private readonly Option<bool> tokens;
    private readonly Option<string[]> lists;
    private readonly Option<string> context;
    private readonly Option<string> textLength;
    private readonly Option<string> chartSize;
    private readonly Option<string> steps;
    private readonly Option<string> valueSize;
    private readonly Option<string> valueGrowth;

    protected ParserCommand(string name, string description)
        : base(name, description)
    {
        start = DeclareText("--start", "CATEGORY", "The category of a whole sentence, if not the grammar's start.");
        tokens = DeclareFlag("--tokens", "Splits at white space only, and passes nothing over.");
        lists = Declare(
            new Option<string[]>("--list")
            {
                HelpName = "NAME=FILE",
                Description = "Fills a word list from a file: a phrase a line, and after a tab its value.",
            }
        );
        context = DeclareText("--context", "JSON", "The object that the grammar's goals and builders receive.");
        textLength = DeclareText("--max-text-length", "N", "Sets the limit TextLength, the characters of a line.");
        chartSize = DeclareText("--max-chart-size", "N", "Sets the limit ChartSize, the entries of a chart.");
        steps = DeclareText("--max-steps", "N", "Sets the limit Steps, the work for a sentence.");
        valueSize = DeclareText("--max-value-size", "N", "Sets the limit ValueSize, the parts of a value.");
        valueGrowth = DeclareText(
            "--max-value-growth",
            "N",
            "Sets the limit ValueGrowth, the changes of a value without a word."
        );
    }

    protected ParseOptions ReadOptions(Arguments arguments)
    {
        var usual = ParseLimits.Default;
        var limits = new ParseLimits
        {
            TextLength = ReadInteger(arguments, textLength) ?? usual.TextLength,
            ChartSize = ReadInteger(arguments, chartSize) ?? usual.ChartSize,
            Steps = ReadNumber(arguments, steps, 1, long.MaxValue) ?? usual.Steps,
            ValueSize = ReadInteger(arguments, valueSize) ?? usual.ValueSize,
            ValueGrowth = ReadInteger(arguments, valueGrowth) ?? usual.ValueGrowth,
        };
        return new()
        {
            Start = arguments.GetValue(start),
            Pretokenized = arguments.GetValue(tokens),
            Limits = limits,
        };
    }

    /// <summary>
    /// Gives the parser with its word lists filled, or null if the grammar has an error, which is then reported.
    /// </summary>
    protected LoadedParser? Load(Arguments arguments, Sources sources, Host host)
    {
        if (LoadedParser.Load(sources, host) is not { } loaded)
        {
            return null;
        }

        if (arguments.GetValue(start) is { } category)
        {
            RequireCategory(loaded.Parser, category);
        }

        foreach (string assignment in arguments.GetValue(lists) ?? [])
        {
            WordListFile.Fill(loaded.Parser, assignment, sources);
        }

        return loaded with
        {
            Context = ContextReader.Read(loaded.Parser, arguments.GetValue(context)),
        };
    }

    private static void RequireCategory(Parser parser, string category)
    {
        var known = parser.CategoryNames;
        if (known.Contains(category))
        {
            return;
        }

        string names = string.Join(", ", known.Take(MostCategoriesNamed));
        if (known.Count > MostCategoriesNamed)
        {
            names += " and more";
        }

        throw new ToolException($"The grammar has no category '{category}'. It has {names}.");
    }
}
