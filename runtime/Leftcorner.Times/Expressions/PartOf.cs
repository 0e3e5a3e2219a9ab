namespace Leftcorner.Times;

/// <summary>A part of a day, week, month or year.</summary>
public enum Portion
{
    /// <summary>Its first half, or the first third of a year that is named by its number.</summary>
    Early,

    /// <summary>About its middle third.</summary>
    Middle,

    /// <summary>Its second half, or the last third of a year that is named by its number.</summary>
    Late,

    /// <summary>Its first half.</summary>
    FirstHalf,

    /// <summary>Its second half.</summary>
    SecondHalf,

    /// <summary>As <see cref="Early"/>. As the bound of a range it is the first moment.</summary>
    Beginning,

    /// <summary>As <see cref="Late"/>, but for a day its last second. As the bound of a range it is the end.</summary>
    End,

    /// <summary>As <see cref="Early"/>, and no later than the present.</summary>
    Earlier,

    /// <summary>As <see cref="Late"/>, and no earlier than the present.</summary>
    Later,

    /// <summary>From the present to its end.</summary>
    Rest,
}

/// <summary>"Early next week", "the end of May".</summary>
/// <param name="Portion">Which part.</param>
/// <param name="Whole">The day or the period.</param>
public sealed record PartOf(Portion Portion, TimeExpression Whole) : DerivedTime
{
    private protected override TimeExpression Basis => Whole;

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings)
    {
        if (basis is not { Start.DateTime: var start, End.DateTime: var end })
        {
            return;
        }

        if (Portion == Portion.End && basis.Kind == ReadingKind.Day)
        {
            readings.Add(TimeReading.OfMoment(basis.End.Value.AddSeconds(-1)));
            return;
        }

        bool hasTime = basis.HasTime || basis.Kind == ReadingKind.Day;
        var cuts = CutsOf(start, end, hasTime);
        var (from, to) = Bounds(start, end, cuts, present: hasTime ? context.Now.DateTime : context.Today);
        DateTime? mark = Portion switch
        {
            Portion.Beginning => start,
            Portion.Middle => cuts.Half,
            Portion.End => end,
            _ => null,
        };
        var range = TimeReading.OfRange(context.At(from), context.At(to), hasTime);
        readings.Add(range with { HasDate = basis.HasDate, Mark = mark is { } shown ? context.At(shown) : null });
    }

    /// <summary>A week, a month and a year are cut where people cut them, and all else evenly.</summary>
    private static Cuts CutsOf(DateTime start, DateTime end, bool hasTime)
    {
        var length = end - start;
        DateTime At(double share) =>
            hasTime ? start.AddHours(Math.Round(length.TotalHours * share)) : (start + (length * share)).Date;

        int months = ((end.Year - start.Year) * 12) + end.Month - start.Month;
        return length.TotalDays switch
        {
            1 => new(start.AddHours(10), start.AddHours(12), start.AddHours(14)),
            Periods.DaysInWeek => new(start.AddDays(1), start.AddDays(3), start.AddDays(5)),
            >= 28 and <= 31 => new(start.AddDays(9), start.AddDays(15), start.AddDays(20)),
            _ when months > 0 && months % 6 == 0 => new(
                start.AddMonths(months / 3),
                start.AddMonths(months / 2),
                start.AddMonths(months / 3 * 2)
            ),
            _ => new(At(1 / 3.0), At(1 / 2.0), At(2 / 3.0)),
        };
    }

    private (DateTime From, DateTime To) Bounds(DateTime start, DateTime end, Cuts cuts, DateTime present)
    {
        var endOfEarly = Whole is CalendarYear ? cuts.StartOfMiddle : cuts.Half;
        var startOfLate = Whole is CalendarYear ? cuts.EndOfMiddle : cuts.Half;
        bool isUnderWay = start < present && present < end;
        return Portion switch
        {
            Portion.Earlier when isUnderWay && present < endOfEarly => (start, present),
            Portion.Later when isUnderWay && present > startOfLate => (present, end),
            Portion.Early or Portion.Beginning or Portion.Earlier => (start, endOfEarly),
            Portion.Late or Portion.End or Portion.Later => (startOfLate, end),
            Portion.Middle => (cuts.StartOfMiddle, cuts.EndOfMiddle),
            Portion.FirstHalf => (start, cuts.Half),
            Portion.SecondHalf => (cuts.Half, end),
            _ => (isUnderWay ? present : start, end),
        };
    }

    private readonly record struct Cuts(DateTime StartOfMiddle, DateTime Half, DateTime EndOfMiddle);
}
