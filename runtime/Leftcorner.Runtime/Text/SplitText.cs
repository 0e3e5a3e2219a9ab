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

    /// <summary>
    /// Whether a <see cref="FineSplitter"/> has cut it, so that each piece has its <see cref="Cut"/>.
    /// </summary>
    public bool IsFine;

    /// <summary>The furthest position that lies inside a listed phrase which the text begins.</summary>
    public int PhraseReach;

    /// <summary>The first piece of those that close a quotation or brackets around the whole text.</summary>
    public int FirstCloser;

    /// <summary>The most UTF-16 units that free text may have.</summary>
    public int LongestFreeText;

    public Matching Matching;

    /// <summary>Whether this scan has found a reading that an exact one does not.</summary>
    public bool IsLoosened;

    /// <summary>Whether this scan has left out a reading that <see cref="Matching.LastResort"/> would add.</summary>
    public bool HoldsBack;

    private bool mayHaveSeams;

    public bool IsLoose => Matching != Matching.Exact;

    /// <summary>Takes another text. Its pieces are still to be cut.</summary>
    public void Begin(string source, bool isPretokenized, bool isFine)
    {
        Source = source;
        IsPretokenized = isPretokenized;
        IsFine = isFine;
        mayHaveSeams = isFine || isPretokenized;
        PhraseReach = 0;
        FirstCloser = int.MaxValue;
    }

    /// <summary>Says whether this scan takes a reading that is a last resort, and remembers it if not.</summary>
    public bool TakesLastResort()
    {
        HoldsBack |= Matching == Matching.Loose;
        return Matching == Matching.LastResort;
    }

    public Cut CutAt(int position)
    {
        if (position == Pieces.Count || !mayHaveSeams)
        {
            return Cut.Boundary;
        }

        if (IsFine)
        {
            return Pieces[position].Cut;
        }

        return Pieces[position].FollowsSpace ? Cut.Boundary : Cut.Seam;
    }

    /// <summary>Whether any word may begin or end at a position.</summary>
    public bool IsBoundary(int position) => !mayHaveSeams || CutAt(position) != Cut.Seam;

    public bool MayBegin(int position, WordTraits word) =>
        IsBoundary(position) || (word & WordTraits.JoinsPrevious) != 0;

    public bool MayEnd(int position, WordTraits word) => IsBoundary(position) || (word & WordTraits.JoinsNext) != 0;

    /// <summary>Where a word may next end, after a position that is not the last.</summary>
    public int NextEnd(int position, WordTraits word)
    {
        int next = position + 1;
        while (!MayEnd(next, word))
        {
            next++;
        }

        return next;
    }

    /// <summary>Whether a position is the last, or has white space.</summary>
    public bool IsAtSpace(int position) => position == Pieces.Count || Pieces[position].FollowsSpace;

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

    /// <summary>The punctuation mark or symbol that a piece is, or NUL if it is none.</summary>
    public char MarkAt(int piece) =>
        Pieces[piece] is { Kind: CharacterKind.Punctuation, IsMissing: false } mark ? Source[mark.Start] : '\0';

    public bool IsDigits(int piece) => !Pieces[piece].IsMissing && char.IsDigit(Source, Pieces[piece].Start);

    public ReadOnlySpan<char> SourceOf(int from, int to) =>
        Source.AsSpan(Pieces[from].Start, Pieces[to - 1].End - Pieces[from].Start);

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
