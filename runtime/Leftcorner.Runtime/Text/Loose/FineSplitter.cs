using System.Globalization;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Cuts text more finely than <see cref="TextPieces.Split"/> does. For loose matching it also cuts between digits and
/// letters, and for a grammar that joins words it cuts before every letter.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="isLoose">Whether matching is loose. Invisible characters then begin no piece.</param>
/// <param name="hasSeams">Whether the grammar joins words.</param>
/// <param name="isPretokenized">Whether the caller has chosen the words, so that only spaces are boundaries.</param>
internal readonly struct FineSplitter(string text, bool isLoose, bool hasSeams, bool isPretokenized)
{
    /// <summary>Replaces some pieces with those of the text.</summary>
    /// <param name="pieces">The pieces.</param>
    /// <param name="rule">How to fold them.</param>
    /// <param name="addsMissingMarks">Whether an empty piece stands wherever a punctuation mark could.</param>
    public void Split(TextPieces pieces, CaseRule rule, bool addsMissingMarks)
    {
        pieces.Clear();
        var previous = new Piece { Kind = CharacterKind.Space };
        int offset = 0;
        while (NextPiece(ref offset, previous) is { } piece)
        {
            if (addsMissingMarks && MayLackMark(previous, piece))
            {
                pieces.Add(text, rule, MissingMark(previous.End, isFirst: pieces.Count == 0));
            }

            pieces.Add(text, rule, piece);
            previous = piece;
        }

        if (addsMissingMarks && pieces.Count > 0)
        {
            pieces.Add(text, rule, MissingMark(previous.End, isFirst: false));
        }
    }

    public bool HasInvisibleCharacters()
    {
        for (int offset = 0; offset < text.Length; offset++)
        {
            if (text[offset] > Folding.LastAscii && IsInvisible(offset))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsMark(in Piece piece) => piece.Kind == CharacterKind.Punctuation;

    private static Piece MissingMark(int offset, bool isFirst) =>
        new()
        {
            Start = offset,
            End = offset,
            Kind = CharacterKind.Punctuation,
            FollowsSpace = isFirst,
        };

    /// <summary>Each of the caller's tokens has a place for a mark after it, whatever tokens are beside it.</summary>
    private bool MayLackMark(in Piece previous, in Piece piece)
    {
        if (isPretokenized)
        {
            return piece.FollowsSpace && previous.Kind != CharacterKind.Space;
        }

        return piece.Cut == Cut.Boundary && !IsMark(piece) && !IsMark(previous);
    }

    private Piece? NextPiece(ref int offset, in Piece previous)
    {
        bool followsSpace = previous.Kind == CharacterKind.Space;
        while (offset < text.Length)
        {
            var kind = KindAt(offset, out int width);
            if (kind == CharacterKind.Space || (isLoose && IsInvisible(offset)))
            {
                followsSpace |= kind == CharacterKind.Space;
                offset += width;
                continue;
            }

            // A mark with nothing to belong to begins a word.
            var piece = new Piece
            {
                Start = offset,
                End = offset + width,
                Kind = kind == CharacterKind.Mark ? CharacterKind.Letter : kind,
                FollowsSpace = followsSpace,
            };
            piece.Cut = CutBetween(previous, piece);
            piece.End = hasSeams ? piece.End : EndOfAsciiLetters(piece);
            while (piece.End < text.Length && Continues(piece, out width))
            {
                piece.End += width;
            }

            offset = piece.End;
            return piece;
        }

        return null;
    }

    /// <summary>A short cut for the common case. It goes no further than <see cref="Continues"/> would.</summary>
    private int EndOfAsciiLetters(in Piece piece)
    {
        int end = piece.Start;
        while (end < text.Length && text[end] is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'))
        {
            end++;
        }

        return Math.Max(end, piece.End);
    }

    private Cut CutBetween(in Piece previous, in Piece piece)
    {
        bool isInWord = previous.Kind == CharacterKind.Letter && piece.Kind == CharacterKind.Letter;
        if (piece.FollowsSpace || (!isInWord && !isPretokenized))
        {
            return Cut.Boundary;
        }

        bool comesApart = !isInWord || IsDigit(previous.Start) != IsDigit(piece.Start);
        return isLoose && comesApart ? Cut.Split : Cut.Seam;
    }

    /// <summary>Whether the character at the end of a piece belongs to it.</summary>
    private bool Continues(in Piece piece, out int width)
    {
        int offset = piece.End;
        var kind = KindAt(offset, out width);
        bool isLetterPiece = piece.Kind == CharacterKind.Letter;
        if (kind == CharacterKind.Mark)
        {
            return !hasSeams || !isLetterPiece || !IsVowelSign(offset);
        }

        if (kind != CharacterKind.Letter || !isLetterPiece || IsDigit(piece.Start) != IsDigit(offset))
        {
            return false;
        }

        return !hasSeams || IsDigit(offset) || Hangul.IsVowelOrFinal(text[offset]);
    }

    private CharacterKind KindAt(int offset, out int width)
    {
        if (text[offset] is (>= 'a' and <= 'z') or (>= '0' and <= '9'))
        {
            width = 1;
            return CharacterKind.Letter;
        }

        // Half-width katakana have their voicing marks as letters, and a few invisible characters are letters too.
        var kind = Characters.KindAt(text, offset, out width);
        bool isMarkInEffect = isLoose && (text[offset] is 'ﾞ' or 'ﾟ' || IsInvisible(offset));
        return isMarkInEffect && kind != CharacterKind.Space ? CharacterKind.Mark : kind;
    }

    private bool IsDigit(int offset) => char.IsDigit(text, offset);

    private bool IsInvisible(int offset) =>
        LooseFolding.IsInvisible(Characters.CodePointAt(text.AsSpan(), offset, out _));

    /// <summary>
    /// An ending may begin with a vowel sign, as those of Hindi and Tamil do, but not with an accent.
    /// </summary>
    private bool IsVowelSign(int offset) =>
        CharUnicodeInfo.GetUnicodeCategory(text, offset) != UnicodeCategory.Format
        && Normalization.CombiningClassOf(text[offset]) == 0
        && !IsInvisible(offset);
}
