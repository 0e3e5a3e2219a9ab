using System.Text;

namespace Leftcorner.Shared;

/// <summary>A stretch of text inside which no word can end: a run of letters, a punctuation mark, or one letter of an unspaced script.</summary>
internal struct Piece
{
    public int Start;
    public int End;
    public int FoldedStart;
    public int FoldedEnd;
    public uint Hash;
    public CharacterKind Kind;
    public bool FollowsSpace;
}

/// <summary>
/// Splits text into pieces and folds them. The compiler does this to a grammar's words and the runtime to its input,
/// so the two always agree. A word's key is its folded pieces, with one space wherever it has white space.
/// </summary>
internal sealed class TextPieces
{
    private const uint HashSeed = 2166136261;
    private const uint HashFactor = 16777619;

    private Pool<Piece> pieces = new(32);
    private Pool<char> folded = new(128);

    public int Count => pieces.Count;

    public ref readonly Piece this[int index] => ref pieces[index];

    /// <summary>The hash of a sequence of pieces, given that of all but its last. An empty sequence hashes to 0.</summary>
    public static uint Extend(uint hash, in Piece piece) => ((hash * 31) + piece.Hash) * 0x9E3779B1;

    public ReadOnlySpan<char> Folded(int index) =>
        folded.Items.AsSpan(pieces[index].FoldedStart, pieces[index].FoldedEnd - pieces[index].FoldedStart);

    public void Split(string text, CaseRule rule)
    {
        pieces.Count = 0;
        folded.Count = 0;
        bool space = true;
        for (int at = 0; at < text.Length; )
        {
            if (text[at] == ' ')
            {
                at++;
                space = true;
                continue;
            }

            var piece = new Piece
            {
                Start = at,
                FoldedStart = folded.Count,
                FollowsSpace = space,
            };
            if (!TakePlainWord(text, rule, ref piece) && !TakeAny(text, rule, ref piece))
            {
                at++;
                space = true;
                continue;
            }

            piece.FoldedEnd = folded.Count;
            pieces.Add(piece);
            at = piece.End;
            space = false;
        }
    }

    public string Key(int first, int end)
    {
        var key = new StringBuilder();
        for (int i = first; i < end; i++)
        {
            key.Append(' ', i > first && pieces[i].FollowsSpace ? 1 : 0)
                .Append(folded.Items, pieces[i].FoldedStart, pieces[i].FoldedEnd - pieces[i].FoldedStart);
        }

        return key.ToString();
    }

    /// <summary>Splits a word or phrase and gives its key.</summary>
    public string KeyOf(string text, CaseRule rule)
    {
        Split(text, rule);
        return Key(0, Count);
    }

    /// <summary>The same, but it holds only until the next split.</summary>
    public ReadOnlySpan<char> BorrowKeyOf(string text, CaseRule rule)
    {
        Split(text, rule);
        for (int i = 1; i < Count; i++)
        {
            if (pieces[i].FollowsSpace)
            {
                return Key(0, Count).AsSpan();
            }
        }

        return folded.Span;
    }

    /// <summary>
    /// Whether some pieces spell a key. Unless <paramref name="exactSpaces"/>, the text may lack a space that the key has,
    /// and may have one beside punctuation that the key lacks.
    /// </summary>
    public bool Spell(int first, int end, ReadOnlySpan<char> key, bool exactSpaces)
    {
        for (int i = first; i < end; i++)
        {
            if (i > first)
            {
                bool wanted = !key.IsEmpty && key[0] == ' ';
                bool besidePunctuation =
                    pieces[i].Kind == CharacterKind.Punctuation || pieces[i - 1].Kind == CharacterKind.Punctuation;
                if (wanted != pieces[i].FollowsSpace && (exactSpaces || !(wanted || besidePunctuation)))
                {
                    return false;
                }

                key = key.Slice(wanted ? 1 : 0);
            }

            var letters = Folded(i);
            if (!key.StartsWith(letters))
            {
                return false;
            }

            key = key.Slice(letters.Length);
        }

        return key.IsEmpty;
    }

    /// <summary>The common case, in one pass: ASCII letters and digits up to an ASCII boundary.</summary>
    private bool TakePlainWord(string text, CaseRule rule, ref Piece piece)
    {
        uint hash = HashSeed;
        int at = piece.Start;
        for (; at < text.Length; at++)
        {
            char c = text[at];
            if (c is >= 'A' and <= 'Z' && rule != CaseRule.Turkic)
            {
                c = rule == CaseRule.Ignore ? (char)(c | 0x20) : c;
            }
            else if (c is not ((>= 'a' and <= 'z') or (>= '0' and <= '9')))
            {
                if (c is >= '\u0080' or '_' or (>= 'A' and <= 'Z') || at == piece.Start)
                {
                    folded.Count = piece.FoldedStart;
                    return false;
                }

                break;
            }

            folded.Add(c);
            hash = (hash ^ c) * HashFactor;
        }

        (piece.End, piece.Hash, piece.Kind) = (at, hash, CharacterKind.Letter);
        return true;
    }

    private bool TakeAny(string text, CaseRule rule, ref Piece piece)
    {
        var kind = Characters.KindAt(text, piece.Start, out int width);
        if (kind == CharacterKind.Space)
        {
            return false;
        }

        piece.Kind = kind == CharacterKind.Mark ? CharacterKind.Letter : kind;
        for (piece.End = piece.Start + width; piece.End < text.Length; piece.End += width)
        {
            kind = Characters.KindAt(text, piece.End, out width);
            if (kind != CharacterKind.Mark && (kind != CharacterKind.Letter || piece.Kind != CharacterKind.Letter))
            {
                break;
            }
        }

        Folding.Append(text.AsSpan(piece.Start, piece.End - piece.Start), rule, ref folded);
        piece.Hash = HashSeed;
        for (int i = piece.FoldedStart; i < folded.Count; i++)
        {
            piece.Hash = (piece.Hash ^ folded[i]) * HashFactor;
        }

        return true;
    }
}
