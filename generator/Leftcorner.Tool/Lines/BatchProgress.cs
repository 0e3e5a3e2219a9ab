using System.Diagnostics;
using Spectre.Console;

namespace Leftcorner.Tool.Lines;

/// <summary>Shows how far a batch has come, once it has run for a second, and clears that away when disposed.</summary>
internal sealed class BatchProgress : IDisposable
{
    private readonly ManualResetEventSlim done = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Thread thread;

    public BatchProgress(Host host, Func<(long Lines, long Failed, long Bytes)> reading)
    {
        thread = new(() =>
        {
            if (!done.Wait(TimeSpan.FromSeconds(1)))
            {
                Show(host, reading);
            }
        })
        {
            IsBackground = true,
        };
        thread.Start();
    }

    public void Dispose()
    {
        done.Set();
        thread.Join();
        done.Dispose();
    }

    private void Show(Host host, Func<(long Lines, long Failed, long Bytes)> reading)
    {
        long length = host.Input.CanSeek ? host.Input.Length : 0;
        ProgressColumn[] columns =
            length > 0
                ? [new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn()]
                : [new SpinnerColumn(), new TaskDescriptionColumn()];
        Terminal.ShowProgress(host, columns, clearAfter: true, context =>
        {
            var task = context.AddTask("Reading", maxValue: length + 1);
            do
            {
                var (lines, failed, bytes) = reading();
                (task.Value, task.Description) = (
                    Math.Min(bytes, length),
                    $"{lines:N0} lines, {failed:N0} failed, {lines / clock.Elapsed.TotalSeconds:N0} a second"
                );
            } while (!done.Wait(TimeSpan.FromMilliseconds(200)));
        });
    }
}
