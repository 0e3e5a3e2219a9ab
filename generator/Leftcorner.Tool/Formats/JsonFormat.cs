using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>One line of JSON for each line of input.</summary>
internal sealed class JsonFormat : TranslationFormat
{
    /// <summary>Begins a line's object, and writes what comes before the analyses.</summary>
    public static Utf8JsonWriter Open(Parsed parsed, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input"u8, parsed.Line.Text);
        json.WriteString("count"u8, parsed.Count);
        return json;
    }

    /// <summary>Writes what comes after the analyses, and ends the object.</summary>
    public static void Close(Utf8JsonWriter json, Parsed parsed, Output output)
    {
        if (parsed.Error is { } error)
        {
            JsonError.Write(json, error);
        }

        var statistics = parsed.Statistics;
        json.WriteStartObject("stats"u8);
        json.WriteNumber("constituents"u8, statistics.Constituents);
        json.WriteNumber("edges"u8, statistics.Edges);
        json.WriteEndObject();
        output.EndJson();
    }

    public override void Write(Parsed parsed, Output output)
    {
        var json = Open(parsed, output);
        json.WriteObjects("analyses", parsed.Trees, tree => JsonAnalysis.Write(json, tree, parsed));
        Close(json, parsed, output);
    }

    public override void Write(Translated translated, Output output)
    {
        var (source, translations) = translated;
        var json = Open(source, output);
        json.WriteObjects("analyses", translations, translation => JsonAnalysis.Write(json, translation, source));
        Close(json, source, output);
    }

    public override void Refuse(Line line, string message, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input", line.Text);
        json.WriteString("count", "0");
        json.WriteStrings("analyses", []);
        JsonError.WriteRefusal(json, message);
        output.EndJson();
    }
}
