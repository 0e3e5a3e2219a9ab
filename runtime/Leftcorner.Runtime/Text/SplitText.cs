using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// The text in which words are being matched, cut into pieces. Position <c>i</c> lies just before piece <c>i</c>, so
/// "it's on" has the pieces <c>it</c>, <c>'</c>, <c>s</c> and <c>on</c>, and the positions 0 to 4.
/// </summary>
internal sealed class SplitText
{
    public readonly TextPieces Pieces = new();

    /// <summary>The text as it was given.</summary>
    public string Source = "";

    /// <summary>Whether words begin and end only at white space.</summary>
    public bool IsPretokenized;

    /// <summary>The furthest position that lies inside a listed phrase which the text begins.</summary>
    public int PhraseReach;

    public void Split(string source, CaseRule rule, bool isPretokenized)
    {
        Source = source;
        IsPretokenized = isPretokenized;
        PhraseReach = 0;
        Pieces.Split(source, rule);
    }

    /// <summary>Whether a word may begin or end at a position.</summary>
    public bool IsBoundary(int position) =>
        !IsPretokenized || position == Pieces.Count || Pieces[position].FollowsSpace;

    /// <summary>The first boundary after a position that is not the last.</summary>
    public int NextBoundary(int position)
    {
        int next = position + 1;
        while (!IsBoundary(next))
        {
            next++;
        }

        return next;
    }

    /// <summary>Whether no white space lies between two positions.</summary>
    public bool IsUnbroken(int from, int to)
    {
        for (int position = from + 1; position < to; position++)
        {
            if (Pieces[position].FollowsSpace)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The arc that reads the pieces between two positions as a symbol.</summary>
    public Arc ArcOver(int from, int to, int symbol) =>
        new()
        {
            From = from,
            To = to,
            Symbol = symbol,
            Start = Pieces[from].Start,
            End = Pieces[to - 1].End,
        };
}
