using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Responders;

/// <summary>Answers a line with its best trees.</summary>
internal sealed class ParseResponder(SentenceParser parser, int mostTrees, ParseFormat format)
    : AnalysisResponder(format)
{
    protected override bool Analyse(Line line, Output output)
    {
        var parsed = parser.Parse(line, mostTrees);
        Format.Write(parsed, output);
        return parsed.Success;
    }
}
