namespace Leftcorner.Times;

/// <summary>When and where something was said. "Tomorrow" and "at seven" are resolved against it.</summary>
public sealed class TimeContext
{
    /// <param name="now">The present moment, with any offset.</param>
    /// <param name="zone">The speaker's time zone.</param>
    public TimeContext(DateTimeOffset now, TimeZoneInfo zone)
    {
        ArgumentNullException.ThrowIfNull(zone);
        Zone = zone;
        Now = TimeZoneInfo.ConvertTime(now, zone);
    }

    /// <summary>Reads a clock once, and takes its zone. <see cref="TimeProvider.System"/> is this machine's.</summary>
    public TimeContext(TimeProvider clock)
        : this((clock ?? throw new ArgumentNullException(nameof(clock))).GetUtcNow(), clock.LocalTimeZone) { }

    /// <summary>The present moment, with the zone's offset.</summary>
    public DateTimeOffset Now { get; }

    /// <summary>The speaker's time zone.</summary>
    public TimeZoneInfo Zone { get; }

    /// <summary>Whether "5/3" in English is the fifth of March, as in Britain, and not the third of May.</summary>
    public bool DayComesFirst { get; init; }

    internal DateTime Today => Now.Date;

    /// <summary>
    /// The moment at which the zone's clocks show a time. One that they skip is moved on by the length of the gap, and
    /// one that they repeat is its first.
    /// </summary>
    internal DateTimeOffset At(DateTime shown) => MomentsAt(shown).First;

    /// <summary>The same, with the second moment if the clocks show the time twice.</summary>
    internal (DateTimeOffset First, DateTimeOffset? Second) MomentsAt(DateTime shown)
    {
        // No zone changes its offset twice in two days, so the answer has the offset of the day before or after.
        var asUtc = new DateTimeOffset(shown.Ticks, TimeSpan.Zero);
        var first = InZone(asUtc - Zone.GetUtcOffset(asUtc.AddDays(-1)));
        var second = InZone(asUtc - Zone.GetUtcOffset(asUtc.AddDays(1)));
        if (first == second || second.DateTime != shown)
        {
            return (first, null);
        }

        return first.DateTime == shown ? (first, second) : (second, null);
    }

    internal DateTimeOffset InZone(DateTimeOffset moment) => moment.ToOffset(Zone.GetUtcOffset(moment));
}
