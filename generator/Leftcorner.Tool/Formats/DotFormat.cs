using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Formats;

/// <summary>A Graphviz graph for each analysis, with the sentence and any violations as its label.</summary>
internal sealed class DotFormat : ParseFormat
{
    private const string Style = "ordering=out; node [shape=plaintext]; edge [arrowhead=none];";

    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            WriteGraph([parsed.Line.Text, remark], nodes: [], output);
        }

        foreach (var tree in parsed.Trees)
        {
            var violations = tree.Violations.Select(violation => violation.ToString());
            WriteGraph([parsed.Line.Text, .. violations], NodesOf(tree, parsed.Values), output);
        }
    }

    public override void Refuse(Line line, string message, Output output) =>
        WriteGraph([line.Text, SentenceError.AsLine(message)], nodes: [], output);

    private static void WriteGraph(string[] labelLines, IEnumerable<string> nodes, Output output)
    {
        string label = string.Join("\\n", labelLines.Select(Escape));
        output.WriteLine("digraph {");
        output.WriteLine($"  label=\"{label}\"; {Style}");
        foreach (string line in nodes)
        {
            output.WriteLine(line);
        }

        output.WriteLine("}");
    }

    private static IEnumerable<string> NodesOf(ParseTree tree, TreeValues values)
    {
        Dictionary<ParseTree, int> numbers = [];
        foreach (var node in tree.DescendantsAndSelf())
        {
            numbers.Add(node, numbers.Count);
        }

        foreach (var node in tree.DescendantsAndSelf())
        {
            string label = Escape(NodeLabel.Of(node, values));
            string colour = node.IsWord ? "" : $", fontcolor=\"{Colours.Category}\"";
            yield return $"  n{numbers[node]} [label=\"{label}\"{colour}];";
            foreach (var daughter in node.Children)
            {
                yield return $"  n{numbers[node]} -> n{numbers[daughter]};";
            }
        }
    }

    /// <summary>Graphviz reads entities in plain labels too.</summary>
    private static string Escape(string text) =>
        Terminal.Printable(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
