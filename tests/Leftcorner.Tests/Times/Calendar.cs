using System.Globalization;
using Leftcorner.Times;

namespace Leftcorner.Tests.Times;

/// <summary>Parses times with the shipped libraries, each of which is compiled once.</summary>
internal static class Calendar
{
    private static readonly Lazy<Parser> English = new(() => Load("include Leftcorner.Times.English."));
    private static readonly Lazy<Parser> Japanese = new(() => Load("include Leftcorner.Times.Japanese."));

    public static TimeZoneInfo Zone(string id)
    {
        Require.That(TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone), "This test needs Debian's tzdata.");
        return zone!;
    }

    /// <summary>The context in which a zone's clocks show a time.</summary>
    public static TimeContext At(string shown, TimeZoneInfo? zone = null)
    {
        zone ??= TimeZoneInfo.Utc;
        var time = DateTime.Parse(shown, CultureInfo.InvariantCulture);
        return new(new(time, zone.GetUtcOffset(time)), zone);
    }

    /// <summary>What a text in either language says, or null if it is no time.</summary>
    public static TimeExpression? Read(string text) => ParserOf(text).TryParse(text, out var time) ? time : null;

    public static Parser<TimeExpression> ParserOf(string text) =>
        (Parser<TimeExpression>)(text.All(char.IsAscii) ? English : Japanese).Value;

    private static Parser Load(string include) =>
        new TestProject($"{include} start any_time.")
        {
            CSharp = "",
            Metadata = [("G.idlp", "Recognizer", "chart")],
        }.Load();
}
