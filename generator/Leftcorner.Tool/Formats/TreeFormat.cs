using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Formats;

/// <summary>Trees drawn for a person at a terminal. A blank line ends each.</summary>
internal sealed class TreeFormat(Host host) : ParseFormat
{
    /// <summary>Shows a text with carets under a span of it, unless the text is empty or would wrap.</summary>
    public static void WriteMarked(string text, LineSpan span, int width, Output output)
    {
        if (text.Length == 0 || text.Length > width)
        {
            return;
        }

        string printable = Terminal.Printable(text);
        int columnsBefore = Terminal.WidthOf(printable[..span.Start]);
        int columnsMarked = Terminal.WidthOf(printable[span.Start..span.End]);
        string margin = new(' ', columnsBefore);
        string carets = new('^', Math.Max(1, columnsMarked));
        output.WriteLine($"  {printable}");
        output.WriteLine($"  {margin}{carets}");
    }

    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            output.WriteLine(remark);
            if (parsed.Error?.Span is { } span)
            {
                WriteMarked(parsed.Line.Text, span, host.Width, output);
            }

            output.WriteLine();
        }

        foreach (var (index, tree) in parsed.Trees.Index())
        {
            if (Caption.IsInformative(parsed, tree))
            {
                output.WriteLine(Caption.Of(parsed, index, tree));
            }

            WriteTree(tree, parsed.Values, output);
        }
    }

    public override void Refuse(Line line, string message, Output output)
    {
        output.WriteLine(SentenceError.AsLine(message));
        output.WriteLine();
    }

    private void WriteTree(ParseTree tree, TreeValues values, Output output)
    {
        foreach (string line in TextDrawing.Lines(tree, values, host.Width))
        {
            output.WriteLine(line);
        }

        if (values.ObjectOf(tree) is { } built)
        {
            output.WriteLine(built.ToString());
        }

        foreach (var violation in tree.Violations)
        {
            output.WriteLine(Terminal.Printable(violation.ToString()));
        }

        output.WriteLine();
    }
}
