using System.Text.Json;

namespace Leftcorner.Tool.Lines;

/// <summary>Writes the kinds of property that the tool's JSON has often.</summary>
internal static class JsonWriting
{
    public static void WriteStrings(this Utf8JsonWriter json, string key, IEnumerable<string> values)
    {
        json.WriteStartArray(key);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes an array with an object for each item.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string key,
        IEnumerable<T> items,
        Action<T> writeProperties
    )
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes <c>[start, end]</c>.</summary>
    public static void WriteSpan(this Utf8JsonWriter json, string key, LineSpan span)
    {
        json.WriteStartArray(key);
        json.WriteNumberValue(span.Start);
        json.WriteNumberValue(span.End);
        json.WriteEndArray();
    }

    /// <summary>Leaves the key out if the value is null.</summary>
    public static void WriteIfGiven(this Utf8JsonWriter json, string key, string? value)
    {
        if (value is not null)
        {
            json.WriteString(key, value);
        }
    }
}
