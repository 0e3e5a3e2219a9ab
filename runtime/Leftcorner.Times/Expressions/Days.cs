namespace Leftcorner.Times;

/// <summary>A date, of which the year, or the year and the month, may be left out.</summary>
/// <param name="Year">The year. One below 100 has only its last two digits; see <see cref="CalendarYear"/>.</param>
/// <param name="Month">From 1 to 12.</param>
/// <param name="Day">From 1 to 31.</param>
public sealed record CalendarDate(int? Year, int? Month, int Day) : TimeExpression
{
    /// <summary>
    /// The weekday that was said with it. That picks the month if none was said, and is otherwise unchecked.
    /// </summary>
    public DayOfWeek? Weekday { get; init; }

    /// <summary>Whether the month and the day change places if <see cref="TimeContext.DayComesFirst"/>.</summary>
    public bool MayBeDayFirst { get; init; }

    internal override TimeUnit? Cycle =>
        (Year, Month) switch
        {
            (not null, _) => null,
            (_, not null) => TimeUnit.Year,
            _ => TimeUnit.Month,
        };

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        bool swaps = MayBeDayFirst && context.DayComesFirst && Month is not null && Day <= 12;
        int month = swaps ? Day : Month ?? day.Month;
        int dayOfMonth = swaps ? Month!.Value : Day;
        List<TimeReading> readings = [];
        foreach (int year in Year is { } said ? CalendarYear.Meanings(said) : [day.Year])
        {
            if (dayOfMonth > DateTime.DaysInMonth(year, month))
            {
                continue;
            }

            var date = new DateTime(year, month, dayOfMonth);
            if (Month is not null || Weekday is null || date.DayOfWeek == Weekday)
            {
                readings.Add(TimeReading.OfDay(date, context));
            }
        }

        return readings;
    }

    /// <summary>If "Friday the 13th" is still to come this month, nobody means the one of last spring.</summary>
    internal override List<TimeReading> Readings(TimeContext context) =>
        Month is null && Weekday is not null && In(context.Today, context) is [var soon] && !soon.IsOver(context.Now)
            ? [soon]
            : base.Readings(context);
}

/// <summary>"Friday", or some days of the week in a row, as the weekend is two from Saturday.</summary>
/// <param name="Day">The first day.</param>
/// <param name="Count">How many days.</param>
public sealed record Weekday(DayOfWeek Day, int Count = 1) : TimeExpression
{
    internal override TimeUnit? Cycle => TimeUnit.Week;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [Periods.Reading(TimeUnit.Day, Periods.OnOrAfter(Periods.StartOf(TimeUnit.Week, day), Day), Count, context)];
}

/// <summary>"The second Monday of May".</summary>
/// <param name="Index">It counts from 1, or back from the last, which is -1.</param>
/// <param name="Day">The weekday.</param>
/// <param name="Period">The month or year.</param>
public sealed record NthWeekday(int Index, DayOfWeek Day, TimeExpression Period) : TimeExpression
{
    internal override TimeUnit? Cycle => Period.Cycle;

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        List<TimeReading> readings = [];
        foreach (var period in Period.In(day, context))
        {
            if (period is not { Start.Date: var first, End.Date: var end })
            {
                continue;
            }

            var date = Periods.Add(
                TimeUnit.Week,
                Index > 0 ? Index - 1 : Index,
                Periods.OnOrAfter(Index > 0 ? first : end, Day)
            );
            if (first <= date && date < end)
            {
                readings.Add(TimeReading.OfDay(date, context));
            }
        }

        return readings;
    }
}

/// <summary>A day that has a name. A grammar says when it is, so a new holiday needs no C#.</summary>
/// <param name="Name">Its name, in the grammar's language.</param>
/// <param name="Date">When it is, or the day that it goes by.</param>
/// <param name="DaysLater">How far it is from that day. Good Friday is -2 from Easter.</param>
public sealed record Holiday(string Name, TimeExpression Date, int DaysLater = 0) : TimeExpression
{
    internal override TimeUnit? Cycle => Date.Cycle;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        Date.In(day, context).ConvertAll(basis => TimeReading.OfDay(basis.Date.AddDays(DaysLater), context));
}
