using Leftcorner.Shared;

namespace Leftcorner.Chart;

/// <summary>
/// Inside a written word, only the two sides of a <c>&amp;</c> can meet. Two words meet in just one step: that in which
/// an edge with words reads a daughter with words.
/// </summary>
internal static class Joins
{
    /// <param name="marks">What the rule says of the daughter.</param>
    /// <param name="edgeEndsInWord">Whether the edge has words, and the last of them ends inside a written one.</param>
    /// <param name="isDaughterEmpty">Whether the daughter has no words.</param>
    public static bool MayMeet(DaughterMarks marks, bool edgeEndsInWord, bool isDaughterEmpty)
    {
        if (!edgeEndsInWord)
        {
            return (marks & DaughterMarks.EmptyAtSeam) == 0;
        }

        return isDaughterEmpty ? (marks & DaughterMarks.BeginsJoin) == 0 : (marks & DaughterMarks.Joined) != 0;
    }
}
