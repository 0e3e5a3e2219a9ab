using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A format of <c>explain</c>.</summary>
internal abstract class ExplanationFormat : ParseFormat
{
    public sealed override void Write(Parsed parsed, Output output) => Write(parsed, nearest: null, output);

    /// <summary>Writes a line's strict parse, and the violations of its nearest analysis if it has one.</summary>
    public abstract void Write(Parsed parsed, ParseTree? nearest, Output output);
}

/// <summary>The line, its error, each violation with its span marked, the nearest analysis and a blank line.</summary>
internal sealed class TextExplanationFormat(Host host) : ExplanationFormat
{
    public override void Write(Parsed parsed, ParseTree? nearest, Output output)
    {
        output.WriteLine(Terminal.Printable(parsed.Line.Text));
        output.WriteLine(parsed.Remark ?? $"This is a sentence: {Brackets(parsed.Trees.First())}");
        if (nearest is not null)
        {
            foreach (var violation in nearest.Violations)
            {
                output.WriteLine(Terminal.Printable(violation.ToString()));
                var span = parsed.SpanOf(violation.Start, violation.End);
                TreeFormat.WriteMarked(parsed.Line.Text, span, host.Width, output);
            }

            output.WriteLine($"The nearest analysis: {Brackets(nearest)}");
        }

        output.WriteLine();
    }

    public override void Refuse(Line line, string message, Output output)
    {
        output.WriteLine(SentenceError.AsLine(message));
        output.WriteLine();
    }

    private static string Brackets(ParseTree tree) => Terminal.Printable(tree.ToString());
}

/// <summary>The JSON of <c>parse</c>, with the nearest analysis and its violations in place of the analyses.</summary>
internal sealed class JsonExplanationFormat : ExplanationFormat
{
    private readonly JsonFormat parseFormat = new();

    public override void Write(Parsed parsed, ParseTree? nearest, Output output)
    {
        var json = JsonFormat.Open(parsed, output);
        json.WriteIfGiven("nearest", nearest?.ToString());
        JsonAnalysis.WriteViolations(json, nearest?.Violations ?? [], parsed);
        JsonFormat.Close(json, parsed, output);
    }

    public override void Refuse(Line line, string message, Output output) => parseFormat.Refuse(line, message, output);
}
