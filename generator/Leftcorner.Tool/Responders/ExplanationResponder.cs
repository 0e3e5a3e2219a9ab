using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Responders;

/// <summary>
/// Says why a line is not a sentence. The strict parse says where it stops making sense, and the robust one what it
/// breaks.
/// </summary>
internal sealed class ExplanationResponder(SentenceParser strict, ExplanationFormat format) : AnalysisResponder(format)
{
    private readonly ExplanationFormat format = format;
    private readonly SentenceParser robust = strict.ToRobust();

    protected override bool Analyse(Line line, Output output)
    {
        var parsed = strict.Parse(line, mostTrees: 1);
        format.Write(parsed, FindNearest(parsed), output);
        return parsed.Success;
    }

    /// <summary>The analysis that breaks least, if the grammar rejects the line.</summary>
    private ParseTree? FindNearest(Parsed parsed)
    {
        bool isRejected = parsed.Error is { IsLimit: false };
        if (!isRejected || string.IsNullOrWhiteSpace(parsed.Line.Text))
        {
            return null;
        }

        return robust.Parse(parsed.Line, mostTrees: 1).Trees.FirstOrDefault();
    }
}
