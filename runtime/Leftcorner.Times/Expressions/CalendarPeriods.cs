namespace Leftcorner.Times;

/// <summary>
/// "Today", "next week", "the last two quarters": periods of the calendar, counted from the present one.
/// </summary>
/// <param name="Unit">A day or a longer unit.</param>
/// <param name="Offset">0 for the present one, 1 for the next and -1 for the last.</param>
/// <param name="Count">How many in a row.</param>
public sealed record RelativePeriod(TimeUnit Unit, int Offset = 0, int Count = 1) : TimeExpression
{
    internal override TimeUnit? Cycle => null;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [Periods.Reading(Unit, Periods.Add(Unit, Offset, Periods.StartOf(Unit, context.Today)), Count, context)];
}

/// <summary>"The month" in "the last day of the month", where any month may be meant.</summary>
/// <param name="Unit">A day or a longer unit.</param>
public sealed record AnyPeriod(TimeUnit Unit) : TimeExpression
{
    internal override TimeUnit? Cycle => Unit;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [Periods.Reading(Unit, Periods.StartOf(Unit, day), count: 1, context)];
}

/// <summary>"May", or some months in a row, as the northern winter is three from December.</summary>
/// <param name="Month">The first, from 1 to 12.</param>
/// <param name="Count">How many months.</param>
public sealed record MonthOfYear(int Month, int Count = 1) : TimeExpression
{
    internal override TimeUnit? Cycle => TimeUnit.Year;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [Periods.Reading(TimeUnit.Month, new(day.Year, Month, 1), Count, context)];
}

/// <summary>"2026", or some years in a row, as "the 1990s" are ten from 1990.</summary>
/// <param name="Year">
/// The first. One below 100 has only its last two digits: 0 to 29 are from 2000 on, 40 to 99 before it, and 30 to 39
/// either.
/// </param>
/// <param name="Count">How many years.</param>
public sealed record CalendarYear(int Year, int Count = 1) : TimeExpression
{
    internal override TimeUnit? Cycle => null;

    internal static int[] Meanings(int year) =>
        year switch
        {
            < 30 => [2000 + year],
            < 40 => [1900 + year, 2000 + year],
            < 100 => [1900 + year],
            _ => [year],
        };

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        List<TimeReading> readings = [];
        foreach (int year in Meanings(Year))
        {
            readings.Add(Periods.Reading(TimeUnit.Year, new(year, 1, 1), Count, context));
        }

        return readings;
    }
}

/// <summary>
/// "The third week of 2026", "the last two days of May". A week belongs to the period that has its Thursday, as in
/// ISO 8601.
/// </summary>
/// <param name="Index">Where they begin. It counts from 1, or back from the last, which is -1.</param>
/// <param name="Unit">A day or a longer unit.</param>
/// <param name="Period">What they are part of.</param>
/// <param name="Count">How many in a row.</param>
public sealed record NthPeriod(int Index, TimeUnit Unit, TimeExpression Period, int Count = 1) : TimeExpression
{
    private const int MondayToThursday = 3;

    internal override TimeUnit? Cycle => Period.Cycle;

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        List<TimeReading> readings = [];
        foreach (var period in Period.In(day, context))
        {
            if (period is not { Start.Date: var start, End.Date: var after })
            {
                continue;
            }

            var (first, end) = (BoundaryAt(start), BoundaryAt(after));
            var date = Index > 0 ? Periods.Add(Unit, Index - 1, first) : Periods.Add(Unit, Index, end);
            if (first <= date && date < end)
            {
                readings.Add(Periods.Reading(Unit, date, Count, context));
            }
        }

        return readings;
    }

    /// <summary>The start of the first unit that belongs to a period which begins on a day.</summary>
    private DateTime BoundaryAt(DateTime day) =>
        Unit switch
        {
            TimeUnit.Week => Periods.OnOrAfter(day, DayOfWeek.Thursday).AddDays(-MondayToThursday),
            TimeUnit.WorkingDay => Periods.Add(Unit, 1, day.AddDays(-1)),
            _ => day,
        };
}
