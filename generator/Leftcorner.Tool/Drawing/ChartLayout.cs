using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Drawing;

/// <summary>The categories of the phrases over the columns from <c>First</c> up to <c>End</c>.</summary>
internal sealed record ChartCell(int First, int End, string[] Categories);

/// <summary>
/// Arranges a chart's phrases in a grid. A column is a stretch of the text without white space in which no phrase
/// begins or ends. Phrases are placed shortest first, each in the lowest row above all that its columns hold so far.
/// </summary>
internal sealed class ChartLayout
{
    private readonly string text;

    /// <summary>For each column, how many rows are taken.</summary>
    private readonly int[] heights;

    /// <summary>The word at fault gets columns of its own, as a phrase does.</summary>
    public ChartLayout(string text, ILookup<LineSpan, string> categoriesBySpan, LineSpan fault)
    {
        this.text = text;
        var spans = categoriesBySpan.Select(categories => categories.Key).ToList();
        ColumnStarts = FindColumnStarts(text, spans.Append(fault));
        heights = new int[ColumnStarts.Count];

        var shortestFirst = spans.OrderBy(CountColumns).ThenBy(span => span.Start).ThenBy(span => span.End);
        foreach (var span in shortestFirst)
        {
            var categories = categoriesBySpan[span].Distinct().Order(StringComparer.Ordinal);
            Place(new(ColumnAt(span.Start), ColumnAt(span.End), [.. categories]));
        }
    }

    /// <summary>The offset in the text at which each column starts.</summary>
    public List<int> ColumnStarts { get; }

    /// <summary>The rows from the bottom up, each with its cells by their first columns.</summary>
    public List<SortedList<int, ChartCell>> Rows { get; } = [];

    public string TextOf(int column)
    {
        bool isLast = column == ColumnStarts.Count - 1;
        int end = isLast ? text.Length : ColumnStarts[column + 1];
        return text[ColumnStarts[column]..end].TrimEnd();
    }

    private static List<int> FindColumnStarts(string text, IEnumerable<LineSpan> spans)
    {
        HashSet<int> boundaries = [];
        foreach (var span in spans)
        {
            boundaries.Add(span.Start);
            boundaries.Add(span.End);
        }

        List<int> starts = [];
        for (int i = 0; i < text.Length; i++)
        {
            bool followsBreak = i == 0 || char.IsWhiteSpace(text[i - 1]) || boundaries.Contains(i);
            if (followsBreak && !char.IsWhiteSpace(text[i]))
            {
                starts.Add(i);
            }
        }

        return starts;
    }

    /// <summary>The first column that starts at an offset or after it.</summary>
    private int ColumnAt(int offset)
    {
        int found = ColumnStarts.BinarySearch(offset);
        return found >= 0 ? found : ~found;
    }

    private int CountColumns(LineSpan span) => ColumnAt(span.End) - ColumnAt(span.Start);

    private void Place(ChartCell cell)
    {
        var covered = heights.AsSpan(cell.First..cell.End);
        int row = 0;
        foreach (int height in covered)
        {
            row = Math.Max(row, height);
        }

        covered.Fill(row + 1);
        if (row == Rows.Count)
        {
            Rows.Add([]);
        }

        // A phrase of white space covers no column, so another cell may start where it does.
        Rows[row].TryAdd(cell.First, cell);
    }
}
