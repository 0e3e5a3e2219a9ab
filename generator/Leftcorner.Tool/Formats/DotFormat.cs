using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A Graphviz graph for each analysis, with the sentence and any violations as its label.</summary>
internal sealed class DotFormat : ParseFormat
{
    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            Open(output, [parsed.Line.Text, remark]).Line("}");
        }

        foreach (var tree in parsed.Trees)
        {
            Open(output, [parsed.Line.Text, .. tree.Violations.Select(violation => violation.ToString())]);
            var numbers = tree.DescendantsAndSelf().Index().ToDictionary(node => node.Item, node => node.Index);
            foreach (var node in tree.DescendantsAndSelf())
            {
                output.Line(
                    $"  n{numbers[node]} [label=\"{Escape(TreeLayout.LabelOf(node))}\"{(node.IsWord ? "" : ", fontcolor=\"#0b57a4\"")}];"
                );
                output.Write(
                    string.Concat(node.Children.Select(child => $"  n{numbers[node]} -> n{numbers[child]};\n"))
                );
            }

            output.Line("}");
        }
    }

    public override void Refuse(Line line, string message, Output output) =>
        Open(output, [line.Text, "error: " + message]).Line("}");

    private static Output Open(Output output, string[] label) =>
        output
            .Line("digraph {")
            .Line(
                $"  label=\"{string.Join("\\n", label.Select(Escape))}\"; ordering=out; node [shape=plaintext]; edge [arrowhead=none];"
            );

    /// <summary>Graphviz reads entities in plain labels too.</summary>
    private static string Escape(string text) =>
        Terminal.Printable(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
