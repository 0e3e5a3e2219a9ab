using Leftcorner.Times;

namespace Leftcorner.Tests.Times;

/// <summary>The reference steps through the calendar, a day or a quarter of an hour at a time, until it fits.</summary>
public class ResolvingProperties
{
    private const int Rounds = 400;

    [Fact]
    public void The_next_and_the_previous_day_are_those_that_stepping_finds()
    {
        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            var now = new DateTime(2090, 1, 1).AddMinutes(random.Next(20 * 365 * 24 * 60));
            var context = new TimeContext(new(now, TimeSpan.Zero), TimeZoneInfo.Utc);
            foreach (var (time, fits) in RandomDays(random))
            {
                DateTime Step(int by) => Enumerable.Range(0, 5000).Select(i => now.Date.AddDays(by * i)).First(fits);

                Assert.Equal(
                    (time, now, Step(1), Step(-1)),
                    (time, now, time.Next(context)?.Start?.DateTime, time.Previous(context)?.Start?.DateTime)
                );
            }
        }
    }

    [SkippableTheory]
    [InlineData("Europe/London", "2026-10-25")]
    [InlineData("America/New_York", "2026-11-01")]
    [InlineData("Australia/Lord_Howe", "2026-04-05")]
    public void Around_a_repeated_hour_the_next_time_is_when_the_clock_next_shows_it(string zoneId, string change)
    {
        var zone = Calendar.Zone(zoneId);
        var random = new Random(2);
        for (int round = 0; round < Rounds; round++)
        {
            var now = Calendar.At(change, zone).Now.AddMinutes(15 * random.Next(-40, 40));
            var (hour, minute) = (random.Next(1, 4), 15 * random.Next(4));
            var stepped = Enumerable
                .Range(0, 200)
                .Select(i => TimeZoneInfo.ConvertTime(now.AddMinutes(15 * i), zone))
                .First(moment => moment.Hour % 12 == hour && moment.Minute == minute);

            Assert.Equal((now, stepped), (now, ClockTime.Said(hour, minute).Next(new(now, zone))?.Start));
        }
    }

    private static IEnumerable<(TimeExpression, Func<DateTime, bool>)> RandomDays(Random random)
    {
        var weekday = (DayOfWeek)random.Next(7);
        var (month, day, nth) = (random.Next(1, 13), random.Next(26, 32), random.Next(1, 6));
        yield return (new Weekday(weekday), date => date.DayOfWeek == weekday);
        yield return (new CalendarDate(null, null, day), date => date.Day == day);
        yield return (new CalendarDate(null, 2, 29), date => date is { Month: 2, Day: 29 });
        yield return (new CalendarDate(null, null, day) { Weekday = weekday }, date =>
            date.Day == day && date.DayOfWeek == weekday
        );
        yield return (new NthWeekday(nth, weekday, new AnyPeriod(TimeUnit.Month)), date =>
            date.DayOfWeek == weekday && (date.Day + 6) / 7 == nth
        );
        yield return (new NthWeekday(-1, weekday, new MonthOfYear(month)), date =>
            date.DayOfWeek == weekday && date.Month == month && date.AddDays(7).Month != month
        );
    }
}
