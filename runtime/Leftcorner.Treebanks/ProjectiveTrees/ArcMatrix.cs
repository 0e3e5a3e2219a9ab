namespace Leftcorner.Treebanks;

/// <summary>
/// A number for each arc that a sentence could have: a score, a probability or a gradient. Units are numbered from 1,
/// and head 0 is the root. There is a row for each dependent, after a row 0 that is not used.
/// </summary>
internal readonly struct ArcMatrix(float[] cells, int unitCount)
{
    public const int Root = 0;

    public int UnitCount => unitCount;

    public Span<float> Cells => cells.AsSpan(0, RowLength * RowLength);

    private int RowLength => unitCount + 1;

    public ref float this[int dependent, int head] => ref cells[(dependent * RowLength) + head];

    public static ArcMatrix Zeros(int unitCount, Scratch scratch) =>
        new(scratch.Take((unitCount + 1) * (unitCount + 1)), unitCount);

    /// <summary>The arcs of a dependent, by head.</summary>
    public Span<float> Row(int dependent) => cells.AsSpan(dependent * RowLength, RowLength);

    /// <summary>The head with the highest number in a dependent's row; of equals, the first.</summary>
    public int BestHead(int dependent)
    {
        var row = Row(dependent);
        int best = Root;
        for (int head = 1; head < row.Length; head++)
        {
            if (row[head] > row[best])
            {
                best = head;
            }
        }

        return best;
    }
}
