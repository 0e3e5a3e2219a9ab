namespace Leftcorner.Tool.Lines;

/// <summary>
/// Writes numbered chunks of output in the order of their numbers, whatever the order in which workers finish them.
/// A worker that is too far ahead of the stream waits, which keeps memory flat.
/// </summary>
internal sealed class ReorderBuffer(Stream stream, int mostAhead)
{
    private readonly object monitor = new();

    /// <summary>The chunks that wait for an earlier one, by their numbers.</summary>
    private readonly Dictionary<long, Output> waiting = [];

    /// <summary>Outputs that have been written, and can be filled again.</summary>
    private readonly Stack<Output> spare = [];

    private long nextToWrite;

    /// <summary>Takes a finished chunk, writes all that are now due, and gives an empty output in return.</summary>
    public Output Exchange(long number, Output finished)
    {
        lock (monitor)
        {
            waiting[number] = finished;
            while (waiting.Remove(nextToWrite, out var due))
            {
                due.MoveTo(stream);
                spare.Push(due);
                nextToWrite++;
            }

            Monitor.PulseAll(monitor);
            while (number - nextToWrite >= mostAhead)
            {
                Monitor.Wait(monitor);
            }

            return spare.TryPop(out var empty) ? empty : new();
        }
    }
}
