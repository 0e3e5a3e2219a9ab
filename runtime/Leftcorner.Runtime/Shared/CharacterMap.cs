namespace Leftcorner.Shared;

/// <summary>
/// A mapping from code points to texts, run-length encoded. In a run, each code point has the text of the one before
/// with its last unit one higher, as the full-width letters do.
/// </summary>
/// <param name="runs">
/// Sorted rows of four units: the plane and the place of a run's first code point, its length, and the offset of its
/// text. A last row says where the texts end.
/// </param>
/// <param name="texts">The text of each run's first code point.</param>
internal readonly struct CharacterMap(string runs, string texts)
{
    private const int Row = 4;

    /// <summary>Whether a code point maps to the empty text.</summary>
    public bool Drops(int codePoint)
    {
        int row = RowOf(codePoint);
        return row >= 0 && TextAt(row).IsEmpty;
    }

    /// <summary>Adds what a code point maps to, and says whether the mapping has it.</summary>
    public bool TryAppend(int codePoint, ref Pool<char> output)
    {
        int row = RowOf(codePoint);
        if (row < 0)
        {
            return false;
        }

        var text = TextAt(row);
        for (int i = 0; i < text.Length; i++)
        {
            int shift = i == text.Length - 1 ? codePoint - FirstAt(row) : 0;
            output.Add((char)(text[i] + shift));
        }

        return true;
    }

    private int FirstAt(int row) => (runs[row * Row] << 16) | runs[(row * Row) + 1];

    private int LengthAt(int row) => runs[(row * Row) + 2];

    private int OffsetAt(int row) => runs[(row * Row) + 3];

    private ReadOnlySpan<char> TextAt(int row) => texts.AsSpan(OffsetAt(row), OffsetAt(row + 1) - OffsetAt(row));

    /// <summary>A binary search for the run that holds a code point. It gives a negative number if none does.</summary>
    private int RowOf(int codePoint)
    {
        int low = 0;
        int high = runs.Length / Row;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (FirstAt(middle) <= codePoint)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        int last = low - 1;
        return last >= 0 && codePoint < FirstAt(last) + LengthAt(last) ? last : -1;
    }
}
