namespace Leftcorner.Times;

/// <summary>
/// A time as it was said, in no language and at no date: "next Friday at seven" is the same value whenever it is
/// parsed.
/// The methods here place it on the calendar.
/// </summary>
/// <remarks>
/// An expression is either fixed, as "tomorrow" is, or comes round in a cycle, as "Friday" does each week. One with a
/// cycle only says where it lies in a given week, month or year, and <see cref="Cycles"/> looks for the nearest.
/// </remarks>
public abstract record TimeExpression
{
    private protected TimeExpression() { }

    /// <summary>The period in which it comes round, or null if it is fixed.</summary>
    internal abstract TimeUnit? Cycle { get; }

    /// <summary>
    /// Every reading, in order. "Friday" has the last one and the next, and "seven" the morning's and the evening's.
    /// There is none for a day that does not exist, such as the 31st of next month in March, or outside the years 2 to
    /// 9998.
    /// </summary>
    public IReadOnlyList<TimeReading> Resolve(TimeContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        try
        {
            return Cycles.InOrder(Readings(context));
        }
        catch (Exception fault) when (Cycles.IsOffCalendar(fault))
        {
            return [];
        }
    }

    /// <summary>The first reading that is not over, always with its date. Null if all are over.</summary>
    public TimeReading? Next(TimeContext context) => Upcoming(context).FirstOrDefault();

    /// <summary>The last reading that has begun, always with its date. Null if none has.</summary>
    public TimeReading? Previous(TimeContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return Cycles.Backward(this, context.Today, context).FirstOrDefault(each => !(each.Start > context.Now));
    }

    /// <summary>
    /// The readings that are not over, in order and lazily: every Friday to come for "Friday", and each time of a
    /// <see cref="Recurrence"/>. A duration has one, which begins now.
    /// </summary>
    public IEnumerable<TimeReading> Upcoming(TimeContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return Timeline(context).Where(reading => !reading.IsOver(context.Now));
    }

    /// <summary>
    /// The same with each clock time that has no "am" or "pm" taken to lie in a part of the day. "Every day at seven"
    /// with <see cref="DayPart.Morning"/> then comes once a day.
    /// </summary>
    public virtual TimeExpression During(DayPart part) => this;

    /// <summary>
    /// This time on a day, or in a longer period. A part of the day there settles a clock time, so "seven" on "tomorrow
    /// evening" is at 19:00.
    /// </summary>
    public TimeExpression PlacedIn(TimeExpression period) =>
        period switch
        {
            PartOfDay part => During(part.Part),
            PartOf { Whole: PartOfDay part } => During(part.Part),
            Within { Time: PartOfDay or PartOf { Whole: PartOfDay } } day => new Within(PlacedIn(day.Time), day.Period),
            _ => new Within(this, period ?? throw new ArgumentNullException(nameof(period))),
        };

    /// <summary>This time in the zone of an IANA name, or as it is if that is null.</summary>
    public TimeExpression InZone(string? zoneId) => zoneId is null ? this : new ZonedTime(this, zoneId);

    /// <summary>Its readings in the cycle that has a day. A fixed expression takes no notice of the day.</summary>
    internal abstract List<TimeReading> In(DateTime day, TimeContext context);

    internal virtual List<TimeReading> Readings(TimeContext context) =>
        Cycle is null or TimeUnit.Day ? In(context.Today, context) : Cycles.LastAndNext(this, context);

    /// <summary>Its readings in order, from just before the present.</summary>
    internal virtual IEnumerable<TimeReading> Timeline(TimeContext context) =>
        Cycles.Forward(this, context.Today, context);

    /// <summary>Whether a reading may be the past one of two.</summary>
    internal virtual bool MayBePast(TimeReading reading, DateTimeOffset now) =>
        reading.Kind == ReadingKind.Range ? reading.IsOver(now) : reading.Start < now;

    /// <summary>Whether it may be the coming one.</summary>
    internal virtual bool MayBeComing(TimeReading reading, DateTimeOffset now) => !MayBePast(reading, now);
}
