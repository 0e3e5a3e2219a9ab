using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>The keys of one analysis. Those of a feature are there only if the tree has any of it.</summary>
internal static class JsonAnalysis
{
    public static void Write(Utf8JsonWriter json, ParseTree tree, Parsed parsed)
    {
        json.WriteString("tree"u8, tree.ToString());
        json.WriteNumber("cost"u8, Math.Clamp(tree.Cost, double.MinValue, double.MaxValue));
        if (tree.Violations.Count > 0)
        {
            WriteViolations(json, tree.Violations, parsed);
        }

        if (tree.Coordinations is { Count: > 0 } coordinations)
        {
            WriteCoordinations(json, coordinations, parsed);
        }

        if (tree.ToFrames() is { Count: > 0 } frames)
        {
            json.WritePropertyName("frames");
            json.WriteRawValue($"[{string.Join(',', frames.Select(frame => frame.ToJson(parsed.TextOf)))}]");
        }
    }

    public static void WriteViolations(Utf8JsonWriter json, IEnumerable<Violation> violations, Parsed parsed) =>
        json.WriteObjects("violations", violations, violation =>
        {
            var (start, end) = parsed.SpanOf(violation.Start, violation.End);
            json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(violation.Kind.ToString()));
            json.WriteNumber("start", start);
            json.WriteNumber("end", end);
            json.WriteString("message", violation.Message);
            json.WriteIfGiven("correction", violation.Correction);
            if (violation.File is not null)
            {
                json.WriteString("file", violation.File);
                json.WriteNumber("line", violation.Line);
                json.WriteNumber("column", violation.Column);
            }
        });

    private static void WriteCoordinations(
        Utf8JsonWriter json,
        IEnumerable<Coordination> coordinations,
        Parsed parsed
    ) => json.WriteObjects("coordinations", coordinations, coordination =>
        {
            json.WriteString("category", coordination.Phrase.Category);
            json.WriteStrings("conjuncts", coordination.Conjuncts.Select(parsed.TextOf));
            json.WriteIfGiven(
                "conjunction",
                coordination.Conjunction is { } conjunction ? parsed.TextOf(conjunction) : null
            );
        });
}
