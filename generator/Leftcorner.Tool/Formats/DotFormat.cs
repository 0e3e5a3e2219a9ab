using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A Graphviz graph for each analysis, with the sentence and any violations as its label.</summary>
internal sealed class DotFormat : ParseFormat
{
    private const string Style = "ordering=out; node [shape=plaintext]; edge [arrowhead=none];";

    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            WriteGraph([parsed.Line.Text, remark], tree: null, output);
        }

        foreach (var tree in parsed.Trees)
        {
            var violations = tree.Violations.Select(violation => violation.ToString());
            WriteGraph([parsed.Line.Text, .. violations], tree, output);
        }
    }

    public override void Refuse(Line line, string message, Output output) =>
        WriteGraph([line.Text, SentenceError.AsLine(message)], tree: null, output);

    private static void WriteGraph(string[] labelLines, ParseTree? tree, Output output)
    {
        string label = string.Join("\\n", labelLines.Select(Escape));
        output.WriteLine("digraph {");
        output.WriteLine($"  label=\"{label}\"; {Style}");
        if (tree is not null)
        {
            WriteNodes(tree, output);
        }

        output.WriteLine("}");
    }

    private static void WriteNodes(ParseTree tree, Output output)
    {
        Dictionary<ParseTree, int> numbers = [];
        foreach (var node in tree.DescendantsAndSelf())
        {
            numbers.Add(node, numbers.Count);
        }

        foreach (var node in tree.DescendantsAndSelf())
        {
            string label = Escape(NodeLabel.Of(node));
            string colour = node.IsWord ? "" : $", fontcolor=\"{Colours.Category}\"";
            output.WriteLine($"  n{numbers[node]} [label=\"{label}\"{colour}];");
            foreach (var daughter in node.Children)
            {
                output.WriteLine($"  n{numbers[node]} -> n{numbers[daughter]};");
            }
        }
    }

    /// <summary>Graphviz reads entities in plain labels too.</summary>
    private static string Escape(string text) =>
        Terminal.Printable(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
