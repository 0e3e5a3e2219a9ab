using System.Globalization;
using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Treebanks;

/// <summary>How features see the spelling of a word. This is part of the model format.</summary>
internal static class Spelling
{
    /// <summary>The text composed, in lower case and narrow, with straight quotes and every digit 0.</summary>
    public static string Fold(string text)
    {
        if (IsKanaOrKanji(text))
        {
            return text;
        }

        string composed = Compose(text);
        return string.Create(composed.Length, composed, static (folded, source) =>
        {
            for (int i = 0; i < source.Length; i++)
            {
                folded[i] = Fold(source[i]);
            }
        });
    }

    /// <summary>
    /// The text composed (NFC), without invisible characters, and with the usual form of each half-width kana,
    /// ligature, Arabic presentation form and mathematical letter.
    /// </summary>
    public static string Compose(string text)
    {
        // ASCII, kana and kanji are composed already.
        var span = text.AsSpan();
        if (Ascii.IsValid(span) || IsKanaOrKanji(span))
        {
            return text;
        }

        var decomposed = new Pool<char>(2 * text.Length);
        int offset = 0;
        while (offset < text.Length)
        {
            int codePoint = Characters.CodePointAt(span, offset, out int width);
            var usual = span.Slice(offset, width);
            if (IsVariant(codePoint))
            {
                usual = LooseFolding.Composed(usual.ToString(), CaseRule.Sensitive, dropsAccents: false);
            }

            foreach (char unit in usual)
            {
                Normalization.Decompose(unit, first: 0, ref decomposed);
            }

            offset += width;
        }

        return Normalization.Recompose(decomposed.Span);
    }

    /// <summary>
    /// The word shape: a hash of the kinds of its characters, with runs collapsed and accents passed over. "Paris"
    /// and "Rome" have one shape, and "A4" has another.
    /// </summary>
    public static uint Shape(string text)
    {
        uint shape = 0;
        uint lastCode = uint.MaxValue;
        foreach (char character in Compose(text))
        {
            var kind = CharacterKind.Of(character);
            if (kind.Code != lastCode && kind.Category != UnicodeCategory.NonSpacingMark)
            {
                shape = FeatureHash.Of(shape + 1, kind.Code);
                lastCode = kind.Code;
            }
        }

        return shape;
    }

    /// <summary>
    /// Treebanks are full of dashes, ellipses and full-width ASCII, and models have learnt from those as they are. The
    /// variants that are replaced are the ones that treebanks lack.
    /// </summary>
    private static bool IsVariant(int codePoint) =>
        codePoint
            is (>= 0xFB00 and <= 0xFDFF)
                or (>= 0xFE70 and <= 0xFEFC)
                or (>= 0xFF61 and <= 0xFFDC)
                or (>= 0x1D400 and <= 0x1D7FF)
        || LooseFolding.IsInvisible(codePoint);

    private static char Fold(char character)
    {
        bool isFullWidth = character is >= '！' and <= '～';
        char narrow = isFullWidth ? (char)(character - '！' + '!') : character;
        if (char.IsDigit(narrow))
        {
            return '0';
        }

        return narrow switch
        {
            '‘' or '’' => '\'',
            '“' or '”' => '"',
            _ => char.ToLowerInvariant(narrow),
        };
    }

    /// <summary>
    /// Such text is composed and folded already. Its punctuation counts too, and so do hyphens, since they join the
    /// parts of a Japanese XPOS.
    /// </summary>
    private static bool IsKanaOrKanji(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            bool isKana = character is (>= '\u3041' and <= '\u3096') or (>= '\u30A1' and <= '\u30FC');
            bool isKanji = character is >= '\u4E00' and <= '\u9FFF';
            bool isPunctuation = character is '-' or '、' or '。' or (>= '〈' and <= '】');
            if (!isKana && !isKanji && !isPunctuation)
            {
                return false;
            }
        }

        return true;
    }
}
