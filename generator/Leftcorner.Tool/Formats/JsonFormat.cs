using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>One line of JSON for each line of input.</summary>
internal sealed class JsonFormat : ParseFormat
{
    /// <summary>Writes what comes before the analyses.</summary>
    public static Utf8JsonWriter Open(Parsed parsed, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input"u8, parsed.Line.Text);
        json.WriteString("count"u8, parsed.Count);
        return json;
    }

    /// <summary>Writes what comes after them.</summary>
    public static void Close(Utf8JsonWriter json, Parsed parsed, Output output)
    {
        if (parsed.Error is { } error)
        {
            string kind = JsonNamingPolicy.CamelCase.ConvertName(error.Kind.ToString());
            WriteError(json, kind, error.Message, error, parsed.ErrorSpan?.Start ?? 0);
        }

        json.WriteStartObject("stats"u8);
        json.WriteNumber("constituents"u8, parsed.Result.Statistics.Constituents);
        json.WriteNumber("edges"u8, parsed.Result.Statistics.Edges);
        json.WriteEndObject();
        output.EndJson();
    }

    /// <summary>The error of a line that was not parsed, with the keys that every error has.</summary>
    public static void WriteRefusal(Utf8JsonWriter json, string message) =>
        WriteError(json, "refused", message, null, 0);

    public override void Write(Parsed parsed, Output output)
    {
        var json = Open(parsed, output);
        json.WriteObjects("analyses", parsed.Trees, tree => JsonAnalysis.Write(json, tree, parsed));
        Close(json, parsed, output);
    }

    public override void Refuse(Line line, string message, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input", line.Text);
        json.WriteString("count", "0");
        json.WriteStrings("analyses", []);
        WriteRefusal(json, message);
        output.EndJson();
    }

    private static void WriteError(Utf8JsonWriter json, string kind, string message, ParseError? error, int offset)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", kind);
        json.WriteNumber("offset", offset);
        json.WriteString("found", error?.Found);
        json.WriteStrings("expected", error?.Expected ?? []);
        json.WriteIfGiven("suggestion", error?.Suggestion);
        json.WriteString("message", message);
        json.WriteEndObject();
    }
}
