namespace Leftcorner.Shared;

/// <summary>How many insertions, deletions, replacements and swaps of neighbours turn one word into another.</summary>
/// <remarks>
/// This is the optimal string alignment distance, or restricted Damerau-Levenshtein distance, by dynamic programming.
/// Cell j of row i is the distance from the first i letters of one word to the first j of the other. A row needs only
/// the two before it, so three are kept.
/// </remarks>
internal static class EditDistance
{
    /// <summary>A longer word is near to nothing. This bounds the time, and the rows on the stack.</summary>
    private const int LongestWord = 64;

    /// <summary>The distance within which a word of this length can be taken for a misspelling.</summary>
    public static int Tolerance(int length) =>
        length switch
        {
            < 3 => 0,
            < 6 => 1,
            _ => 2,
        };

    /// <summary>The distance, or more than <paramref name="most"/> if it is greater.</summary>
    public static int Between(ReadOnlySpan<char> source, ReadOnlySpan<char> target, int most)
    {
        int tooFar = most + 1;
        if (Math.Abs(source.Length - target.Length) > most || target.Length > LongestWord)
        {
            return tooFar;
        }

        int width = target.Length + 1;
        Span<int> row = stackalloc int[width];
        Span<int> oneBack = stackalloc int[width];
        Span<int> twoBack = stackalloc int[width];
        for (int j = 0; j < width; j++)
        {
            row[j] = j;
        }

        for (int i = 1; i <= source.Length; i++)
        {
            var spare = twoBack;
            twoBack = oneBack;
            oneBack = row;
            row = spare;

            // No later row has a smaller cell than this row's least.
            if (Fill(source.Slice(0, i), target, row, oneBack, twoBack, band: LongestWord + most) > most)
            {
                return tooFar;
            }
        }

        return row[target.Length];
    }

    /// <summary>A whole table for the sources within a distance of a target, with its first row filled.</summary>
    public static int[] NewTable(string target, int most)
    {
        int width = target.Length + 1;
        int[] table = new int[(width + most + 1) * width];
        table.AsSpan().Fill(most + 1);
        for (int j = 0; j < width; j++)
        {
            table[j] = j;
        }

        return table;
    }

    /// <summary>
    /// Fills a row of that, whose earlier rows are filled, and gives its least cell. Cells further than the distance
    /// from the diagonal stay too far.
    /// </summary>
    public static int FillRow(string source, string target, int i, int most, int[] table)
    {
        int width = target.Length + 1;
        var row = table.AsSpan(i * width, width);
        var oneBack = table.AsSpan((i - 1) * width, width);
        var twoBack = table.AsSpan(Math.Max(0, i - 2) * width, width);
        return Fill(source.AsSpan(0, i), target.AsSpan(), row, oneBack, twoBack, band: most);
    }

    /// <summary>Fills the row for a beginning of the source, and gives its least cell.</summary>
    private static int Fill(
        ReadOnlySpan<char> source,
        ReadOnlySpan<char> target,
        Span<int> row,
        Span<int> oneBack,
        Span<int> twoBack,
        int band
    )
    {
        int i = source.Length;
        row[0] = i;
        int least = i;
        int last = Math.Min(target.Length, i + band);
        for (int j = Math.Max(1, i - band); j <= last; j++)
        {
            int byInsertingOrDeleting = Math.Min(row[j - 1], oneBack[j]) + 1;
            int byReplacing = oneBack[j - 1] + (source[i - 1] == target[j - 1] ? 0 : 1);
            row[j] = Math.Min(byInsertingOrDeleting, byReplacing);

            bool isSwap = i > 1 && j > 1 && source[i - 1] == target[j - 2] && source[i - 2] == target[j - 1];
            if (isSwap)
            {
                row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
            }

            least = Math.Min(least, row[j]);
        }

        return least;
    }
}
