using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// A chart of Eisner's algorithm for projective dependency trees. The cell [head, end] is the span of units between
/// the two, where the head is at one end, the left or the right, and all the others descend from it.
/// </summary>
/// <remarks>
/// The algorithm has two kinds of span, with a chart for each, and two rules:
/// <list type="bullet">
/// <item>
/// An <em>incomplete</em> span [head, dependent] is the arc between the two, over a complete span from each that meet
/// in the middle. It still lacks the dependent's far side.
/// </item>
/// <item>
/// A <em>complete</em> span [head, end] is a unit alone, or an incomplete span [head, dependent] with the complete
/// span [dependent, end].
/// </item>
/// </list>
/// A tree has one unit under the root, with a complete span to each end of the sentence. Every tree is built in just
/// one way, and the time is cubic.
/// </remarks>
internal readonly struct EisnerChart<T>(T[] cells, int unitCount, int offset = 0)
{
    private readonly int rowLength = unitCount + 1;

    public ref T this[int head, int end]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref cells[offset + (head * rowLength) + end];
    }

    /// <summary>The spans of one head, by their ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Of(int head) => new(cells, offset + (head * rowLength), rowLength);
}
