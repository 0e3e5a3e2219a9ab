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

/// <summary>What characters mean for the division of text into words and sentences, in any language.</summary>
internal static class Characters
{
    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    // The last is the Greek question mark, which looks like a semicolon.
    private const string FinalPunctuation = ".!?…‼‽⁇⁈⁉。｡．！？؟۔।॥։።፧។៕။๚๛\u037E";

    /// <summary>The kind of the character at <paramref name="index"/>, and how many UTF-16 units it takes.</summary>
    public static CharacterKind KindAt(string text, int index, out int width)
    {
        char unit = text[index];
        width = char.IsSurrogatePair(text, index) ? 2 : 1;
        if (char.IsWhiteSpace(unit) || unit is ZeroWidthSpace or ByteOrderMark)
        {
            return CharacterKind.Space;
        }

        switch (CharUnicodeInfo.GetUnicodeCategory(text, index))
        {
            // The five categories of letters come first.
            case <= UnicodeCategory.OtherLetter:
            case UnicodeCategory.LetterNumber:
                int codePoint = width == 2 ? char.ConvertToUtf32(text, index) : unit;
                return IsUnspaced(codePoint) ? CharacterKind.Unspaced : CharacterKind.Letter;
            case UnicodeCategory.DecimalDigitNumber:
            case UnicodeCategory.OtherNumber:
            case UnicodeCategory.ConnectorPunctuation:
                return CharacterKind.Letter;
            case UnicodeCategory.NonSpacingMark:
            case UnicodeCategory.SpacingCombiningMark:
            case UnicodeCategory.EnclosingMark:
            case UnicodeCategory.Format:
                return CharacterKind.Mark;
            default:
                return CharacterKind.Punctuation;
        }
    }

    /// <summary>The code point at <paramref name="index"/>. Half a surrogate pair stands for itself.</summary>
    public static int CodePointAt(ReadOnlySpan<char> text, int index, out int width)
    {
        bool isPair = index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]);
        width = isPair ? 2 : 1;
        return isPair ? char.ConvertToUtf32(text[index], text[index + 1]) : text[index];
    }

    /// <summary>Whether a code point lies in a block of a script that is written without spaces.</summary>
    public static bool IsUnspaced(int codePoint) =>
        codePoint switch
        {
            >= 0x0E00 and <= 0x0EFF => true, // Thai and Lao
            >= 0x1000 and <= 0x109F => true, // Myanmar
            >= 0x1780 and <= 0x17FF => true, // Khmer
            >= 0x2E80 and <= 0x312F => true, // radicals, CJK symbols, kana and Bopomofo
            >= 0x31A0 and <= 0x31FF => true, // more Bopomofo, strokes and small katakana
            >= 0x3400 and <= 0x9FFF => true, // Chinese characters
            >= 0xF900 and <= 0xFAFF => true, // their compatibility forms
            >= 0xFF61 and <= 0xFF9F => true, // half-width katakana
            >= 0x1AFF0 and <= 0x1B16F => true, // rare kana
            >= 0x20000 and <= 0x3FFFF => true, // rare Chinese characters
            _ => false,
        };

    /// <summary>Whether a character is a full stop, a question mark or the like in some script.</summary>
    public static bool EndsSentence(char character) => FinalPunctuation.AsSpan().IndexOf(character) >= 0;
}
