using System.Text;
using Leftcorner.Tool.Parsing;
using static Leftcorner.Tool.Drawing.SvgDrawing;

namespace Leftcorner.Tool.Formats;

/// <summary>The chart of a failed parse as a table: the words along the bottom, and above them every phrase that they form, longer ones higher.</summary>
internal static class HtmlChart
{
    private const int LongestLine = 600,
        MostNamed = 6;

    public static string Of(Parsed parsed)
    {
        string text = parsed.Line.Text;
        if (text.Length > LongestLine)
        {
            return $"<p class=\"note\">The chart is drawn only up to the limit of {LongestLine} characters.</p>";
        }

        try
        {
            return Table(
                text,
                parsed
                    .Result.Constituents.Where(phrase => phrase.End > phrase.Start)
                    .ToLookup(phrase => parsed.SpanOf(phrase.Start, phrase.End), phrase => phrase.Category),
                parsed.ErrorSpan
            );
        }
        catch (ParseLimitException limit)
        {
            return $"<p class=\"note\">There is no chart. {Escape(limit.Message)}</p>";
        }
    }

    private static string Table(string text, ILookup<(int Start, int End), string> phrases, (int Start, int End)? fault)
    {
        // A column is a stretch without white space in which no phrase begins or ends.
        HashSet<int> cuts =
        [
            0,
            .. phrases
                .Select(phrase => phrase.Key)
                .Append(fault ?? default)
                .SelectMany(span => new[] { span.Start, span.End }),
        ];
        int[] columns =
        [
            .. Enumerable
                .Range(0, text.Length)
                .Where(i => !char.IsWhiteSpace(text[i]) && (cuts.Contains(i) || char.IsWhiteSpace(text[i - 1]))),
        ];
        int[] height = new int[columns.Length];
        List<SortedList<int, (int End, string[] Categories)>> rows = [];
        foreach (
            var phrase in phrases
                .OrderBy(phrase => ColumnAt(phrase.Key.End) - ColumnAt(phrase.Key.Start))
                .ThenBy(phrase => phrase.Key)
        )
        {
            var (first, end) = (ColumnAt(phrase.Key.Start), ColumnAt(phrase.Key.End));
            int row = height[first..end].DefaultIfEmpty().Max();
            height.AsSpan(first..end).Fill(row + 1);
            rows.AddRange(
                row == rows.Count
                    ?
                    [
                        [],
                    ]
                    : []
            );
            rows[row].TryAdd(first, (end, [.. phrase.Distinct().Order(StringComparer.Ordinal)]));
        }

        var html = new StringBuilder(
            $"<p class=\"note\">{(rows.Count == 0 ? "The words form no phrase." : "The phrases that the words form:")}</p>\n<div class=\"chart\"><table>\n"
        );
        foreach (var row in Enumerable.Reverse(rows))
        {
            int at = 0;
            html.Append("<tr>");
            foreach (var (first, (end, categories)) in row)
            {
                string shown =
                    string.Join(", ", categories.Take(MostNamed))
                    + (categories.Length > MostNamed ? $" and {categories.Length - MostNamed} more" : "");
                string cell =
                    $"<td colspan=\"{end - first}\" title=\"{Escape(string.Join(", ", categories))}\">{Escape(shown)}</td>";
                html.Append(first > at ? $"<td colspan=\"{first - at}\"></td>" : "").Append(cell);
                at = end;
            }

            html.Append("</tr>\n");
        }

        var words = columns
            .Select(
                (start, i) =>
                    (
                        start,
                        Word: Escape(text[start..(i + 1 < columns.Length ? columns[i + 1] : text.Length)].TrimEnd())
                    )
            )
            .Select(column =>
                column.start >= fault?.Start && column.start < fault?.End
                    ? $"<th><mark>{column.Word}</mark></th>"
                    : $"<th>{column.Word}</th>"
            );
        return html.Append("<tr>").AppendJoin("", words).Append("</tr>\n</table></div>").ToString();

        int ColumnAt(int offset) =>
            Array.BinarySearch(columns, offset) is var found and >= 0 ? found : ~Array.BinarySearch(columns, offset);
    }
}
