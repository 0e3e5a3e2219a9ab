using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// A line for each analysis: its brackets or its translation, and then its violations after tabs. Where several
/// analyses are asked for, a blank line ends each sentence.
/// </summary>
internal sealed class LineFormat(int mostAnalyses) : TranslationFormat
{
    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Remark is { } remark)
        {
            WriteRemark(remark, output);
            return;
        }

        foreach (var tree in parsed.Trees)
        {
            WriteAnalysis(tree.ToString(), tree, output);
        }

        EndSentence(output);
    }

    public override void Write(Translated translated, Output output)
    {
        if (translated.Source.Remark is { } remark)
        {
            WriteRemark(remark, output);
            return;
        }

        foreach (var translation in translated.Translations)
        {
            WriteAnalysis(Terminal.Printable(translation.Text), translation.Tree, output);
        }

        EndSentence(output);
    }

    public override void Refuse(Line line, string message, Output output) =>
        WriteRemark(SentenceError.AsLine(message), output);

    private static void WriteAnalysis(string text, ParseTree tree, Output output)
    {
        output.Write(text);
        foreach (var violation in tree.Violations)
        {
            output.Write("\t");
            output.Write(Terminal.Printable(violation.ToString()));
        }

        output.WriteLine();
    }

    private void WriteRemark(string remark, Output output)
    {
        output.WriteLine(remark);
        EndSentence(output);
    }

    private void EndSentence(Output output)
    {
        if (mostAnalyses > 1)
        {
            output.WriteLine();
        }
    }
}
