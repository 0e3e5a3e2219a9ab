namespace Leftcorner.Times;

/// <summary>
/// A length of time. Its parts are kept apart because the calendar's vary: "a day" from noon is the next noon even if
/// the clocks change, and "24 hours" is then not.
/// </summary>
public sealed record Duration : TimeExpression
{
    private const int SecondsInDay = 86_400;
    private const int DaysInMonth = 30;
    private const int DaysInYear = 365;

    /// <summary>Some of one unit, as in <c>new Duration(1.5m, TimeUnit.Hour)</c>.</summary>
    public Duration(decimal amount, TimeUnit unit)
    {
        switch (unit)
        {
            case TimeUnit.Second or TimeUnit.Minute or TimeUnit.Hour:
                Seconds = amount * SizeOf(unit);
                break;
            case TimeUnit.WorkingDay:
                WorkingDays = amount;
                break;
            case TimeUnit.Day or TimeUnit.Week or TimeUnit.Fortnight:
                Days = amount * SizeOf(unit);
                break;
            case TimeUnit.Month or TimeUnit.Quarter or TimeUnit.HalfYear:
                Months = amount * SizeOf(unit);
                break;
            default:
                Years = amount * SizeOf(unit);
                break;
        }
    }

    /// <summary>The years, decades and centuries in it, as years.</summary>
    public decimal Years { get; private init; }

    /// <summary>The months and quarters, as months.</summary>
    public decimal Months { get; private init; }

    /// <summary>The days and weeks, as days.</summary>
    public decimal Days { get; private init; }

    /// <summary>The days from Monday to Friday.</summary>
    public decimal WorkingDays { get; private init; }

    /// <summary>The hours, minutes and seconds, as seconds.</summary>
    public decimal Seconds { get; private init; }

    /// <summary>Whether its amount is a guess, as that of "a few days" is.</summary>
    public bool IsVague { get; init; }

    internal override TimeUnit? Cycle => null;

    /// <summary>Whether it is no whole number of days.</summary>
    internal bool HasTime => Seconds != 0 || (Days + WorkingDays) % 1 != 0;

    internal decimal AllSeconds =>
        (((Years * DaysInYear) + (Months * DaysInMonth) + Days + WorkingDays) * SecondsInDay) + Seconds;

    /// <summary>Both together.</summary>
    public Duration Plus(Duration other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return this with
        {
            Years = Years + other.Years,
            Months = Months + other.Months,
            Days = Days + other.Days,
            WorkingDays = WorkingDays + other.WorkingDays,
            Seconds = Seconds + other.Seconds,
            IsVague = IsVague || other.IsVague,
        };
    }

    /// <summary>A multiple of it. A negative one leads back in time.</summary>
    public Duration Times(decimal factor) =>
        this with
        {
            Years = Years * factor,
            Months = Months * factor,
            Days = Days * factor,
            WorkingDays = WorkingDays * factor,
            Seconds = Seconds * factor,
        };

    /// <summary>Its length, if a day has 24 hours, a month 30 days and a year 365.</summary>
    /// <exception cref="OverflowException">That is over 29,000 years.</exception>
    public TimeSpan ToTimeSpan() => SpanOf(AllSeconds);

    /// <summary>The same, or false if it is too long for a <see cref="TimeSpan"/>.</summary>
    public bool TryGetTimeSpan(out TimeSpan span)
    {
        bool fits = Math.Abs(AllSeconds) < long.MaxValue / TimeSpan.TicksPerSecond;
        span = fits ? SpanOf(AllSeconds) : default;
        return fits;
    }

    /// <summary>
    /// Months and days move on the calendar, and keep the time of day. Seconds really pass. Half a month is 15 days.
    /// </summary>
    internal DateTimeOffset AddTo(DateTimeOffset moment, TimeContext context)
    {
        decimal months = (Years * 12) + Months;
        decimal days = Days + decimal.Round(months % 1 * DaysInMonth);
        var shown = moment.DateTime.AddMonths((int)months).AddDays((int)days);
        shown = Periods.Add(TimeUnit.WorkingDay, (int)WorkingDays, shown);
        var moved = shown == moment.DateTime ? moment : context.At(shown);
        return context.InZone(moved + SpanOf(Seconds + (((days % 1) + (WorkingDays % 1)) * SecondsInDay)));
    }

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [TimeReading.OfRange(context.Now, AddTo(context.Now, context), hasTime: true)];

    internal override List<TimeReading> Readings(TimeContext context) => [TimeReading.OfLength(ToTimeSpan())];

    private static TimeSpan SpanOf(decimal seconds) => new((long)decimal.Round(seconds * TimeSpan.TicksPerSecond));

    /// <summary>In seconds, days, months or years, whichever the unit is kept in.</summary>
    private static int SizeOf(TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Minute => 60,
            TimeUnit.Hour => 3600,
            TimeUnit.Week => 7,
            TimeUnit.Fortnight => 14,
            TimeUnit.Quarter => 3,
            TimeUnit.HalfYear => 6,
            TimeUnit.Decade => 10,
            TimeUnit.Century => 100,
            _ => 1,
        };
}
