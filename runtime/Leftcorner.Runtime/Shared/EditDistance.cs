namespace Leftcorner.Shared;

/// <summary>How many insertions, deletions, replacements and swaps of neighbours turn one word into another.</summary>
internal static class EditDistance
{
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
    public static int Between(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int most)
    {
        if (Math.Abs(a.Length - b.Length) > most || b.Length > LongestWord)
        {
            return most + 1;
        }

        int width = b.Length + 1;
        Span<int> rows = stackalloc int[3 * width];
        for (int j = 0; j < width; j++)
        {
            rows[j] = j;
        }

        for (int i = 1; i <= a.Length; i++)
        {
            Span<int> row = rows.Slice(i % 3 * width, width),
                last = rows.Slice((i + 2) % 3 * width, width),
                before = rows.Slice((i + 1) % 3 * width, width);
            int least = row[0] = i;
            for (int j = 1; j < width; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
                }

                least = Math.Min(least, row[j]);
            }

            if (least > most)
            {
                return most + 1;
            }
        }

        return rows[(a.Length % 3 * width) + b.Length];
    }
}
