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
            return;
        }

        if (parsed.IsCountOnly)
        {
            WriteText(parsed.Line, output);
            output.WriteLine($"# count = {parsed.Count}");
            output.WriteLine();
            return;
        }

        foreach (var tree in parsed.Trees)
        {
            WriteAnalysis(parsed.Line, tree, output);
        }
    }

    public override void Refuse(Line line, string message, Output output)
    {
        WriteText(line, output);
        output.WriteLine($"# error = {Terminal.Printable(message)}");
        output.WriteLine();
    }

    private static void WriteAnalysis(Line line, ParseTree tree, Output output)
    {
        // A sentence of CoNLL-U has at least one word.
        if (tree.Start == tree.End)
        {
            WriteText(line, output);
            output.WriteLine();
            return;
        }

        var sentence = tree.ToConllu().WithComment("text", Terminal.Printable(line.Text));
        if (tree.Violations.Count > 0)
        {
            string violations = string.Join(" | ", tree.Violations);
            sentence = sentence.WithComment("violations", Terminal.Printable(violations));
        }

        output.Write(sentence.ToString());
    }

    private static void WriteText(Line line, Output output) =>
        output.WriteLine($"# text = {Terminal.Printable(line.Text)}");
}
