using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// A line for each analysis, its brackets or its translation, with its violations after tabs. Where several analyses are asked for,
/// a blank line ends each sentence.
/// </summary>
internal sealed class LineFormat(int best) : ParseFormat
{
    private string Ending => best > 1 ? "\n" : "";

    public override void Write(Parsed parsed, Output output) =>
        Write(parsed, best == 0 ? [] : parsed.Trees.Select(tree => (tree.ToString(), tree)), output);

    public void Write(Parsed parsed, IEnumerable<(string Text, ParseTree Tree)> analyses, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            output.Line(remark);
        }

        foreach (var (text, tree) in analyses)
        {
            output.Write(text);
            foreach (var violation in tree.Violations)
            {
                output.Write("\t").Write(Terminal.Printable(violation.ToString()));
            }

            output.Line();
        }

        output.Write(Ending);
    }

    public override void Refuse(Line line, string message, Output output) =>
        Responder.WriteError(message, output).Write(Ending);
}
