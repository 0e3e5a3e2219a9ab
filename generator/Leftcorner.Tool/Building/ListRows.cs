using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Leftcorner.Tool.Building;

/// <summary>A phrase of a word list's file, with its value and the number of its line.</summary>
internal readonly record struct ListRow(int Line, string Phrase, string Value);

/// <summary>
/// Reads the rows of a word list's file. A row is a phrase and then its value, or a phrase that is its own value. A
/// <c>.csv</c> or <c>.tsv</c> file is read as a spreadsheet saves it, and any other as lines with a tab in them.
/// </summary>
internal sealed class ListRows(string path, string text)
{
    private const string Tab = "\t";

    /// <summary>A spreadsheet may name its separator in the first line, as in <c>sep=;</c>.</summary>
    private const string SeparatorHint = "sep=";

    /// <summary>The separator is chosen by so many rows.</summary>
    private const int SampleRows = 200;

    public IEnumerable<ListRow> Read()
    {
        CheckLines();
        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".tsv" => ReadSheet(Tab, hasHint: false),
            ".csv" when HintedSeparator() is { } hinted => ReadSheet(hinted, hasHint: true),
            ".csv" => ReadSheet(LikeliestSeparator(), hasHint: false),
            _ => ReadLines(),
        };
    }

    private static bool IsUnclosed(string field) => field.StartsWith('"') && field.Count('"') % 2 == 1;

    private IEnumerable<(int Number, string Text)> Lines()
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return (number, line);
        }
    }

    private void CheckLines()
    {
        int longest = ParseLimits.Default.TextLength;
        foreach (var (number, line) in Lines())
        {
            // Bad bytes were decoded as U+FFFD, and a NUL suggests UTF-16.
            if (line.AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                throw Fault(
                    number,
                    "The line is not in the expected encoding. "
                        + "Save the file as UTF-8, or name its encoding with --encoding."
                );
            }

            if (line.Length > longest)
            {
                throw Fault(
                    number,
                    $"The line is too long: it passes the limit of {longest:N0} characters. Give each phrase a line."
                );
            }
        }
    }

    private IEnumerable<ListRow> ReadLines()
    {
        const StringSplitOptions Options = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (var (number, line) in Lines())
        {
            if (line.Split('\t', 2, Options) is [string phrase, ..] columns)
            {
                yield return new(number, phrase, columns[^1]);
            }
        }
    }

    private string? HintedSeparator() =>
        Lines().FirstOrDefault().Text is { Length: 5 } first
        && first.StartsWith(SeparatorHint, StringComparison.Ordinal)
            ? first[SeparatorHint.Length..]
            : null;

    /// <summary>
    /// The separator that divides the most rows. A tie goes to the semicolon, because a spreadsheet that uses it
    /// writes commas without quotes, as in <c>lamp;2,5</c>.
    /// </summary>
    private string LikeliestSeparator()
    {
        string[] separators = [Tab, ";", ","];
        int RowsDividedBy(string separator) => Records(separator).Take(SampleRows).Count(row => row.Cells.Length > 1);
        var counts = Array.ConvertAll(separators, RowsDividedBy);
        return counts.Max() == 0 ? "," : separators[Array.IndexOf(counts, counts.Max())];
    }

    private IEnumerable<ListRow> ReadSheet(string separator, bool hasHint)
    {
        foreach (var (line, cells) in Records(separator).Skip(hasHint ? 1 : 0))
        {
            if (Array.Exists(cells, cell => cell.IsUnclosed))
            {
                throw Fault(
                    line,
                    "A quotation mark opens a cell and none closes it. Inside quotes, write \"\" for one."
                );
            }

            string[] texts = [.. cells.Select(cell => cell.Text.Trim())];
            int count = Array.FindLastIndex(texts, cell => cell.Length > 0) + 1;
            if (count > 2 && separator != Tab)
            {
                throw Fault(
                    line,
                    $"The row has {count} cells, and a word list takes a phrase and a value. "
                        + $"Remove the others, or put quotes around a cell that has '{separator}' in it."
                );
            }

            if (count > 0 && texts[0].Length == 0)
            {
                throw Fault(line, "The row has no phrase in its first cell.");
            }

            if (count > 0)
            {
                yield return new(line, texts[0], count == 1 ? texts[0] : string.Join(Tab, texts[1..count]));
            }
        }
    }

    /// <summary>Each record's cells, with the line on which it begins.</summary>
    private IEnumerable<(int Line, Cell[] Cells)> Records(string separator)
    {
        // A quotation mark that does not enclose its cell, as in 12" speaker, is text.
        string? asWritten = null;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            BadDataFound = bad => asWritten = bad.Field,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = new Cell[parser.Count];
            for (int i = 0; i < cells.Length; i++)
            {
                asWritten = null;
                string cell = parser[i];
                cells[i] = asWritten is null ? new(cell, IsUnclosed: false) : new(asWritten, IsUnclosed(asWritten));
            }

            yield return (line, cells);
        }
    }

    private ToolException Fault(int line, string message) => new($"{path}({line}): {message}");

    private readonly record struct Cell(string Text, bool IsUnclosed);
}
