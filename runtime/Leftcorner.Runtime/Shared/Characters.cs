using System.Globalization;

namespace Leftcorner.Shared;

/// <summary>What a character does to the words around it.</summary>
internal enum CharacterKind : byte
{
    Space,

    /// <summary>Part of a word that runs to the next space or punctuation.</summary>
    Letter,

    /// <summary>A letter of a script written without spaces: a word may end after it.</summary>
    Unspaced,

    /// <summary>Belongs to the character before it.</summary>
    Mark,
    Punctuation,
}

internal static class Characters
{
    /// <summary>The kind of the character at <paramref name="index"/>, and how many UTF-16 units it takes.</summary>
    public static CharacterKind KindAt(string text, int index, out int width)
    {
        char c = text[index];
        width = char.IsSurrogatePair(text, index) ? 2 : 1;
        if (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF')
        {
            return CharacterKind.Space;
        }

        switch (CharUnicodeInfo.GetUnicodeCategory(text, index))
        {
            case <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber:
                return IsUnspaced(width == 2 ? char.ConvertToUtf32(text, index) : c)
                    ? CharacterKind.Unspaced
                    : CharacterKind.Letter;
            case UnicodeCategory.DecimalDigitNumber
            or UnicodeCategory.OtherNumber
            or UnicodeCategory.ConnectorPunctuation:
                return CharacterKind.Letter;
            case UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.EnclosingMark
            or UnicodeCategory.Format:
                return CharacterKind.Mark;
            default:
                return CharacterKind.Punctuation;
        }
    }

    /// <summary>Whether a code point lies in a block of Thai, Lao, Myanmar, Khmer, kana or Chinese characters.</summary>
    public static bool IsUnspaced(int c) =>
        c
            is (>= 0x0E00 and <= 0x0EFF)
                or (>= 0x1000 and <= 0x109F)
                or (>= 0x1780 and <= 0x17FF)
                or (>= 0x2E80 and <= 0x312F)
                or (>= 0x31A0 and <= 0x31FF)
                or (>= 0x3400 and <= 0x9FFF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF61 and <= 0xFF9F)
                or (>= 0x1AFF0 and <= 0x1B16F)
                or (>= 0x20000 and <= 0x3FFFF);

    public static bool EndsSentence(char c) =>
        c
            is '.'
                or '!'
                or '?'
                or '…'
                or '‼'
                or '‽'
                or '⁇'
                or '⁈'
                or '⁉'
                or '。'
                or '｡'
                or '．'
                or '！'
                or '？'
                or '؟'
                or '۔'
                or '।'
                or '॥'
                or '։'
                or '።'
                or '፧'
                or '។'
                or '៕'
                or '။'
                or '๚'
                or '๛'
                or '\u037E';
}
