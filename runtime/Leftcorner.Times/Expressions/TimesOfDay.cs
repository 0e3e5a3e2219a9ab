namespace Leftcorner.Times;

/// <summary>A part of the day that has a name.</summary>
public enum DayPart
{
    /// <summary>From 0:00 to 8:00.</summary>
    SmallHours,

    /// <summary>From 8:00 to 12:00.</summary>
    Morning,

    /// <summary>From 11:00 to 13:00.</summary>
    Midday,

    /// <summary>From 8:00 to 18:00.</summary>
    Daytime,

    /// <summary>From 12:00 to 16:00.</summary>
    Afternoon,

    /// <summary>From 16:00 to 20:00.</summary>
    Evening,

    /// <summary>From 20:00 to 23:59:59. A clock time at night may also lie after midnight.</summary>
    Night,
}

/// <summary>A time on the clock.</summary>
/// <param name="Hour">
/// From 0 to 23, or past that for the night after a day: one o'clock on Friday night is Friday's 25.
/// </param>
/// <param name="Minute">From 0 to 59.</param>
/// <param name="Second">From 0 to 59.</param>
public sealed record ClockTime(int Hour, int Minute = 0, int Second = 0) : TimeExpression
{
    private const int HalfDay = 12;

    /// <summary>Before this hour, a time at night is after midnight.</summary>
    private const int Dawn = 6;

    /// <summary>Whether it may also be twelve hours later, because nobody said "am" or "pm".</summary>
    public bool IsAmbiguous { get; init; }

    internal override TimeUnit? Cycle => TimeUnit.Day;

    internal TimeSpan SinceMidnight => new(Hour, Minute, Second);

    /// <summary>A time as people say it, which is ambiguous if its hour is from 1 to 12.</summary>
    public static ClockTime Said(int hour, int minute = 0, int second = 0) =>
        hour is >= 1 and <= HalfDay
            ? new(hour % HalfDay, minute, second) { IsAmbiguous = true }
            : new(hour, minute, second);

    /// <summary>Some minutes earlier, as in "ten to seven".</summary>
    public ClockTime Less(int minutes)
    {
        int round = (IsAmbiguous ? HalfDay : 2 * HalfDay) * 60;
        int total = (Hour * 60) + Minute - minutes;
        total += total < 0 ? round : 0;
        return this with { Hour = total / 60, Minute = total % 60 };
    }

    /// <inheritdoc/>
    public override ClockTime During(DayPart part)
    {
        bool isAfterMidnight = part == DayPart.Night && Hour < Dawn;
        int halfDays = part switch
        {
            _ when isAfterMidnight => 2,
            _ when !IsAmbiguous => 0,
            DayPart.SmallHours or DayPart.Morning => 0,
            DayPart.Midday or DayPart.Daytime => Hour <= Dawn ? 1 : 0,
            _ => 1,
        };
        return new(Hour + (halfDays * HalfDay), Minute, Second);
    }

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        var shown = day + SinceMidnight;
        List<TimeReading> readings = [];
        Add(shown, context, readings);
        if (IsAmbiguous)
        {
            Add(shown.AddHours(HalfDay), context, readings);
        }

        return readings;
    }

    private static void Add(DateTime shown, TimeContext context, List<TimeReading> readings)
    {
        var (first, second) = context.MomentsAt(shown);
        readings.Add(TimeReading.OfMoment(first) with { HasDate = false });
        if (second is { } again)
        {
            readings.Add(TimeReading.OfMoment(again) with { HasDate = false, IsRepeat = true });
        }
    }
}

/// <summary>"The morning", "at night".</summary>
/// <param name="Part">Which part.</param>
public sealed record PartOfDay(DayPart Part) : TimeExpression
{
    internal override TimeUnit? Cycle => TimeUnit.Day;

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        var (from, to) = Part switch
        {
            DayPart.SmallHours => (0, 8),
            DayPart.Morning => (8, 12),
            DayPart.Midday => (11, 13),
            DayPart.Daytime => (8, 18),
            DayPart.Afternoon => (12, 16),
            DayPart.Evening => (16, 20),
            _ => (20, 24),
        };

        // The night is named by its last second, so that it stays in its day.
        var range = TimeReading.OfRange(context.At(day.AddHours(from)), context.At(day.AddHours(to)), hasTime: true);
        return [range with { HasDate = false, To = Part == DayPart.Night ? range.End?.AddSeconds(-1) : range.End }];
    }
}

/// <summary>"Now".</summary>
public sealed record PresentMoment : TimeExpression
{
    internal override TimeUnit? Cycle => null;

    internal override List<TimeReading> In(DateTime day, TimeContext context) => [TimeReading.OfMoment(context.Now)];
}
