using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>One line of JSON for each line of input.</summary>
internal sealed class JsonFormat : ParseFormat
{
    public static void WriteError(Utf8JsonWriter json, ParseError error, int offset)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(error.Kind.ToString()));
        json.WriteNumber("offset", offset);
        json.WriteString("found", error.Found);
        json.WriteStrings("expected", error.Expected);
        json.WriteIfGiven("suggestion", error.Suggestion);
        json.WriteString("message", error.Message);
        json.WriteEndObject();
    }

    /// <summary>The error of a line that was not parsed, with the keys that every error has.</summary>
    public static void WriteRefusal(Utf8JsonWriter json, string message)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", "refused");
        json.WriteNumber("offset", 0);
        json.WriteNull("found");
        json.WriteStrings("expected", []);
        json.WriteString("message", message);
        json.WriteEndObject();
    }

    public static void WriteStatistics(Utf8JsonWriter json, ParseStatistics statistics)
    {
        json.WriteStartObject("stats"u8);
        json.WriteNumber("constituents"u8, statistics.Constituents);
        json.WriteNumber("edges"u8, statistics.Edges);
        json.WriteEndObject();
    }

    public static void WriteTree(Utf8JsonWriter json, ParseTree tree)
    {
        json.WriteString("tree"u8, tree.ToString());
        json.WriteNumber("cost"u8, Math.Clamp(tree.Cost, double.MinValue, double.MaxValue));
    }

    public static void WriteViolations(Utf8JsonWriter json, IEnumerable<Violation> violations, Func<int, int> startOf, Func<int, int> endOf) => json.WriteObjects("violations", violations, violation =>
    {
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(violation.Kind.ToString()));
        json.WriteNumber("start", startOf(violation.Start));
        json.WriteNumber("end", endOf(violation.End));
        json.WriteString("message", violation.Message);
        json.WriteIfGiven("correction", violation.Correction);
        if (violation.File is not null)
        {
            json.WriteString("file", violation.File);
            json.WriteNumber("line", violation.Line);
            json.WriteNumber("column", violation.Column);
        }
    });

    public override void Write(Parsed parsed, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input"u8, parsed.Line.Text);
        json.WriteString("count"u8, parsed.Count);
        json.WriteStartArray("analyses"u8);
        foreach (var tree in parsed.Trees)
        {
            json.WriteStartObject();
            WriteTree(json, tree);
            if (tree.Violations.Count > 0)
            {
                WriteViolations(json, tree.Violations, parsed.StartOf, parsed.EndOf);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (parsed.Error is { } error)
        {
            WriteError(json, error, parsed.StartOf(error.Offset));
        }

        WriteStatistics(json, parsed.Result.Statistics);
        output.EndJson();
    }

    public override void Refuse(Line line, string message, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input", line.Text);
        json.WriteString("count", "0");
        json.WriteStrings("analyses", []);
        WriteRefusal(json, message);
        WriteStatistics(json, default);
        output.EndJson();
    }
}
