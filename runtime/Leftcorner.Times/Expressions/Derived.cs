namespace Leftcorner.Times;

/// <summary>
/// An expression that makes its readings from those of another, as "Friday at seven" does from "Friday".
/// </summary>
public abstract record DerivedTime : TimeExpression
{
    private protected DerivedTime() { }

    internal override TimeUnit? Cycle => Basis.Cycle;

    private protected abstract TimeExpression Basis { get; }

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        FromEach(Basis.In(day, context), context);

    internal override List<TimeReading> Readings(TimeContext context) => FromEach(Basis.Readings(context), context);

    /// <summary>Adds the readings that one of the basis gives.</summary>
    private protected abstract void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings);

    private List<TimeReading> FromEach(List<TimeReading> ofBasis, TimeContext context)
    {
        List<TimeReading> readings = [];
        foreach (var basis in ofBasis)
        {
            Derive(basis, context, readings);
        }

        return readings;
    }
}

/// <summary>
/// "Seven o'clock tomorrow", "Friday next week", "May 2026": something that comes round, in one period.
/// </summary>
/// <param name="Time">What comes round.</param>
/// <param name="Period">Where to look for it.</param>
public sealed record Within(TimeExpression Time, TimeExpression Period) : DerivedTime
{
    private protected override TimeExpression Basis => Period;

    /// <summary>"Next Friday" is the Friday of next week, and "last May" the May of last year.</summary>
    /// <param name="time">What comes round.</param>
    /// <param name="offset">0 for "this", 1 for "next" and -1 for "last".</param>
    public static Within InCycle(TimeExpression time, int offset)
    {
        ArgumentNullException.ThrowIfNull(time);
        return new(time, new RelativePeriod(time.Cycle ?? TimeUnit.Day, offset));
    }

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => this with { Time = Time.During(part) };

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings)
    {
        if (basis is not { Start: { } start, End: { } end })
        {
            return;
        }

        // At half past midnight, "one o'clock tonight" is in half an hour.
        bool isToday = Period is RelativePeriod { Unit: TimeUnit.Day, Offset: 0, Count: 1 };
        if (isToday && Time is ClockTime clock && start.Date.AddDays(-1) + clock.SinceMidnight > context.Now.DateTime)
        {
            readings.AddRange(clock.In(start.Date.AddDays(-1), context).ConvertAll(Cycles.Dated));
            return;
        }

        // What belongs to a cycle may lie outside it, as one o'clock on Friday night does.
        var cycle = Time.Cycle ?? TimeUnit.Century;
        var first = Periods.StartOf(cycle, start.Date);
        bool isOneCycle = start.Date == first && end.Date == Periods.Add(cycle, 1, first);
        for (var day = first; day < end.DateTime; day = Periods.Add(cycle, 1, day))
        {
            foreach (var reading in Time.In(day, context))
            {
                if (isOneCycle || (start <= reading.Position && reading.Position < end))
                {
                    readings.Add(reading with { HasDate = basis.HasDate });
                }
            }
        }
    }
}

/// <summary>"The week of April 10th".</summary>
/// <param name="Unit">A day or a longer unit.</param>
/// <param name="Time">A time in it.</param>
public sealed record PeriodAround(TimeUnit Unit, TimeExpression Time) : DerivedTime
{
    private protected override TimeExpression Basis => Time;

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings) =>
        readings.Add(Periods.Reading(Unit, Periods.StartOf(Unit, basis.Date), count: 1, context));
}

/// <summary>"Labor Day weekend": the weekend nearest to a day, with that day if it is a Friday or a Monday.</summary>
/// <param name="Day">The day.</param>
public sealed record WeekendAround(TimeExpression Day) : DerivedTime
{
    private protected override TimeExpression Basis => Day;

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings)
    {
        var day = basis.Date;
        var saturday = Periods.OnOrAfter(day.AddDays(-3), DayOfWeek.Saturday);
        var first = day.DayOfWeek == DayOfWeek.Friday ? day : saturday;
        var end = saturday.AddDays(day.DayOfWeek == DayOfWeek.Monday ? 3 : 2);
        readings.Add(TimeReading.OfDays(first, end, context));
    }
}
