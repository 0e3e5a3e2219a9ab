using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A line for each analysis, with its violations after tabs. Where several analyses are asked for, a blank line ends each sentence.</summary>
internal sealed class BracketFormat : ParseFormat
{
    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Error is { } error)
        {
            Refuse(parsed.Line, error.Message, output);
        }
        else if (parsed.Best == 0)
        {
            output.Line(parsed.Count);
        }

        foreach (var tree in parsed.Trees)
        {
            output.Write(tree.ToString());
            foreach (var violation in tree.Violations)
            {
                output.Write("\t").Write(Terminal.Printable(violation.ToString()));
            }

            output.Line();
        }

        output.Write(parsed.Best > 1 ? "\n" : "");
    }
}
