using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Treebanks;

namespace Leftcorner.Tool.Formats;

/// <summary>A CoNLL-U sentence for each analysis. A line without one gets comments alone.</summary>
internal sealed class ConlluFormat : ParseFormat
{
    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Error is { } error)
        {
            Refuse(parsed.Line, error.Message, output);
        }
        else if (parsed.Best == 0)
        {
            Comment(output, "text", parsed.Line.Text);
            Comment(output, "count", parsed.Count!).Line();
        }

        foreach (var tree in parsed.Trees)
        {
            // A sentence of CoNLL-U has at least one word.
            if (tree.Start == tree.End)
            {
                Comment(output, "text", parsed.Line.Text).Line();
                continue;
            }

            var sentence = tree.ToConllu().WithComment("text", Terminal.Printable(parsed.Line.Text));
            output.Write(
                (
                    tree.Violations.Count == 0
                        ? sentence
                        : sentence.WithComment("violations", Terminal.Printable(string.Join(" | ", tree.Violations)))
                ).ToString()
            );
        }
    }

    public override void Refuse(Line line, string message, Output output) =>
        Comment(Comment(output, "text", line.Text), "error", message).Line();

    private static Output Comment(Output output, string key, string value) =>
        output.Line($"# {key} = {Terminal.Printable(value)}");
}
