using System.Collections.Concurrent;
using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// One picture of all sentences. It begins with its size, so it is written only when the input has ended.
/// </summary>
internal sealed class SvgFormat : ParseFormat
{
    /// <summary>The drawing of each line, by the line's number.</summary>
    private readonly ConcurrentDictionary<long, SvgDrawing> drawings = [];

    public override void Write(Parsed parsed, Output output)
    {
        List<SvgDrawing> parts = [SvgDrawing.OfText(parsed.Line.Text, Colours.Note)];
        if (parsed.Remark is { } remark)
        {
            parts.Add(SvgDrawing.OfText(remark, parsed.Error is null ? Colours.Note : Colours.Error));
        }

        foreach (var tree in parsed.Trees)
        {
            foreach (var violation in tree.Violations)
            {
                parts.Add(SvgDrawing.OfText(violation.ToString(), Colours.Error));
            }

            parts.Add(SvgDrawing.OfTree(tree, parsed.Values, marked: []));
        }

        drawings[parsed.Line.Number] = SvgDrawing.Stack(parts);
    }

    public override void Refuse(Line line, string message, Output output)
    {
        var text = SvgDrawing.OfText(line.Text, Colours.Note);
        var error = SvgDrawing.OfText(SentenceError.AsLine(message), Colours.Error);
        drawings[line.Number] = SvgDrawing.Stack([text, error]);
    }

    public override void End(Output output)
    {
        var inOrder = drawings.OrderBy(line => line.Key).Select(line => line.Value);
        output.WriteLine(SvgDrawing.Stack(inOrder).ToString());
    }
}
