using System.Runtime.CompilerServices;

namespace Leftcorner.Tables;

/// <summary>Holds a parse to its limits, and notices cancellation.</summary>
internal struct Budget(ParseLimits limits, CancellationToken cancellation)
{
    public long Steps;

    public readonly ParseLimits Limits => limits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Check(long chartSize)
    {
        if (chartSize > limits.ChartSize || Steps > limits.Steps || cancellation.IsCancellationRequested)
        {
            Stop(chartSize);
        }
    }

    private readonly void Stop(long chartSize)
    {
        cancellation.ThrowIfCancellationRequested();
        throw chartSize > limits.ChartSize
            ? new ParseLimitException(
                nameof(ParseLimits.ChartSize),
                limits.ChartSize,
                "The sentence needs too large a chart"
            )
            : new ParseLimitException(nameof(ParseLimits.Steps), limits.Steps, "The sentence takes too much work");
    }
}
