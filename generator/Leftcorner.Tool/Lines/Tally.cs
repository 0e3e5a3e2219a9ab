namespace Leftcorner.Tool.Lines;

/// <summary>How the lines have fared so far. Any thread may add to it.</summary>
internal sealed class Tally
{
    private long lines;
    private long failures;
    private volatile bool hasMisuse;

    public long Lines => Volatile.Read(ref lines);

    public long Failures => Volatile.Read(ref failures);

    /// <summary>The highest status of any line.</summary>
    public Status Status
    {
        get
        {
            if (hasMisuse)
            {
                return Status.Misuse;
            }

            return Failures > 0 ? Status.Failure : Status.Success;
        }
    }

    /// <summary>Counts lines that have been answered, well or not.</summary>
    public void AddLines(int count) => Interlocked.Add(ref lines, count);

    public void AddFailure(Status status)
    {
        Interlocked.Increment(ref failures);
        if (status == Status.Misuse)
        {
            hasMisuse = true;
        }
    }
}
