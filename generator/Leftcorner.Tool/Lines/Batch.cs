using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Leftcorner.Tool.Lines;

/// <summary>
/// Answers all lines of the input on a pool of workers. Each worker takes a chunk of the lines that have come, answers
/// them, and hands the answers to a <see cref="ReorderBuffer"/>. It waits only for a chunk's first line, so no answer
/// is held back while the input is awaited.
/// </summary>
internal sealed class Batch(LineSource lines, Responder responder, Host host, int workers)
{
    private const int LargestChunk = 512;
    private const int ChunksAheadPerWorker = 16;
    private const long NoChunk = -1;

    /// <summary>
    /// Chunks grow while they take less than this, so that locks and writes cost little and work still spreads evenly.
    /// </summary>
    private static readonly TimeSpan QuickChunk = TimeSpan.FromMilliseconds(2);

    private readonly ReorderBuffer answers = new(host.Output, workers * ChunksAheadPerWorker);
    private readonly Tally tally = new();

    // This lock guards the lines and the count of chunks.
    private readonly Lock reading = new();
    private long chunksTaken;

    // This monitor guards the count of workers and the first fault.
    private readonly object ending = new();
    private int running;
    private ExceptionDispatchInfo? fault;

    public Status Run()
    {
        using var output = new Output();
        responder.Begin(output);
        output.MoveTo(host.Output);

        bool showsProgress = host.ErrorIsTerminal && !host.OutputIsTerminal;
        using (showsProgress ? new BatchProgress(host, lines, tally) : null)
        {
            RunWorkers();
        }

        responder.End(output);
        output.MoveTo(host.Output);
        lines.CheckThatGuideHasEnded();
        return tally.StatusUpTo(lines.LastSentence);
    }

    private void RunWorkers()
    {
        running = workers;
        for (int i = 0; i < workers; i++)
        {
            // After a fault, a worker may still wait for input that never comes. It must not keep the process alive.
            var worker = new Thread(Work) { IsBackground = true };
            worker.Start();
        }

        lock (ending)
        {
            while (running > 0 && fault is null)
            {
                Monitor.Wait(ending);
            }
        }

        fault?.Throw();
    }

    private void Work()
    {
        ExceptionDispatchInfo? caught = null;
        try
        {
            AnswerChunks();
        }
        catch (Exception thrown)
        {
            caught = ExceptionDispatchInfo.Capture(thrown);
        }

        lock (ending)
        {
            running--;
            fault ??= caught;
            Monitor.Pulse(ending);
        }
    }

    private void AnswerChunks()
    {
        List<Line> chunk = [];
        var output = new Output();
        int size = 1;
        while (true)
        {
            long number = TakeChunk(chunk, size);
            if (number == NoChunk)
            {
                return;
            }

            long began = Stopwatch.GetTimestamp();
            foreach (var line in chunk)
            {
                var status = responder.Respond(line, output, host.Error);
                if (status != Status.Success)
                {
                    tally.AddFailure(status, line);
                }
            }

            bool wasQuick = Stopwatch.GetElapsedTime(began) < QuickChunk;
            size = wasQuick ? Math.Min(LargestChunk, 2 * chunk.Count) : Math.Max(1, size / 2);
            tally.AddLines(chunk.Count);
            output = answers.Exchange(number, output);
        }
    }

    /// <summary>
    /// Waits for a line, and fills the chunk with it and with those that have come with it, up to the size. It gives
    /// the chunk's number, or <see cref="NoChunk"/> at the end.
    /// </summary>
    private long TakeChunk(List<Line> chunk, int size)
    {
        chunk.Clear();
        lock (reading)
        {
            while (fault is null && lines.Read() is { } line)
            {
                chunk.Add(line);
                if (chunk.Count == size || !lines.HasLine)
                {
                    break;
                }
            }

            if (chunk.Count == 0)
            {
                return NoChunk;
            }

            return chunksTaken++;
        }
    }
}
