namespace Leftcorner.Times;

/// <summary>Searches the weeks, months or years around a day for the readings of an expression.</summary>
internal static class Cycles
{
    /// <summary>
    /// After so many cycles with no reading there is none. The rarest are the 29th of February, at most 8 years apart,
    /// and a weekday on the 31st, at most 20 months apart.
    /// </summary>
    private const int MostEmpty = 32;

    /// <summary>Whether an exception says that a date lies outside what .NET can hold.</summary>
    public static bool IsOffCalendar(Exception fault) => fault is ArgumentOutOfRangeException or OverflowException;

    /// <summary>The readings of the latest cycle that is past, and of the first that is to come.</summary>
    public static List<TimeReading> LastAndNext(TimeExpression time, TimeContext context)
    {
        var now = context.Now;
        List<TimeReading> found = [];
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            foreach (var readings in Walk(time, context.Today, step, context))
            {
                if (step < 0 ? time.MayBePast(readings[0], now) : time.MayBeComing(readings[^1], now))
                {
                    found.AddRange(readings);
                    break;
                }
            }
        }

        return found;
    }

    /// <summary>
    /// The readings in order, from the cycle before a day's, since a reading may reach past its cycle.
    /// </summary>
    public static IEnumerable<TimeReading> Forward(TimeExpression time, DateTime day, TimeContext context) =>
        Walk(time, day, step: 1, context).SelectMany(readings => readings).Select(Dated);

    /// <summary>The readings in reverse order, from the cycle after a day's.</summary>
    public static IEnumerable<TimeReading> Backward(TimeExpression time, DateTime day, TimeContext context) =>
        Walk(time, day, step: -1, context).SelectMany(Enumerable.Reverse).Select(Dated);

    /// <summary>
    /// The first day of the first cycle, from the one before the present, with a reading that passes a test.
    /// </summary>
    public static DateTime? FirstCycleWith(TimeExpression time, Predicate<TimeReading> test, TimeContext context)
    {
        var cycle = time.Cycle ?? TimeUnit.Day;
        DateTime DayOf(int turn) => Periods.Add(cycle, turn, Periods.StartOf(cycle, context.Today));

        for (int turn = -1; turn < MostEmpty; turn++)
        {
            if (TryRead(time, DayOf, turn, context).Exists(test))
            {
                return DayOf(turn);
            }
        }

        return null;
    }

    /// <summary>The readings of the cycles that have some days, in order. It ends where the calendar does.</summary>
    public static IEnumerable<List<TimeReading>> Visit(
        TimeExpression time,
        Func<int, DateTime> dayOfTurn,
        TimeContext context
    )
    {
        int empty = 0;
        for (int turn = 0; empty < MostEmpty; turn++)
        {
            var readings = TryRead(time, dayOfTurn, turn, context);
            empty = readings.Count == 0 ? empty + 1 : 0;
            if (readings.Count > 0)
            {
                yield return readings;
            }

            if (time.Cycle is null)
            {
                yield break;
            }
        }
    }

    /// <summary>Sorts readings, and drops those that are there twice.</summary>
    public static List<TimeReading> InOrder(List<TimeReading> readings)
    {
        // They are few, and nearly always in order already.
        List<TimeReading> sorted = new(readings.Count);
        foreach (var reading in readings)
        {
            int place = sorted.Count;
            while (place > 0 && sorted[place - 1].Position > reading.Position)
            {
                place--;
            }

            if (place == 0 || sorted[place - 1].Position != reading.Position || sorted[place - 1].End != reading.End)
            {
                sorted.Insert(place, reading);
            }
        }

        return sorted;
    }

    public static TimeReading Dated(TimeReading reading) => reading.HasDate ? reading : reading with { HasDate = true };

    private static IEnumerable<List<TimeReading>> Walk(TimeExpression time, DateTime day, int step, TimeContext context)
    {
        var cycle = time.Cycle ?? TimeUnit.Day;
        return Visit(time, turn => Periods.Add(cycle, (turn - 1) * step, Periods.StartOf(cycle, day)), context);
    }

    private static List<TimeReading> TryRead(
        TimeExpression time,
        Func<int, DateTime> dayOfTurn,
        int turn,
        TimeContext context
    )
    {
        try
        {
            return InOrder(time.In(dayOfTurn(turn), context));
        }
        catch (Exception fault) when (IsOffCalendar(fault))
        {
            return [];
        }
    }
}
