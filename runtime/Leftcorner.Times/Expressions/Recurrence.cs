namespace Leftcorner.Times;

/// <summary>
/// "Every other Friday at seven". Its readings are those of its next turn, and <see cref="TimeExpression.Upcoming"/>
/// gives all. A time that the clocks repeat comes only once, and a month with no 31st has no turn on the 31st.
/// </summary>
/// <param name="Every">How far apart its turns are.</param>
/// <param name="On">
/// When it is in each turn. Without this the turns count from now, or from today if they are whole days apart.
/// </param>
public sealed record Recurrence(Duration Every, TimeExpression? On = null) : TimeExpression
{
    /// <summary>How often it happens in each turn, which is 2 for "twice a week".</summary>
    public int TimesEachTurn { get; init; } = 1;

    internal override TimeUnit? Cycle => null;

    /// <summary>"Every Friday": once in each week, month or year in which something comes round.</summary>
    /// <param name="time">What comes round.</param>
    /// <param name="step">2 for "every other".</param>
    public static Recurrence Of(TimeExpression time, int step = 1)
    {
        ArgumentNullException.ThrowIfNull(time);
        return new(new(step, time.Cycle ?? TimeUnit.Day), time);
    }

    /// <summary>The same at a time of day, or on a day of each turn.</summary>
    public Recurrence At(TimeExpression time)
    {
        ArgumentNullException.ThrowIfNull(time);
        return this with { On = On is null ? time : time.PlacedIn(On) };
    }

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => this with { On = On?.During(part) };

    internal override List<TimeReading> In(DateTime day, TimeContext context) => Turns(context).FirstOrDefault() ?? [];

    internal override IEnumerable<TimeReading> Timeline(TimeContext context) => Turns(context).SelectMany(turn => turn);

    /// <summary>Each turn counts from the first, so the 31st comes back after a shorter month.</summary>
    private IEnumerable<List<TimeReading>> Turns(TimeContext context)
    {
        if (Every.AllSeconds <= 0)
        {
            return [];
        }

        if (On is null && Every.HasTime)
        {
            return Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(turn => new Shifted(Every.Times(turn)).Resolve(context).ToList())
                .TakeWhile(turn => turn.Count > 0);
        }

        var time = On ?? new AnyPeriod(TimeUnit.Day);
        bool IsToCome(TimeReading reading) => !reading.IsRepeat && !reading.IsOver(context.Now);
        bool MayBeFirst(TimeReading reading) =>
            IsToCome(reading) && (Every.WorkingDays == 0 || Periods.IsWorkingDay(reading.Date));

        var first = Cycles.FirstCycleWith(time, MayBeFirst, context);
        if (first is null)
        {
            return [];
        }

        var turns = Cycles.Visit(time, turn => Every.Times(turn).AddTo(context.At(first.Value), context).Date, context);
        return turns.Select(turn => turn.FindAll(IsToCome).ConvertAll(Cycles.Dated)).Where(turn => turn.Count > 0);
    }
}

/// <summary>
/// "Tuesday and Thursday", as the days of a <see cref="Recurrence"/>. Both must come round equally often.
/// </summary>
/// <param name="First">One time.</param>
/// <param name="Second">The other.</param>
public sealed record Both(TimeExpression First, TimeExpression Second) : TimeExpression
{
    internal override TimeUnit? Cycle => First.Cycle;

    /// <inheritdoc/>
    public override TimeExpression During(DayPart part) => new Both(First.During(part), Second.During(part));

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [.. First.In(day, context), .. Second.In(day, context)];
}
