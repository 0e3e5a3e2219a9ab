using System.Runtime.CompilerServices;
using System.Text;

namespace Leftcorner.Shared;

/// <summary>What kind of place lies between two pieces.</summary>
internal enum Cut : byte
{
    /// <summary>White space, or the edge of a punctuation mark or of an unspaced letter.</summary>
    Boundary,

    /// <summary>A place where words come apart only in loose matching, as in "7|pm".</summary>
    Split,

    /// <summary>A place inside a word, where only the two sides of a <c>&amp;</c> can meet, as in "light|s".</summary>
    Seam,
}

/// <summary>
/// A stretch of text inside which no word can end: a run of letters, a punctuation mark, or one letter of an unspaced
/// script.
/// </summary>
internal struct Piece
{
    /// <summary>Where the piece lies in the text as it was given.</summary>
    public int Start;
    public int End;

    /// <summary>Where its folded form lies among those of all the pieces.</summary>
    public int FoldedStart;
    public int FoldedEnd;

    /// <summary>The FNV-1a hash of the folded form.</summary>
    public uint Hash;
    public CharacterKind Kind;

    /// <summary>Whether white space or the start of the text comes just before it.</summary>
    public bool FollowsSpace;

    /// <summary>The place just before it.</summary>
    public Cut Cut;

    /// <summary>Whether it is punctuation that a sentence need not use.</summary>
    public bool IsOptional;

    /// <summary>Whether it stands for a punctuation mark that the text lacks.</summary>
    public readonly bool IsMissing => Start == End;
}

/// <summary>
/// Splits text into pieces and folds them. The compiler does this to a grammar's words and the runtime to its input,
/// so the two always agree. A word's key is its folded pieces, with one space wherever it has white space: the key of
/// "Wake-Up  Call" is "wake-up call".
/// </summary>
internal sealed class TextPieces
{
    // Generated tables hold hashes, so these are part of the table format.
    public const uint FnvOffsetBasis = 2166136261;
    public const uint FnvPrime = 16777619;
    private const uint SequenceFactor = 31;
    private const uint GoldenRatio = 0x9E3779B1;

    private Pool<Piece> pieces = new(32);
    private Pool<char> folded = new(128);

    public int Count => pieces.Count;

    /// <summary>The memory of the arrays that are kept from one text to the next.</summary>
    public long Bytes => pieces.Bytes + folded.Bytes;

    public ref Piece this[int index] => ref pieces[index];

    /// <summary>The hash of a sequence of pieces, given that of all but its last. The empty one hashes to 0.</summary>
    public static uint Extend(uint hash, in Piece piece) => ((hash * SequenceFactor) + piece.Hash) * GoldenRatio;

    public ReadOnlySpan<char> Folded(int index)
    {
        ref var piece = ref pieces[index];
        return folded.Items.AsSpan(piece.FoldedStart, piece.FoldedEnd - piece.FoldedStart);
    }

    public void Clear()
    {
        pieces.Count = 0;
        folded.Count = 0;
    }

    /// <summary>Adds a piece that the caller has cut from a text, and folds it. It gets no hash.</summary>
    public void Add(string text, CaseRule rule, Piece piece)
    {
        piece.FoldedStart = folded.Count;
        Folding.Append(text.AsSpan(piece.Start, piece.End - piece.Start), rule, ref folded);
        piece.FoldedEnd = folded.Count;
        pieces.Add(piece);
    }

    /// <summary>Replaces the pieces with those of a text.</summary>
    public void Split(string text, CaseRule rule)
    {
        Clear();
        int offset = ReadAsciiWords(text, 0, rule);
        while (offset < text.Length)
        {
            offset = ReadAsciiWords(text, Read(text, offset, rule), rule);
        }
    }

    /// <summary>The key of the pieces from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public string Key(int first, int end)
    {
        var key = new StringBuilder();
        for (int i = first; i < end; i++)
        {
            ref var piece = ref pieces[i];
            if (i > first && piece.FollowsSpace)
            {
                key.Append(' ');
            }

            key.Append(folded.Items, piece.FoldedStart, piece.FoldedEnd - piece.FoldedStart);
        }

        return key.ToString();
    }

    /// <summary>Splits a word or phrase and gives its key.</summary>
    public string KeyOf(string text, CaseRule rule)
    {
        Split(text, rule);
        return Key(0, Count);
    }

