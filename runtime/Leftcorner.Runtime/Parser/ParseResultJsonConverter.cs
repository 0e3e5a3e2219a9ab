#if NET
using System.ComponentModel;
using System.Text.Json;

namespace Leftcorner.CodeGeneration;

/// <summary>Writes a result with its best analysis and that one's object, or with its error.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ParseResultJsonConverter : WritingConverter<ParseResult>
{
    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ParseResult value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteBoolean(Key(nameof(value.Success), options), value.Success);
        writer.WriteString(Key(nameof(value.Count), options), value.Count.ToString());
        writer.WriteBoolean(Key(nameof(value.HasValue), options), value.HasValue);
        if (value.HasValue && value.UntypedValue() is var (type, built))
        {
            writer.WritePropertyName(Key(nameof(ParseResult<>.Value), options));
            WriteObject(writer, built, type, options);
        }

        if (value.Success)
        {
            writer.WritePropertyName(Key(nameof(value.Best), options));
            ParseTreeJsonConverter.WriteTree(writer, value.Best, options);
        }
        else
        {
            WriteError(writer, value.Error, options);
        }

        writer.WriteStartArray(Key(nameof(value.Violations), options));
        foreach (var violation in value.Violations)
        {
            WriteViolation(writer, violation, options);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void WriteError(Utf8JsonWriter json, ParseError error, JsonSerializerOptions options)
    {
        json.WriteStartObject(Key(nameof(ParseResult.Error), options));
        json.WriteString(Key(nameof(error.Kind), options), error.Kind.ToString());
        json.WriteNumber(Key(nameof(error.Offset), options), error.Offset);
        json.WriteString(Key(nameof(error.Found), options), error.Found);
        json.WriteStartArray(Key(nameof(error.Expected), options));
        foreach (string word in error.Expected)
        {
            json.WriteStringValue(word);
        }

        json.WriteEndArray();
        json.WriteString(Key(nameof(error.Suggestion), options), error.Suggestion);
        json.WriteString(Key(nameof(error.Message), options), error.Message);
        json.WriteEndObject();
    }

    private static void WriteViolation(Utf8JsonWriter json, Violation violation, JsonSerializerOptions options)
    {
        json.WriteStartObject();
        json.WriteString(Key(nameof(violation.Kind), options), violation.Kind.ToString());
        json.WriteNumber(Key(nameof(violation.Start), options), violation.Start);
        json.WriteNumber(Key(nameof(violation.End), options), violation.End);
        json.WriteString(Key(nameof(violation.Message), options), violation.Message);
        json.WriteString(Key(nameof(violation.Correction), options), violation.Correction);
        json.WriteEndObject();
    }
}
#endif
