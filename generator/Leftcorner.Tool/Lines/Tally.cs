namespace Leftcorner.Tool.Lines;

/// <summary>How the lines have fared so far. Any thread may add to it.</summary>
internal sealed class Tally
{
    // For each status but success, the number of the first line that had it.
    private readonly Dictionary<Status, long> firstLines = [];
    private long lines;
    private long failures;

    public long Lines => Volatile.Read(ref lines);

    public long Failures => Volatile.Read(ref failures);

    /// <summary>The highest status of any line, leaving out the blank ones that follow the last sentence.</summary>
    public Status StatusUpTo(long? lastSentence)
    {
        lock (firstLines)
        {
            var counted = firstLines.Where(first => lastSentence is null || first.Value <= lastSentence);
            return counted.Select(first => first.Key).DefaultIfEmpty(Status.Success).Max();
        }
    }

    /// <summary>Counts lines that have been answered, well or not.</summary>
    public void AddLines(int count) => Interlocked.Add(ref lines, count);

    public void AddFailure(Status status, Line line)
    {
        Interlocked.Increment(ref failures);
        lock (firstLines)
        {
            firstLines[status] = Math.Min(line.Number, firstLines.GetValueOrDefault(status, long.MaxValue));
        }
    }
}
