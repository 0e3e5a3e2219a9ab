using System.Globalization;

namespace Leftcorner.Times;

/// <summary>What sort of thing a <see cref="TimeReading"/> is.</summary>
public enum ReadingKind
{
    /// <summary>A moment, as "tomorrow at seven" is. Its start and end are the same.</summary>
    Moment,

    /// <summary>One whole day.</summary>
    Day,

    /// <summary>Any other stretch of time, which may be open on one side.</summary>
    Range,

    /// <summary>A length of time with no place in the calendar.</summary>
    Duration,
}

/// <summary>
/// One thing that a <see cref="TimeExpression"/> can mean, on the calendar and in the speaker's zone.
/// </summary>
public sealed record TimeReading
{
    private TimeReading() { }

    /// <summary>What sort of thing it is.</summary>
    public ReadingKind Kind { get; internal init; }

    /// <summary>Its first moment. It is null for a duration, and for a range that is open on this side.</summary>
    public DateTimeOffset? Start { get; internal init; }

    /// <summary>The first moment after it, likewise. "From March to May" ends as June begins.</summary>
    public DateTimeOffset? End { get; internal init; }

    /// <summary>
    /// The first bound as it was named. For "after Friday" that is Friday, while the start is Saturday.
    /// </summary>
    public DateTimeOffset? From { get; internal init; }

    /// <summary>The second bound as it was named. For "from March to May" that is the first of May.</summary>
    public DateTimeOffset? To { get; internal init; }

    /// <summary>For a duration, its length. A month counts as 30 days, and a year as 365.</summary>
    public TimeSpan? Length { get; internal init; }

    /// <summary>False for a time of day with no date, such as "at seven". Its moments are then today's.</summary>
    public bool HasDate { get; internal init; }

    /// <summary>False if it is made of whole days.</summary>
    public bool HasTime { get; internal init; }

    /// <summary>
    /// Where a range begins or ends that names this as its bound. "The end of May" is then June's start.
    /// </summary>
    internal DateTimeOffset? Mark { get; init; }

    /// <summary>Whether it is the second time that the clocks show this time, after they have gone back.</summary>
    internal bool IsRepeat { get; init; }

    /// <summary>The day on which it begins, or on which it ends if it has no beginning.</summary>
    internal DateTime Date => Position.Date;

    internal DateTimeOffset Position => Start ?? End ?? default;

    /// <summary>
    /// <c>2026-03-02</c>, <c>07:00:00</c>, both with a space between, <c>PT5400S</c> for a duration, or
    /// <c>FROM/TO</c> with <c>..</c> for an open side.
    /// </summary>
    public override string ToString() =>
        Kind switch
        {
            ReadingKind.Duration => string.Create(CultureInfo.InvariantCulture, $"PT{Length?.TotalSeconds:0.###}S"),
            ReadingKind.Range => $"{Show(From)}/{Show(To)}",
            _ => Show(From),
        };

    internal static TimeReading OfMoment(DateTimeOffset moment) =>
        OfRange(moment, moment, hasTime: true) with
        {
            Kind = ReadingKind.Moment,
        };

    internal static TimeReading OfDay(DateTime day, TimeContext context) =>
        OfDays(day, day.AddDays(1), context) with
        {
            Kind = ReadingKind.Day,
        };

    internal static TimeReading OfDays(DateTime first, DateTime end, TimeContext context) =>
        OfRange(context.At(first), context.At(end), hasTime: false);

    internal static TimeReading OfRange(DateTimeOffset? start, DateTimeOffset? end, bool hasTime) =>
        new()
        {
            Kind = ReadingKind.Range,
            Start = start,
            End = end,
            From = start,
            To = end,
            HasDate = true,
            HasTime = hasTime,
        };

    internal static TimeReading OfLength(TimeSpan length) => new() { Kind = ReadingKind.Duration, Length = length };

    /// <summary>A moment is not over while it is the present one.</summary>
    internal bool IsOver(DateTimeOffset now) => Kind == ReadingKind.Moment ? End < now : End <= now;

    private string Show(DateTimeOffset? bound)
    {
        string format = (HasDate, HasTime) switch
        {
            (true, true) => "yyyy-MM-dd HH:mm:ss",
            (true, false) => "yyyy-MM-dd",
            _ => "HH:mm:ss",
        };
        return bound?.ToString(format, CultureInfo.InvariantCulture) ?? "..";
    }
}
