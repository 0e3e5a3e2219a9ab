using System.Text;
using Spectre.Console;

namespace Leftcorner.Tool;

/// <summary>What the tool asks of a terminal.</summary>
internal static class Terminal
{
    /// <summary>The columns that text takes: two for a wide character, and none for a combining one.</summary>
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    /// <summary>Text on one line, with no control character that a terminal would obey or XML forbids.</summary>
    public static string Printable(string text) => string.Create(text.Length, text, static (printable, text) =>
        {
            for (int i = 0; i < text.Length; i++)
            {
                printable[i] =
                    text[i] is '\u2028' or '\u2029' || (char.IsControl(text[i]) && char.IsWhiteSpace(text[i])) ? ' '
                    : char.IsControl(text[i]) || text[i] >= '\uFFFE' ? '\uFFFD'
                    : text[i];
            }
        });

    /// <summary>A display on standard error. Where that is no terminal, it writes a line now and then.</summary>
    public static void ShowProgress(Host host, ProgressColumn[] columns, bool clearAfter, Action<ProgressContext> work)
    {
        var console = AnsiConsole.Create(
            new()
            {
                Out = new ErrorOutput(host),
                Ansi = host.ErrorIsTerminal ? AnsiSupport.Yes : AnsiSupport.No,
                Interactive = host.ErrorIsTerminal ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console
            .Progress()
            .Columns(columns)
            .AutoClear(clearAfter)
            .Start(context =>
            {
                // The display hides the cursor, and Ctrl+C would leave it hidden.
                host.Error.Write(host.ErrorIsTerminal ? "\e[?25h" : "");
                work(context);
            });
    }

    private sealed class ErrorOutput(Host host) : IAnsiConsoleOutput
    {
        public TextWriter Writer => host.Error;

        public bool IsTerminal => host.ErrorIsTerminal;

        public int Width => IsTerminal && Console.WindowWidth is > 0 and var width ? width : 80;

        public int Height => 24;

        public void SetEncoding(Encoding encoding)
        {
            // Standard error is always UTF-8.
        }
    }
}
