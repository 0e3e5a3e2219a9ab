using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Leftcorner.Collections;

/// <summary>
/// Holds one piece of work to its limits, and notices cancellation. A piece of work is a call of the parser, or a part
/// of a result that is worked out later. Every loop that input can lengthen counts its steps here.
/// </summary>
internal sealed class Budget
{
    /// <summary>The steps taken so far. A hot loop adds to this itself, and leaves the check to an outer one.</summary>
    public long Steps;

    private ParseLimits limits;
    private CancellationToken cancellation;
    private long mostSteps;
    private long mostEntries;

    public Budget(ParseLimits limits, CancellationToken cancellation) => Restart(limits, cancellation);

    public ParseLimits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    /// <summary>How many more steps may be taken, if each holds an entry.</summary>
    public long Room => Math.Min(mostSteps - Steps, mostEntries);

    /// <summary>Begins another piece of work.</summary>
    [MemberNotNull(nameof(limits))]
    public void Restart(ParseLimits newLimits, CancellationToken newCancellation)
    {
        Steps = 0;
        limits = newLimits;
        cancellation = newCancellation;
        mostSteps = newLimits.Steps;
        mostEntries = newLimits.ChartSize;
    }

    /// <summary>Lets go of the caller's token, and so of all that waits for it.</summary>
    public void ForgetToken() => cancellation = default;

    /// <summary>Counts some steps, and stops the work if they are too many or it has been cancelled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long steps)
    {
        Steps += steps;
        if (Steps > mostSteps || cancellation.IsCancellationRequested)
        {
            Stop(entries: 0);
        }
    }

    /// <summary>Stops the work if it holds too much, has taken too many steps or has been cancelled.</summary>
    /// <param name="entries">What the caller holds now, in the units of <see cref="ParseLimits.ChartSize"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(long entries)
    {
        if (entries > mostEntries || Steps > mostSteps || cancellation.IsCancellationRequested)
        {
            Stop(entries);
        }
    }

    /// <summary>For one pass over something that has been paid for already, such as a forest.</summary>
    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    private void Stop(long entries)
    {
        cancellation.ThrowIfCancellationRequested();
        if (entries > mostEntries)
        {
            const string Cause = "The sentence needs too large a chart";
            throw new ParseLimitException(nameof(ParseLimits.ChartSize), mostEntries, Cause);
        }

        throw new ParseLimitException(nameof(ParseLimits.Steps), mostSteps, "The sentence takes too much work");
    }
}
