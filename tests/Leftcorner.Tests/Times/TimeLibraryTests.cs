using Leftcorner.Times;

namespace Leftcorner.Tests.Times;

/// <summary>From text to readings, on Wednesday 31 January 2024 at 9:00. The answers are model-labelled.</summary>
public class TimeLibraryTests
{
    private static readonly TimeContext Now = Calendar.At("2024-01-31 09:00");

    [Theory]
    [InlineData("half past seven", "7時半", "07:30:00, 19:30:00")]
    [InlineData("ten to eight in the evening", "夜の8時10分前", "19:50:00")]
    [InlineData("tomorrow at 6am", "明日の午前6時", "2024-02-01 06:00:00")]
    [InlineData("at 6am tomorrow", "午前6時に明日", "2024-02-01 06:00:00")]
    [InlineData("the day after tomorrow", "明後日", "2024-02-02")]
    [InlineData("Friday", "金曜日", "2024-01-26, 2024-02-02")]
    [InlineData("Friday next week", "来週の金曜日", "2024-02-09")]
    [InlineData("February 29th", "2月29日", "2020-02-29, 2024-02-29")]
    [InlineData("May 3, 2019", "令和元年5月3日", "2019-05-03")]
    [InlineData("in a month", "1ヶ月後", "2024-02-29")]
    [InlineData("twenty minutes ago", "20分前", "2024-01-31 08:40:00")]
    [InlineData("next month", "来月", "2024-02-01/2024-03-01")]
    [InlineData("the second Monday of next month", "来月の第2月曜日", "2024-02-12")]
    [InlineData("Christmas", "クリスマス", "2023-12-25, 2024-12-25")]
    [InlineData("an hour and a half", "一時間半", "PT5400S")]
    [InlineData("from 2pm to 4pm tomorrow", "明日の午後2時から4時まで", "2024-02-01 14:00:00/2024-02-01 16:00:00")]
    [InlineData("every Friday at noon", "毎週金曜日の正午", "2024-02-02 12:00:00")]
    [InlineData("the 30th of next month", "来月の30日", "")]
    public void Both_languages_give_the_same_readings(string english, string japanese, string readings) =>
        Assert.All([english, japanese], text => Assert.Equal(readings, Show(Calendar.Read(text)!.Resolve(Now))));

    [Theory]
    [InlineData("Easter 2025", "2025-04-20")]
    [InlineData("Good Friday 2038", "2038-04-23")]
    [InlineData("Thanksgiving 2024", "2024-11-28")]
    [InlineData("the last day of next month", "2024-02-29")]
    [InlineData("3 to 12 September 2024", "2024-09-03/2024-09-12")]
    [InlineData("at 1900 hours", "19:00:00")]
    [InlineData("by end of day tomorrow", "../2024-02-01 23:59:59")]
    [InlineData("since 2020", "2020-01-01/..")]
    [InlineData("one o'clock tomorrow night", "2024-02-02 01:00:00")]
    [InlineData("in three working days", "2024-02-05")]
    [InlineData("2024年の春分の日", "2024-03-20")]
    public void A_time_has_its_readings(string text, string readings) =>
        Assert.Equal(readings, Show(Calendar.Read(text)!.Resolve(Now)));

    [Theory]
    [InlineData("February 30th")]
    [InlineData("the 31st of April")]
    [InlineData("February 29, 2100")]
    [InlineData("2023-02-29")]
    [InlineData("25:10")]
    [InlineData("2月30日")]
    [InlineData("来年の4月31日")]
    [InlineData("2027年2月29日")]
    [InlineData("7時61分")]
    public void What_no_calendar_or_clock_has_is_no_time(string text) => Assert.Null(Calendar.Read(text));

    [Theory]
    [InlineData("seven", "2024-01-31 19:00:00")]
    [InlineData("ten", "2024-01-31 10:00:00")]
    [InlineData("8am", "2024-02-01 08:00:00")]
    [InlineData("Wednesday", "2024-01-31")]
    [InlineData("Wednesday at 8am", "2024-02-07 08:00:00")]
    [InlineData("yesterday", null)]
    public void Next_is_the_first_reading_that_is_not_over(string text, string? next) =>
        Assert.Equal(next, Calendar.Read(text)!.Next(Now)?.ToString());

    [Theory]
    [InlineData("every other Tuesday", "2024-02-06, 2024-02-20, 2024-03-05")]
    [InlineData("the 31st of every month", "2024-01-31, 2024-03-31, 2024-05-31")]
    [InlineData("every month", "2024-01-31, 2024-02-29, 2024-03-31")]
    [InlineData("every Monday and Thursday", "2024-02-01, 2024-02-05, 2024-02-08")]
    [InlineData("every weekday at 7am", "2024-02-01 07:00:00, 2024-02-02 07:00:00, 2024-02-05 07:00:00")]
    [InlineData("every 90 minutes", "2024-01-31 10:30:00, 2024-01-31 12:00:00, 2024-01-31 13:30:00")]
    [InlineData("every second Tuesday", "2024-02-06, 2024-02-20")]
    [InlineData("every second Tuesday of the month", "2024-02-13, 2024-03-12")]
    [InlineData("every third day", "2024-01-31, 2024-02-03")]
    [InlineData("Friday mornings", "2024-02-02 08:00:00/2024-02-02 12:00:00")]
    [InlineData("毎月末", "2024-01-31, 2024-02-29, 2024-03-31")]
    public void A_recurrence_lists_its_turns(string text, string turns) =>
        Assert.Equal(
            turns,
            Show(Assert.IsType<Recurrence>(Calendar.Read(text)).Upcoming(Now).Take(turns.Split(",").Length))
        );

    [Theory]
    [InlineData("25:70", null)]
    [InlineData("thirty pm", null)]
    [InlineData("half past sevne tomorow", "2024-02-01 07:30:00")]
    public void Repair_mends_slips_and_breaks_no_rule_of_a_time(string text, string? next)
    {
        var result = Calendar.ParserOf(text).Parse(text, new() { Robust = true });
        Assert.Equal(next, result.TryGetValue(out var time) ? time.Next(Now)?.ToString() : null);
    }

    [Fact]
    public void The_caller_says_whether_the_day_comes_first() =>
        Assert.Equal(
            "2024-03-05",
            Show(Calendar.Read("5/3/2024")!.Resolve(new(Now.Now, Now.Zone) { DayComesFirst = true }))
        );

    [Theory]
    [InlineData("in 999999999 centuries")]
    [InlineData("999999999 years ago")]
    [InlineData("999999999 centuries")]
    public void A_time_beyond_the_calendar_has_no_reading(string text)
    {
        var time = Calendar.Read(text)!;
        Assert.Empty(time.Resolve(Now));
        Assert.Null(time.Next(Now));
    }

    private static string Show(IEnumerable<TimeReading> readings) => string.Join(", ", readings);
}
