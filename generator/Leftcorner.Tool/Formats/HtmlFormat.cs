using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using static Leftcorner.Tool.Drawing.SvgDrawing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// One page, with no script and no link: each sentence's analyses and where they differ, or else its error and its
/// chart.
/// </summary>
internal sealed class HtmlFormat : ParseFormat
{
    /// <summary>The page is for comparing analyses, so it shows several unless the user says.</summary>
    public const int UsualTrees = 10;

    private const string SectionStyle =
        "background: #fff; border: 1px solid #d5dae0; border-radius: 8px; padding: 1rem 1.25rem; margin-bottom: 1rem;";

    private const string FigureStyle =
        "margin: 0; padding: .5rem; border: 1px solid #e3e7eb; border-radius: 6px; "
        + "max-width: 100%; box-sizing: border-box; overflow-x: auto;";

    private const string Head = $$"""
        <!DOCTYPE html>
        <html>
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Leftcorner analyses</title>
        <style>
        body { font: 16px/1.5 sans-serif; margin: 0; padding: 1rem; color: #111; background: #f3f5f7; }
        section { {{SectionStyle}} }
        h2 { font-size: 1.25rem; margin: 0 0 .5rem; overflow-wrap: anywhere; }
        p, ul { margin: .25rem 0; }
        mark { background: #ffd4d0; border-bottom: 2px solid #b3261e; }
        mark:empty::after { content: "\a0\2026"; }
        .error { color: #b3261e; }
        .note, figcaption { color: #555; font-size: .9rem; }
        .analyses { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
        figure { {{FigureStyle}} }
        figure li span { background: #ffe08a; border-radius: 4px; padding: 0 .25rem; }
        .chart { overflow-x: auto; }
        table { border-spacing: 3px; }
        th, td { padding: .15rem .6rem; text-align: center; }
        th { font-weight: normal; border-top: 2px solid #555; white-space: pre; }
        td[title] { background: #e3effc; color: #0b57a4; border-radius: 4px; }
        </style>
        </head>
        <body>
        """;

    public override void Begin(Output output) => output.WriteLine(Head.ReplaceLineEndings("\n"));

    public override void End(Output output)
    {
        output.WriteLine("</body>");
        output.WriteLine("</html>");
    }

    public override void Write(Parsed parsed, Output output)
    {
        BeginSection(parsed.Line.Text, parsed.Error?.Span, output);
        if (parsed.Error is { } error)
        {
            WriteError(error.Message, output);
            if (error.Span is { } fault)
            {
                HtmlChart.Write(parsed, fault, output);
            }
            else
            {
                // A sentence that passed a limit has no chart.
                output.WriteLine();
            }
        }
        else if (parsed.IsCountOnly)
        {
            output.WriteLine($"<p>Analyses: {parsed.Count}</p>");
        }
        else
        {
            HtmlAnalyses.Write(parsed, output);
        }

        output.WriteLine("</section>");
    }

    public override void Refuse(Line line, string message, Output output)
    {
        BeginSection(line.Text, fault: null, output);
        WriteError(message, output);
        output.WriteLine("</section>");
    }

    private static void BeginSection(string text, LineSpan? fault, Output output)
    {
        string heading = fault is { } span ? Mark(text, span) : Escape(text);
        output.WriteLine("<section>");
        output.WriteLine($"<h2>{heading}</h2>");
    }

    private static string Mark(string text, LineSpan span)
    {
        string before = Escape(text[..span.Start]);
        string marked = Escape(text[span.Start..span.End]);
        string after = Escape(text[span.End..]);
        return $"{before}<mark>{marked}</mark>{after}";
    }

    private static void WriteError(string message, Output output) =>
        output.WriteLine($"<p class=\"error\">{Escape(message)}</p>");
}
