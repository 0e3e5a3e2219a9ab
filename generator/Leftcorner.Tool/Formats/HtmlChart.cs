using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using static Leftcorner.Tool.Drawing.SvgDrawing;

namespace Leftcorner.Tool.Formats;

/// <summary>
/// The chart of a failed parse as a table: the words along the bottom, and above them every phrase that they form,
/// longer ones higher.
/// </summary>
internal static class HtmlChart
{
    private const int LongestLine = 600;
    private const int MostCategoriesShown = 6;

    /// <summary>The fault is the word to mark.</summary>
    public static void Write(Parsed parsed, LineSpan fault, Output output)
    {
        string text = parsed.Line.Text;
        if (text.Length > LongestLine)
        {
            WriteNote($"The chart is drawn only up to the limit of {LongestLine} characters.", output);
            return;
        }

        // Finding the constituents parses again, without filters. If that passes a limit, the error still stands.
        IReadOnlyList<Constituent> constituents;
        try
        {
            constituents = parsed.Constituents;
        }
        catch (ParseLimitException limit)
        {
            WriteNote($"There is no chart. {Escape(limit.Message)}", output);
            return;
        }

        var categoriesBySpan = constituents
            .Where(phrase => phrase.End > phrase.Start)
            .ToLookup(phrase => parsed.SpanOf(phrase.Start, phrase.End), phrase => phrase.Category);
        WriteTable(new ChartLayout(text, categoriesBySpan, fault), fault, output);
    }

    private static void WriteNote(string html, Output output) => output.WriteLine($"<p class=\"note\">{html}</p>");

    private static void WriteTable(ChartLayout chart, LineSpan fault, Output output)
    {
        WriteNote(chart.Rows.Count == 0 ? "The words form no phrase." : "The phrases that the words form:", output);
        output.WriteLine("<div class=\"chart\"><table>");
        foreach (var row in Enumerable.Reverse(chart.Rows))
        {
            WriteRow(row.Values, output);
        }

        WriteWords(chart, fault, output);
        output.WriteLine("</table></div>");
    }

    private static void WriteRow(IEnumerable<ChartCell> cells, Output output)
    {
        output.Write("<tr>");
        int column = 0;
        foreach (var cell in cells)
        {
            if (cell.First > column)
            {
                output.Write($"<td colspan=\"{cell.First - column}\"></td>");
            }

            string all = Escape(string.Join(", ", cell.Categories));
            string shown = Escape(Abbreviate(cell.Categories));
            output.Write($"<td colspan=\"{cell.End - cell.First}\" title=\"{all}\">{shown}</td>");
            column = cell.End;
        }

        output.WriteLine("</tr>");
    }

    private static string Abbreviate(string[] categories)
    {
        string shown = string.Join(", ", categories.Take(MostCategoriesShown));
        int hidden = categories.Length - MostCategoriesShown;
        return hidden > 0 ? $"{shown} and {hidden} more" : shown;
    }

    private static void WriteWords(ChartLayout chart, LineSpan fault, Output output)
    {
        output.Write("<tr>");
        for (int column = 0; column < chart.ColumnStarts.Count; column++)
        {
            string word = Escape(chart.TextOf(column));
            bool isAtFault = fault.Contains(chart.ColumnStarts[column]);
            output.Write(isAtFault ? $"<th><mark>{word}</mark></th>" : $"<th>{word}</th>");
        }

        output.WriteLine("</tr>");
    }
}
