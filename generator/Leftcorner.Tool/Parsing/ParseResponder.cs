using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

internal sealed class ParseResponder(SentenceParser parser, ParseFormat format) : Responder
{
    public override void Begin(Output output) => format.Begin(output);

    public override void End(Output output) => format.End(output);

    public override bool Answer(Line line, Output output)
    {
        var parsed = parser.Parse(line);
        format.Write(parsed, output);
        return parsed.Result.Success;
    }

    public override void Refuse(Line line, string message, Output output) => format.Refuse(line, message, output);
}
