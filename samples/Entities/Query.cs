using System.Globalization;
using System.Text.Json;
using Leftcorner.Times;

namespace Entities;

/// <summary>One line of input to the JSON filter.</summary>
internal sealed record Query(string Text, string Language, EntityKind Kind, TimeContext Context)
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd",
    ];

    /// <exception cref="FormatException">The line is no query. The message says why.</exception>
    public static Query Read(string line)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            var root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Object)
            {
                throw new FormatException(
                    """The line must be an object, such as {"text": "at seven", "kind": "time"}."""
                );
            }

            string text = StringAt(root, "text") ?? throw new FormatException("\"text\" is missing.");
            string language = StringAt(root, "language") ?? "en";
            var context = ContextOf(StringAt(root, "now"), StringAt(root, "zone"), language);
            return new(text, language, KindOf(StringAt(root, "kind")), context);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FormatException($"The line is not JSON. {fault.Message}", fault);
        }
    }

    /// <summary>A time with no offset is the zone's, or else stands on a clock that never changes.</summary>
    public static TimeContext ContextOf(string? now, string? zoneId, string language)
    {
        var zone = zoneId is null ? null : FindZone(zoneId);
        bool dayComesFirst =
            language.Replace('_', '-').ToUpperInvariant() is "EN-GB" or "EN-IE" or "EN-AU" or "EN-NZ" or "EN-IN";
        if (now is null)
        {
            return new(DateTimeOffset.UtcNow, zone ?? TimeZoneInfo.Local) { DayComesFirst = dayComesFirst };
        }

        var culture = CultureInfo.InvariantCulture;
        bool isTime = DateTimeOffset.TryParseExact(
            now,
            TimeFormats,
            culture,
            DateTimeStyles.AssumeUniversal,
            out var moment
        );
        if (!isTime || moment.Year is < 2 or > 9998)
        {
            throw new FormatException($"\"now\" must be a time such as 2026-03-01T09:00:00, and not '{now}'.");
        }

        bool hasOffset =
            DateTime.ParseExact(now, TimeFormats, culture, DateTimeStyles.AdjustToUniversal).Kind == DateTimeKind.Utc;
        if (zone is not null && !hasOffset)
        {
            moment = new(moment.DateTime, zone.GetUtcOffset(moment.DateTime));
        }

        zone ??= TimeZoneInfo.CreateCustomTimeZone("fixed", moment.Offset, "fixed", "fixed");
        return new(moment, zone) { DayComesFirst = dayComesFirst };
    }

    private static TimeZoneInfo FindZone(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone)
            ? zone
            : throw new FormatException($"There is no time zone '{id}'. Write one such as Europe/Paris.");

    private static string? StringAt(JsonElement root, string key) =>
        (root.TryGetProperty(key, out var value) ? value.ValueKind : JsonValueKind.Null) switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.String => value.GetString(),
            _ => throw new FormatException($"\"{key}\" must be a string."),
        };

    private static EntityKind KindOf(string? name) =>
        name switch
        {
            "number" => EntityKind.Number,
            "ordinal" => EntityKind.Ordinal,
            "percent" => EntityKind.Percent,
            "time" => EntityKind.Time,
            _ => throw new FormatException("\"kind\" must be number, ordinal, percent or time."),
        };
}
