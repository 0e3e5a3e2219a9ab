namespace Leftcorner.Times;

/// <summary>
/// "In ten minutes", "two days before Christmas". Whole days from a day or from the present give a day, and all else
/// a moment. If the origin comes round, its next time is meant.
/// </summary>
/// <param name="By">How far. A negative duration leads back.</param>
/// <param name="Origin">From when, or null for the present.</param>
public sealed record Shifted(Duration By, TimeExpression? Origin = null) : TimeExpression
{
    internal override TimeUnit? Cycle => null;

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        if (Origin is null or PresentMoment)
        {
            return [Shift(context.Now, By.HasTime, context)];
        }

        var origins = Origin.Cycle is null ? Origin.In(day, context) : [.. Origin.Upcoming(context).Take(1)];
        return origins.ConvertAll(origin => Shift(origin.Position, By.HasTime || origin.HasTime, context));
    }

    private TimeReading Shift(DateTimeOffset origin, bool hasTime, TimeContext context)
    {
        var moment = By.AddTo(origin, context);
        return hasTime ? TimeReading.OfMoment(moment) : TimeReading.OfDay(moment.Date, context);
    }
}

/// <summary>Where to look for the <see cref="Nearest"/> time.</summary>
public enum Direction
{
    /// <summary>Among those that are over.</summary>
    Past,

    /// <summary>Among those that have not begun.</summary>
    Coming,

    /// <summary>On both sides.</summary>
    Either,
}

/// <summary>"This coming Friday", "last Easter": one time of something that comes round.</summary>
/// <param name="Direction">Where to look.</param>
/// <param name="Time">What comes round.</param>
public sealed record Nearest(Direction Direction, TimeExpression Time) : TimeExpression
{
    internal override TimeUnit? Cycle => null;

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        var now = context.Now;
        var past = Cycles.Backward(Time, context.Today, context).Where(each => each.IsOver(now)).Take(1);
        var upcoming = Time.Upcoming(context);
        return Direction switch
        {
            Direction.Past => [.. past],
            Direction.Coming => [.. upcoming.Where(each => each.Start > now).Take(1)],
            _ => [.. upcoming.Take(1).Concat(past).OrderBy(each => (each.Position - now).Duration()).Take(1)],
        };
    }
}

/// <summary>"3pm Pacific time". Its readings have that zone's offset, and its "today" is that zone's.</summary>
/// <param name="Time">The time there.</param>
/// <param name="ZoneId">
/// The zone's IANA name. Resolving throws <see cref="TimeZoneNotFoundException"/> if the machine lacks it.
/// </param>
public sealed record ZonedTime(TimeExpression Time, string ZoneId) : TimeExpression
{
    internal override TimeUnit? Cycle => Time.Cycle;

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => this with { Time = Time.During(part) };

    internal override List<TimeReading> In(DateTime day, TimeContext context) => Time.In(day, There(context));

    internal override List<TimeReading> Readings(TimeContext context) => Time.Readings(There(context));

    internal override IEnumerable<TimeReading> Timeline(TimeContext context) => Time.Timeline(There(context));

    private TimeContext There(TimeContext context) =>
        new(context.Now, TimeZoneInfo.FindSystemTimeZoneById(ZoneId)) { DayComesFirst = context.DayComesFirst };
}
