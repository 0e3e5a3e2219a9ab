using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>Trees drawn for a person at a terminal. A blank line ends each.</summary>
internal sealed class TreeFormat(Host host) : ParseFormat
{
    /// <summary>Shows the line with a span marked, unless it would wrap.</summary>
    public static void Point(Parsed parsed, (int Start, int End) span, int width, Output output)
    {
        if (parsed.Line.Text.Length > 0 && parsed.Line.Text.Length <= width)
        {
            output
                .Write("  ")
                .Line(Terminal.Printable(parsed.Line.Text))
                .Write("  ")
                .Line(TextDrawing.Underline(parsed.Line.Text, span.Start, span.End));
        }
    }

    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            output.Line(remark);
            if (parsed.ErrorSpan is { } span)
            {
                Point(parsed, span, host.Width, output);
            }

            output.Line();
        }

        foreach (var (index, tree) in parsed.Trees.Index())
        {
            IEnumerable<string> caption =
                parsed.Count is not (null or "0" or "1") || tree.Cost != 0 ? [parsed.Caption(index, tree)] : [];
            foreach (
                string line in caption
                    .Concat(TextDrawing.Lines(tree, host.Width))
                    .Concat(tree.Violations.Select(violation => Terminal.Printable(violation.ToString())))
            )
            {
                output.Line(line);
            }

            output.Line();
        }
    }

    public override void Refuse(Line line, string message, Output output) =>
        Responder.WriteError(message, output).Line();
}
