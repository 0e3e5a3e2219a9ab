using System.Text;
using Spectre.Console;

namespace Leftcorner.Tool;

/// <summary>Progress bars on standard error. Where that is no terminal, it writes a line now and then.</summary>
internal sealed class ProgressDisplay(Host host, ProgressColumn[] columns, bool clearAfter)
{
    private const string ShowCursor = "\e[?25h";

    /// <summary>Shows the bars that the work adds, until it returns.</summary>
    public void ShowDuring(Action<ProgressContext> work)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new ErrorOutput(host),
            Ansi = host.ErrorIsTerminal ? AnsiSupport.Yes : AnsiSupport.No,
            Interactive = host.ErrorIsTerminal ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        };
        var progress = AnsiConsole.Create(settings).Progress();
        progress.Columns(columns);
        progress.AutoClear = clearAfter;
        progress.Start(context =>
        {
            // The display hides the cursor, and Ctrl+C would leave it hidden.
            if (host.ErrorIsTerminal)
            {
                host.Error.Write(ShowCursor);
            }

            work(context);
        });
    }

    private sealed class ErrorOutput(Host host) : IAnsiConsoleOutput
    {
        private const int UsualWidth = 80;
        private const int UsualHeight = 24;

        public TextWriter Writer => host.Error;

        public bool IsTerminal => host.ErrorIsTerminal;

        public int Width => IsTerminal ? Terminal.WindowWidthOr(UsualWidth) : UsualWidth;

        public int Height => UsualHeight;

        public void SetEncoding(Encoding encoding)
        {
            // Standard error is always UTF-8.
        }
    }
}
