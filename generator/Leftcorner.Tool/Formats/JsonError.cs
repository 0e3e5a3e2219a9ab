using System.Text.Json;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>Writes the key <c>error</c>. Every kind of error has the same keys, but for a suggestion.</summary>
internal static class JsonError
{
    public static void Write(Utf8JsonWriter json, SentenceError error)
    {
        string kind = JsonNamingPolicy.CamelCase.ConvertName(error.Kind.ToString());
        Write(json, kind, error.Message, error);
    }

    /// <summary>The error of a line that was not parsed.</summary>
    public static void WriteRefusal(Utf8JsonWriter json, string message) =>
        Write(json, "refused", message, details: null);

    private static void Write(Utf8JsonWriter json, string kind, string message, SentenceError? details)
    {
        json.WriteStartObject("error");
        json.WriteString("kind", kind);
        json.WriteNumber("offset", details?.Span?.Start ?? 0);
        json.WriteString("found", details?.Found);
        json.WriteStrings("expected", details?.Expected ?? []);
        json.WriteIfGiven("suggestion", details?.Suggestion);
        json.WriteString("message", message);
        json.WriteEndObject();
    }
}
