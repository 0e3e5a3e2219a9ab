using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Responders;

/// <summary>
/// Answers a line with its analyses, in a format. A result's trees, count, error and translations are worked out while
/// the format writes them, and that work may pass a limit. The line then fails just as if its parse had passed it.
/// </summary>
internal abstract class AnalysisResponder(ParseFormat format) : Responder
{
    protected ParseFormat Format => format;

    public sealed override void Begin(Output output) => format.Begin(output);

    public sealed override void End(Output output) => format.End(output);

    protected sealed override bool Answer(Line line, Output output)
    {
        int lengthBefore = output.Length;
        try
        {
            return Analyse(line, output);
        }
        catch (ParseLimitException limit)
        {
            output.Truncate(lengthBefore);
            format.Write(new Parsed(line, limit), output);
            return false;
        }
    }

    protected sealed override void Refuse(Line line, string message, Output output) =>
        format.Refuse(line, message, output);

    /// <summary>Parses the line and writes the result. It says whether there is an analysis.</summary>
    protected abstract bool Analyse(Line line, Output output);
}
