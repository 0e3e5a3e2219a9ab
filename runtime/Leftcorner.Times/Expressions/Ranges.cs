namespace Leftcorner.Times;

/// <summary>
/// "From five to six pm". The bound that says more settles the other, so that is from five in the afternoon, and "3 to
/// 12 September" begins in September.
/// </summary>
/// <param name="From">The first bound.</param>
/// <param name="To">The second bound.</param>
public sealed record Between(TimeExpression From, TimeExpression To) : TimeExpression
{
    internal override TimeUnit? Cycle => Leader.Cycle;

    private TimeExpression Leader => IsLedByEnd ? To : From;

    private bool IsLedByEnd =>
        From.Cycle is { } cycle
        && (
            To.Cycle is null
            || To.Cycle > cycle
            || (From is ClockTime { IsAmbiguous: true } && To is ClockTime { IsAmbiguous: false })
        );

    /// <inheritdoc/>
    /// <remarks>
    /// "From 11 to 1 in the afternoon" begins in the morning, so the bound that fits worse is left open.
    /// </remarks>
    public override TimeExpression During(DayPart part)
    {
        var (from, to) = (From.During(part), To.During(part));
        bool isBackward =
            from is ClockTime first && to is ClockTime second && first.SinceMidnight >= second.SinceMidnight;
        if (!isBackward)
        {
            return new Between(from, to);
        }

        return part <= DayPart.Morning ? new Between(from, To) : new Between(From, to);
    }

    internal override List<TimeReading> In(DateTime day, TimeContext context)
    {
        List<TimeReading> readings = [];
        foreach (var known in Leader.In(day, context))
        {
            var (first, last) = IsLedByEnd ? (FirstBefore(known, context), known) : (known, LastAfter(known, context));
            if (first is not null && last is not null)
            {
                readings.Add(Join(first, last, context));
            }
        }

        return readings;
    }

    /// <summary>A range that is under way is the only reading.</summary>
    internal override bool MayBePast(TimeReading reading, DateTimeOffset now) => reading.Start < now;

    internal override bool MayBeComing(TimeReading reading, DateTimeOffset now) => !reading.IsOver(now);

    private TimeReading? FirstBefore(TimeReading last, TimeContext context) =>
        Cycles
            .Backward(From, last.Date, context)
            .FirstOrDefault(first => first.Position < (last.Mark ?? last.Position));

    /// <summary>A fixed period may have begun already, as in "from now to today".</summary>
    private TimeReading? LastAfter(TimeReading first, TimeContext context) =>
        Cycles
            .Forward(To, first.Date, context)
            .FirstOrDefault(last => (To.Cycle is null ? last.End : last.Mark ?? last.Position) > first.Position);

    private TimeReading Join(TimeReading first, TimeReading last, TimeContext context)
    {
        // Beside a day, "now" is today.
        bool hasTime = (first.HasTime && From is not PresentMoment) || (last.HasTime && To is not PresentMoment);
        if (!hasTime && From is PresentMoment)
        {
            first = TimeReading.OfDay(context.Today, context);
        }

        var range = TimeReading.OfRange(first.Mark ?? first.Start, last.Mark ?? last.End, hasTime);
        var to = last.Mark ?? (last.Start < range.Start ? last.End : last.Start);
        return range with { To = to, HasDate = Cycle != TimeUnit.Day };
    }
}

/// <summary>Which side of a time an <see cref="OpenRange"/> lies on.</summary>
public enum Side
{
    /// <summary>Up to its start.</summary>
    Before,

    /// <summary>Up to its end.</summary>
    Until,

    /// <summary>From its start.</summary>
    Since,

    /// <summary>From its end.</summary>
    After,
}

/// <summary>"Before Friday", "since 2020".</summary>
/// <param name="Side">Which side.</param>
/// <param name="Bound">The time.</param>
public sealed record OpenRange(Side Side, TimeExpression Bound) : DerivedTime
{
    private protected override TimeExpression Basis => Bound;

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => this with { Bound = Bound.During(part) };

    /// <summary>A range with no end is never over, so those that were named before today are left out.</summary>
    internal override IEnumerable<TimeReading> Timeline(TimeContext context) =>
        base.Timeline(context).Where(range => Cycle is null || !(range.From?.Date < context.Today));

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings)
    {
        var range = Side switch
        {
            Side.Before => TimeReading.OfRange(null, basis.Start, basis.HasTime),
            Side.Until => TimeReading.OfRange(null, basis.End, basis.HasTime) with { To = basis.Mark ?? basis.Start },
            Side.Since => TimeReading.OfRange(basis.Start, null, basis.HasTime),
            _ => TimeReading.OfRange(basis.End, null, basis.HasTime) with
            {
                From = basis.Kind == ReadingKind.Day ? basis.Start : basis.End,
            },
        };
        readings.Add(range with { HasDate = basis.HasDate });
    }
}

/// <summary>"For two hours from 2pm", "the next three days".</summary>
/// <param name="Start">When it begins.</param>
/// <param name="Length">How long it lasts. If that is negative, it leads up to the start.</param>
public sealed record Lasting(TimeExpression Start, Duration Length) : DerivedTime
{
    private protected override TimeExpression Basis => Start;

    /// <summary>"Within three days", which begin today, or "within an hour", which begins now.</summary>
    public static Lasting FromNow(Duration length) => new(Present(length, days: 0), length);

    /// <summary>"The next three days", which begin tomorrow, or "the next three hours", which begin now.</summary>
    public static Lasting Coming(Duration length) => new(Present(length, days: 1), length);

    /// <summary>"The last three days", which end yesterday, or "the last three hours", which end now.</summary>
    public static Lasting Past(Duration length) => new(Present(length, days: 0), length.Times(-1));

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => this with { Start = Start.During(part) };

    private protected override void Derive(TimeReading basis, TimeContext context, List<TimeReading> readings)
    {
        var start = basis.Position;
        var end = Length.AddTo(start, context);
        if (Length.WorkingDays > 0 && !basis.HasTime)
        {
            // They end with the last of them, and not where the one after it begins.
            end = context.At(Length.AddTo(context.At(basis.Date.AddDays(-1)), context).DateTime.AddDays(1));
        }

        bool hasTime = basis.HasTime || Length.HasTime;
        var range = end < start ? TimeReading.OfRange(end, start, hasTime) : TimeReading.OfRange(start, end, hasTime);
        readings.Add(range with { HasDate = basis.HasDate });
    }

    private static TimeExpression Present(Duration length, int days)
    {
        ArgumentNullException.ThrowIfNull(length);
        return length.HasTime ? new PresentMoment() : new RelativePeriod(TimeUnit.Day, days);
    }
}
