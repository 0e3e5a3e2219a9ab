namespace Leftcorner.Times;

/// <summary>Arithmetic on the days, weeks, months and years of the calendar, with no time zone.</summary>
internal static class Periods
{
    public const int DaysInWeek = 7;
    private const int WorkingDaysInWeek = 5;

    /// <summary>The first day of the period that has a day.</summary>
    public static DateTime StartOf(TimeUnit unit, DateTime day)
    {
        if (unit <= TimeUnit.Day)
        {
            return day.Date;
        }

        if (unit <= TimeUnit.Fortnight)
        {
            return day.Date.AddDays(-DaysSinceMonday(day.DayOfWeek));
        }

        int month = (day.Year * 12) + day.Month - 1;
        int first = month - (month % MonthsIn(unit));
        return new(first / 12, (first % 12) + 1, 1);
    }

    /// <summary>A month that is too short for the day gives its last.</summary>
    public static DateTime Add(TimeUnit unit, int count, DateTime day) =>
        unit switch
        {
            TimeUnit.WorkingDay => AddWorkingDays(count, day),
            <= TimeUnit.Day => day.AddDays(count),
            TimeUnit.Week => day.AddDays((long)count * DaysInWeek),
            TimeUnit.Fortnight => day.AddDays(2L * count * DaysInWeek),
            _ => day.AddMonths(checked(count * MonthsIn(unit))),
        };

    /// <summary>Some periods in a row, from a day on. One day is a day, and not a range.</summary>
    public static TimeReading Reading(TimeUnit unit, DateTime first, int count, TimeContext context) =>
        unit <= TimeUnit.Day && count == 1
            ? TimeReading.OfDay(first, context)
            : TimeReading.OfDays(first, Add(unit, count, first), context);

    public static int DaysSinceMonday(DayOfWeek day) => ((int)day + DaysInWeek - 1) % DaysInWeek;

    /// <summary>The first day of a name that is not before another day.</summary>
    public static DateTime OnOrAfter(DateTime day, DayOfWeek name) =>
        day.AddDays((name - day.DayOfWeek + DaysInWeek) % DaysInWeek);

    public static bool IsWorkingDay(DateTime day) => DaysSinceMonday(day.DayOfWeek) < WorkingDaysInWeek;

    private static DateTime AddWorkingDays(int count, DateTime day)
    {
        // Whole weeks come first, and leave at least one day to step over, so that the answer is a working day.
        int step = Math.Sign(count);
        int weeks = (count - step) / WorkingDaysInWeek;
        day = day.AddDays((long)weeks * DaysInWeek);
        for (int left = count - (weeks * WorkingDaysInWeek); left != 0; left -= IsWorkingDay(day) ? step : 0)
        {
            day = day.AddDays(step);
        }

        return day;
    }

    private static int MonthsIn(TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Month => 1,
            TimeUnit.Quarter => 3,
            TimeUnit.HalfYear => 6,
            TimeUnit.Year => 12,
            TimeUnit.Decade => 120,
            _ => 1200,
        };
}
