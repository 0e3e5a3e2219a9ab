using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// Writes the keys of one analysis. Its object, list entries, violations, coordinations and frames are there only if
/// the tree has any.
/// </summary>
internal static class JsonAnalysis
{
    public static void Write(Utf8JsonWriter json, ParseTree tree, Parsed parsed)
    {
        // JSON has no number for infinity.
        double cost = Math.Clamp(tree.Cost, double.MinValue, double.MaxValue);
        json.WriteString("tree"u8, tree.ToString());
        json.WriteNumber("cost"u8, cost);
        WriteArguments(json, tree);
        WriteObject(json, parsed.Values.ObjectOf(tree));
        if (parsed.Values.EntriesIn(tree).ToList() is { Count: > 0 } entries)
        {
            json.WriteObjects("entries", entries, entry => WriteEntry(json, entry, parsed));
        }

        if (tree.Violations.Count > 0)
        {
            json.WriteBoolean("hasValue"u8, TreeValues.HasValue(tree));
            WriteViolations(json, tree.Violations, parsed);
        }

        if (tree.Coordinations is { Count: > 0 } coordinations)
        {
            WriteCoordinations(json, coordinations, parsed);
        }

        if (tree.ToFrames() is { Count: > 0 } frames)
        {
            WriteFrames(json, frames, parsed);
        }
    }

    public static void Write(Utf8JsonWriter json, Translation translation, Parsed source)
    {
        json.WriteString("translation", translation.Text);
        json.WriteNumber("score", translation.Score);
        Write(json, translation.Tree, source);
        json.WriteObjects("alignment", translation.Alignment, word => WriteAlignedWord(json, word, source));
    }

    public static void WriteViolations(Utf8JsonWriter json, IEnumerable<Violation> violations, Parsed parsed) =>
        json.WriteObjects("violations", violations, violation => WriteViolation(json, violation, parsed));

    /// <summary>A root without arguments, such as that of an NLTK grammar, gives its features by name.</summary>
    private static void WriteArguments(Utf8JsonWriter json, ParseTree tree)
    {
        var features = tree.Features.OrderBy(feature => feature.Key, StringComparer.Ordinal);
        json.WriteStartArray("arguments"u8);
        foreach (var term in tree.Arguments is { Count: > 0 } given ? given : features.Select(feature => feature.Value))
        {
            if (term.Value is decimal number)
            {
                json.WriteNumberValue(number);
            }
            else
            {
                json.WriteStringValue(
                    term.Kind is TermKind.Atom or TermKind.Text ? term.As<string>() : term.ToString()
                );
            }
        }

        json.WriteEndArray();
    }

    private static void WriteObject(Utf8JsonWriter json, BuiltObject? built)
    {
        json.WriteIfGiven("valueError", built?.Fault);
        WriteValue(json, built?.Shape);
    }

    private static void WriteEntry(Utf8JsonWriter json, ParseTree entry, Parsed parsed)
    {
        var span = parsed.SpanOf(entry.Start, entry.End);
        json.WriteString("list", entry.Category.TrimStart('$'));
        json.WriteNumber("start", span.Start);
        json.WriteNumber("end", span.End);
        WriteValue(json, parsed.Values.ValueOfEntry(entry));
    }

    public static void WriteValue(Utf8JsonWriter json, Shape? value)
    {
        if (value is not null)
        {
            json.WritePropertyName("value"u8);
            value.Write(json);
        }
    }

    private static void WriteViolation(Utf8JsonWriter json, Violation violation, Parsed parsed)
    {
        var span = parsed.SpanOf(violation.Start, violation.End);
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(violation.Kind.ToString()));
        json.WriteNumber("start", span.Start);
        json.WriteNumber("end", span.End);
        json.WriteString("message", violation.Message);
        json.WriteIfGiven("correction", violation.Correction);
        if (violation.File is not null)
        {
            json.WriteString("file", violation.File);
            json.WriteNumber("line", violation.Line);
            json.WriteNumber("column", violation.Column);
        }
    }

    private static void WriteCoordinations(Utf8JsonWriter json, IEnumerable<Coordination> all, Parsed parsed) =>
        json.WriteObjects("coordinations", all, coordination => WriteCoordination(json, coordination, parsed));

    private static void WriteCoordination(Utf8JsonWriter json, Coordination coordination, Parsed parsed)
    {
        json.WriteString("category", coordination.Phrase.Category);
        json.WriteStrings("conjuncts", coordination.Conjuncts.Select(parsed.TextOf));
        if (coordination.Conjunction is { } conjunction)
        {
            json.WriteString("conjunction", parsed.TextOf(conjunction));
        }
    }

    private static void WriteFrames(Utf8JsonWriter json, IEnumerable<FrameInstance> frames, Parsed parsed)
    {
        var objects = frames.Select(frame => frame.ToJson(parsed.TextOf));
        json.WritePropertyName("frames");
        json.WriteRawValue($"[{string.Join(',', objects)}]");
    }

    private static void WriteAlignedWord(Utf8JsonWriter json, AlignedWord word, Parsed source)
    {
        json.WriteSpan("target", new(word.Start, word.End));
        json.WriteSpan("source", source.SpanOf(word.Source.Start, word.Source.End));
        json.WriteBoolean("inserted", word.IsInserted);
        if (word.File is not null)
        {
            json.WriteString("rule", $"{word.File}({word.Line})");
        }
    }
}
