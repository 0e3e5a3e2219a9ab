using System.Globalization;
using Leftcorner.Times;

namespace Leftcorner.Tests.Times;

/// <summary>
/// In 2026, New York's clocks skip from 2:00 to 3:00 on 8 March, and repeat the hour from 1:00 on 1 November.
/// </summary>
public class DaylightSavingTests
{
    [SkippableTheory]
    [InlineData("2026-03-07 12:00", "tomorrow at noon", "03-08 12:00 -04")]
    [InlineData("2026-03-07 12:00", "in 24 hours", "03-08 13:00 -04")]
    [InlineData("2026-03-07 12:00", "tomorrow at 2:30am", "03-08 03:30 -04")]
    [InlineData("2026-10-31 12:00", "in 24 hours", "11-01 11:00 -05")]
    [InlineData("2026-10-31 12:00", "tomorrow at 1:30am", "11-01 01:30 -04, 11-01 01:30 -05")]
    [InlineData("2026-03-07 12:00", "tomorrow at 9am Pacific time", "03-08 09:00 -07")]
    public void A_moment_has_the_offset_of_its_own_day(string now, string text, string moments) =>
        Assert.Equal(moments, Show(Calendar.Read(text)!.Resolve(InNewYork(now))));

    [SkippableTheory]
    [InlineData("2026-03-07 12:00", 23)]
    [InlineData("2026-10-31 12:00", 25)]
    public void A_day_is_as_long_as_the_clocks_make_it(string now, int hours)
    {
        var day = Calendar.Read("tomorrow")!.Next(InNewYork(now))!;
        Assert.Equal(TimeSpan.FromHours(hours), day.End - day.Start);
    }

    [SkippableTheory]
    [InlineData("2026-03-07 00:00", "every day at 2:30am", "03-07 02:30 -05, 03-08 03:30 -04, 03-09 02:30 -04")]
    [InlineData("2026-10-31 00:00", "every day at 1:30am", "10-31 01:30 -04, 11-01 01:30 -04, 11-02 01:30 -05")]
    [InlineData("2026-11-01 00:00", "every hour", "11-01 01:00 -04, 11-01 01:00 -05, 11-01 02:00 -05")]
    public void A_recurrence_neither_misses_nor_doubles_a_turn(string now, string text, string moments) =>
        Assert.Equal(moments, Show(Calendar.Read(text)!.Upcoming(InNewYork(now)).Take(3)));

    [SkippableFact]
    public void A_day_with_no_midnight_begins_when_it_does() =>
        Assert.Equal(
            "09-06 01:00 -03",
            Show(Calendar.Read("tomorrow")!.Resolve(Calendar.At("2026-09-05 12:00", Calendar.Zone("America/Santiago"))))
        );

    private static TimeContext InNewYork(string now) => Calendar.At(now, Calendar.Zone("America/New_York"));

    private static string Show(IEnumerable<TimeReading> readings) =>
        string.Join(
            ", ",
            readings.Select(each => each.Start?.ToString("MM-dd HH:mm zz", CultureInfo.InvariantCulture))
        );
}
