using System.Globalization;
using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>How features see the spelling of a word. This is part of the model format.</summary>
internal static class Spelling
{
    /// <summary>The text composed, in lower case and narrow, with straight quotes and every digit 0.</summary>
    public static string Fold(string text)
    {
        string composed = Compose(text);
        return string.Create(composed.Length, composed, static (folded, source) =>
        {
            for (int i = 0; i < source.Length; i++)
            {
                folded[i] = Fold(source[i]);
            }
        });
    }

    /// <summary>The text in Unicode normalization form C, or as it is if it has surrogates or U+FFFE.</summary>
    public static string Compose(string text)
    {
        // Normalize is slow, and ASCII, kana and kanji need none.
        var span = text.AsSpan();
        if (Ascii.IsValid(span) || IsKanaOrKanji(span))
        {
            return text;
        }

        // It throws on lone surrogates and non-characters.
        bool mayBeInvalid = span.ContainsAnyInRange('\uD800', '\uDFFF') || span.Contains('\uFFFE');
        return mayBeInvalid ? text : text.Normalize();
    }

    /// <summary>
    /// The word shape: a hash of the kinds of its characters, with runs collapsed and accents passed over. "Paris"
    /// and "Rome" have one shape, and "A4" has another.
    /// </summary>
    public static uint Shape(string text)
    {
        uint shape = 0;
        uint lastCode = uint.MaxValue;
        foreach (char character in text)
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

    /// <summary>Hyphens count too, since they join the parts of a Japanese XPOS.</summary>
    private static bool IsKanaOrKanji(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            bool isKana = character is (>= '\u3041' and <= '\u3096') or (>= '\u30A1' and <= '\u30FC');
            bool isKanji = character is >= '\u4E00' and <= '\u9FFF';
            if (!isKana && !isKanji && character != '-')
            {
                return false;
            }
        }

        return true;
    }
}
