using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Responders;

/// <summary>Answers a line with its best translations.</summary>
internal sealed class TranslationResponder(SentenceParser parser, int most, TranslationFormat format)
    : AnalysisResponder(format)
{
    private readonly TranslationFormat format = format;

    protected override bool Analyse(Line line, Output output)
    {
        var translated = parser.Translate(line, most);
        format.Write(translated, output);
        return translated.Source.Success;
    }
}