    /// <summary>As <see cref="KeyOf"/>, but it holds only until the next split, and one word is not copied.</summary>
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
    /// Whether some pieces spell a key. Unless <paramref name="exactSpaces"/>, the text may lack a space that the key
    /// has, and may have one beside punctuation that the key lacks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spell(int first, int end, ReadOnlySpan<char> key, bool exactSpaces) =>
        end == first + 1 ? key.SequenceEqual(Folded(first)) : SpellPhrase(first, end, key, exactSpaces);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool SpellPhrase(int first, int end, ReadOnlySpan<char> key, bool exactSpaces)
    {
        for (int i = first; i < end; i++)
        {
            if (i > first)
            {
                bool keyHasSpace = key is [' ', ..];
                if (keyHasSpace != pieces[i].FollowsSpace && (exactSpaces || !MaySpaceDiffer(i, keyHasSpace)))
                {
                    return false;
                }

                if (keyHasSpace)
                {
                    key = key.Slice(1);
                }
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

    private bool MaySpaceDiffer(int index, bool keyHasSpace) =>
        (keyHasSpace && pieces[index].Cut == Cut.Boundary)
        || pieces[index].Kind == CharacterKind.Punctuation
        || pieces[index - 1].Kind == CharacterKind.Punctuation;

    /// <summary>
    /// The common case, split, folded and hashed in one pass: spaces, and ASCII letters and digits up to an ASCII
    /// boundary. It adds the pieces that <see cref="Read"/> would, and says where it has had to stop.
    /// </summary>
    private unsafe int ReadAsciiWords(string text, int offset, CaseRule rule)
    {
        int foldedStart = folded.Extend(text.Length - offset);
        fixed (char* source = text)
        fixed (char* letters = folded.Items)
        {
            // A string ends in a NUL, which stops every loop here.
            char* next = source + offset;
            while (true)
            {
                while (*next == ' ')
                {
                    next++;
                }

                char* start = next;
                char* output = letters + foldedStart;
                uint hash = FnvOffsetBasis;
                for (uint letter = *next; IsFoldedAscii(ref letter, rule); letter = *++next)
                {
                    *output++ = (char)letter;
                    hash = (hash ^ letter) * FnvPrime;
                }

                offset = (int)(start - source);
                bool mayGoOn = *next is not ' ' and (> Folding.LastAscii or '_' or (>= 'A' and <= 'Z'));
                if (next == start || mayGoOn)
                {
                    folded.Count = foldedStart;
                    return offset;
                }

                folded.Count = (int)(output - letters);
                AddFolded(offset, (int)(next - source), foldedStart, hash, CharacterKind.Letter);
                foldedStart = folded.Count;
            }
        }
    }

    /// <summary>Whether a character is an ASCII letter or digit that folds by itself. If so, it is folded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFoldedAscii(ref uint character, CaseRule rule)
    {
        if (character - 'a' <= 'z' - 'a' || character - '0' <= '9' - '0')
        {
            return true;
        }

        if (character - 'A' > 'Z' - 'A' || rule == CaseRule.Turkic)
        {
            return false;
        }

        character |= rule == CaseRule.Ignore ? Folding.AsciiCaseBit : 0u;
        return true;
    }

    /// <summary>Adds a piece of any script or passes over white space, and says where it has got to.</summary>
    private int Read(string text, int start, CaseRule rule)
    {
        var kind = Characters.KindAt(text, start, out int width);
        if (kind == CharacterKind.Space)
        {
            return start + 1;
        }

        // A mark with nothing to belong to begins a word.
        kind = kind == CharacterKind.Mark ? CharacterKind.Letter : kind;
        int end = start + width;
        while (end < text.Length)
        {
            var next = Characters.KindAt(text, end, out width);
            bool continuesWord = next == CharacterKind.Letter && kind == CharacterKind.Letter;
            if (next != CharacterKind.Mark && !continuesWord)
            {
                break;
            }

            end += width;
        }

        int foldedStart = folded.Count;
        Folding.Append(text.AsSpan(start, end - start), rule, ref folded);
        uint hash = FnvOffsetBasis;
        for (int i = foldedStart; i < folded.Count; i++)
        {
            hash = (hash ^ folded[i]) * FnvPrime;
        }

        AddFolded(start, end, foldedStart, hash, kind);
        return end;
    }

    /// <summary>It sets the fields in place, since copying a piece would wait for all those writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFolded(int start, int end, int foldedStart, uint hash, CharacterKind kind)
    {
        int index = pieces.Extend(1);
        ref var piece = ref pieces[index];
        piece.FollowsSpace = index == 0 || Unsafe.Add(ref piece, -1).End < start;
        piece.Start = start;
        piece.End = end;
        piece.FoldedStart = foldedStart;
        piece.FoldedEnd = folded.Count;
        piece.Hash = hash;
        piece.Kind = kind;
        piece.Cut = Cut.Boundary;
        piece.IsOptional = false;
    }
}
