using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Leftcorner.Tool.Lines;

/// <summary>
/// Answers all lines of the input, in order. Each worker takes the lines that have come, answers them, and writes whatever is next in turn,
/// so nothing is held back while the input is awaited. Only a few runs of lines may be ahead of the output, which keeps memory flat.
/// </summary>
internal sealed class Batch(LineSource lines, Responder responder, Host host)
{
    private const int MostLines = 512,
        RunsAheadEach = 16;

    /// <summary>A run of lines grows while it is quicker than this, so that locks and writes cost little and work still spreads evenly.</summary>
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(2);

    private readonly Lock reading = new();
    private readonly object writing = new(),
        ending = new();
    private readonly Dictionary<long, Output> finished = [];
    private readonly Stack<Output> spare = [];
    private long taken,
        written,
        answered,
        failed;
    private int running;
    private Status status;
    private ExceptionDispatchInfo? fault;

    public Status Run(int workers)
    {
        using var output = new Output();
        responder.Begin(output);
        output.MoveTo(host.Output);
        using (
            host is { ErrorIsTerminal: true, OutputIsTerminal: false }
                ? new BatchProgress(host, () => (answered, failed, lines.BytesRead))
                : null
        )
        {
            RunWorkers(workers);
        }

        responder.End(output);
        output.MoveTo(host.Output);
        return lines.SpareNote() is { } note
            ? throw new ToolException(
                $"The guide goes on at line {note.Number}, after the last sentence. It needs one line for each."
            )
            : status;
    }

    private void RunWorkers(int workers)
    {
        // After a fault, a worker may still wait for input that never comes. It must not keep the process alive.
        running = workers;
        for (int i = 0; i < workers; i++)
        {
            new Thread(() => Work(workers * RunsAheadEach)) { IsBackground = true }.Start();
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

    private void Work(int runsAhead)
    {
        ExceptionDispatchInfo? caught = null;
        try
        {
            List<Line> run = [];
            var output = new Output();
            for (int size = 1; Take(run, size) is >= 0 and var turn; )
            {
                long began = Stopwatch.GetTimestamp();
                var (worst, failures) = (Status.Success, 0);
                foreach (var line in run)
                {
                    var outcome = responder.Respond(line, output, host.Error);
                    (worst, failures) = (
                        outcome > worst ? outcome : worst,
                        failures + (outcome == Status.Success ? 0 : 1)
                    );
                }

                size =
                    Stopwatch.GetElapsedTime(began) < Quick
                        ? Math.Min(MostLines, 2 * run.Count)
                        : Math.Max(1, size / 2);
                lock (writing)
                {
                    (status, answered, failed) = (
                        worst > status ? worst : status,
                        answered + run.Count,
                        failed + failures
                    );
                    output = Hand(turn, output, runsAhead);
                }
            }
        }
        catch (Exception thrown)
        {
            caught = ExceptionDispatchInfo.Capture(thrown);
        }

        lock (ending)
        {
            (running, fault) = (running - 1, fault ?? caught);
            Monitor.Pulse(ending);
        }
    }

    /// <summary>Waits for a line, adds those that have come with it, and gives their turn, or -1 at the end.</summary>
    private long Take(List<Line> run, int size)
    {
        run.Clear();
        lock (reading)
        {
            while (fault is null && (run.Count == 0 || (run.Count < size && lines.HasLine)) && lines.Read() is { } line)
            {
                run.Add(line);
            }

            return run.Count == 0 ? -1 : taken++;
        }
    }

    /// <summary>Hands in the answers of one turn, and gives an empty output for the next.</summary>
    private Output Hand(long turn, Output output, int runsAhead)
    {
        for (finished[turn] = output; finished.Remove(written, out var next); written++)
        {
            next.MoveTo(host.Output);
            spare.Push(next);
        }

        Monitor.PulseAll(writing);
        while (turn - written >= runsAhead)
        {
            Monitor.Wait(writing);
        }

        return spare.TryPop(out var empty) ? empty : new();
    }
}
