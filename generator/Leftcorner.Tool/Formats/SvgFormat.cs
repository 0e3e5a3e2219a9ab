using System.Collections.Concurrent;
using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>One picture of all sentences. It begins with its size, so it is written only when the input has ended.</summary>
internal sealed class SvgFormat : ParseFormat
{
    private const string Plain = "#555",
        Wrong = "#b3261e";

    private readonly ConcurrentDictionary<long, SvgDrawing> sentences = [];

    public override void Write(Parsed parsed, Output output)
    {
        List<SvgDrawing> parts = [SvgDrawing.OfText(parsed.Line.Text, Plain)];
        parts.AddRange(
            parsed.Remark is { } remark ? [SvgDrawing.OfText(remark, parsed.Error is null ? Plain : Wrong)] : []
        );
        parts.AddRange(
            parsed.Trees.SelectMany(tree =>
                tree.Violations.Select(violation => SvgDrawing.OfText(violation.ToString(), Wrong))
                    .Append(SvgDrawing.OfTree(tree))
            )
        );
        sentences[parsed.Line.Number] = SvgDrawing.Stack(parts);
    }

    public override void Refuse(Line line, string message, Output output) =>
        sentences[line.Number] = SvgDrawing.Stack([
            SvgDrawing.OfText(line.Text, Plain),
            SvgDrawing.OfText("error: " + message, Wrong),
        ]);

    public override void End(Output output) =>
        output.Line(
            SvgDrawing.Stack(sentences.OrderBy(sentence => sentence.Key).Select(sentence => sentence.Value)).ToString()
        );
}
