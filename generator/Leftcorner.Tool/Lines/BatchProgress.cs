using System.Diagnostics;
using Spectre.Console;

namespace Leftcorner.Tool.Lines;

/// <summary>Shows how far a batch has come, once it has run for a second, and clears that away when disposed.</summary>
internal sealed class BatchProgress : IDisposable
{
    private static readonly TimeSpan FirstDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan UpdateInterval = TimeSpan.FromMilliseconds(200);

    private readonly ManualResetEventSlim done = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Host host;
    private readonly LineSource lines;
    private readonly Tally tally;
    private readonly Thread thread;

    public BatchProgress(Host host, LineSource lines, Tally tally)
    {
        this.host = host;
        this.lines = lines;
        this.tally = tally;
        thread = new(ShowIfSlow) { IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        done.Set();
        thread.Join();
        done.Dispose();
    }

    private void ShowIfSlow()
    {
        bool wasQuick = done.Wait(FirstDelay);
        if (!wasQuick)
        {
            Show();
        }
    }

    /// <summary>A file gets a bar. A pipe, whose length is not known, gets a spinner.</summary>
    private void Show()
    {
        long length = host.Input.CanSeek ? host.Input.Length : 0;
        ProgressColumn[] columns =
            length > 0
                ? [new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn()]
                : [new SpinnerColumn(), new TaskDescriptionColumn()];
        var display = new ProgressDisplay(host, columns, clearAfter: true);
        display.ShowDuring(context => UpdateUntilDone(context, length));
    }

    private void UpdateUntilDone(ProgressContext context, long length)
    {
        // The bar never fills, since lines that have been read may still be unanswered.
        var bar = context.AddTask("Reading", maxValue: length + 1);
        do
        {
            long answered = tally.Lines;
            double rate = answered / clock.Elapsed.TotalSeconds;
            bar.Value = Math.Min(lines.BytesRead, length);
            bar.Description = $"{answered:N0} lines, {tally.Failures:N0} failed, {rate:N0} a second";
        } while (!done.Wait(UpdateInterval));
    }
}
