using System.Runtime.CompilerServices;
using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>Feature hashes. They are part of the model format: a change here needs a new format version.</summary>
internal static class Hash
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(uint a, uint b)
    {
        ulong product = (((ulong)a << 32) | b) * 0x9E3779B97F4A7C15;
        return (uint)(((product ^ (product >> 29)) * 0xBF58476D1CE4E5B9) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(uint a, uint b, uint c) => Of(Of(a, b), c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(uint a, uint b, uint c, uint d) => Of(Of(a, b), Of(c, d));

    public static uint Of(bool value) => value ? 1u : 0u;

    /// <summary>A hash that continues from <paramref name="start"/>, so that text hashes alike whole and in pieces.</summary>
    public static uint Text(ReadOnlySpan<char> text, uint start = 1)
    {
        foreach (char c in text)
        {
            start = Of(start, c);
        }

        return start;
    }

    /// <summary>The spelling that features see: composed, lower case, narrow, with straight quotes and every digit 0.</summary>
    public static string Fold(string text) => FoldCharacters(Compose(text));

    /// <summary>A character's Unicode category and, for a letter, its script, roughly.</summary>
    public static uint Kind(char c) =>
        (uint)char.GetUnicodeCategory(c)
        + (
            32
            * (
                !char.IsLetter(c)
                    ? 0u
                    : c switch
                    {
                        < '\u0370' or (>= 'Ａ' and <= 'ｚ') => 0u,
                        >= '\u3040' and < '\u30A0' => 1u,
                        >= '\u30A0' and < '\u3100' => 2u,
                        >= '\u3400' and < '\uD800' => c < '\uAC00' ? 3u : 4u,
                        _ => (uint)c >> 7,
                    }
            )
        );

    /// <summary>The kinds of a word's characters, with runs collapsed.</summary>
    public static uint Shape(string text)
    {
        uint shape = 0,
            last = uint.MaxValue;
        foreach (char c in text)
        {
            uint kind = Kind(c);
            if (kind != last && char.GetUnicodeCategory(c) != System.Globalization.UnicodeCategory.NonSpacingMark)
            {
                (shape, last) = (Of(shape + 1, kind), kind);
            }
        }

        return shape;
    }

    public static uint Prefix(string text, int length) => Text(text.AsSpan(0, Math.Min(length, text.Length)));

    public static uint Suffix(string text, int length) => Text(text.AsSpan(Math.Max(0, text.Length - length)));

    private static bool IsKanaOrKanji(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (
                c
                is not (
                    '-'
                    or (>= '\u3041' and <= '\u3096')
                    or (>= '\u30A1' and <= '\u30FC')
                    or (>= '\u4E00' and <= '\u9FFF')
                )
            )
            {
                return false;
            }
        }

        return true;
    }

    private static string FoldCharacters(string composed) =>
        string.Create(composed.Length, composed, static (folded, text) =>
        {
            for (int i = 0; i < text.Length; i++)
            {
                char c = text[i] is >= '！' and <= '～' ? (char)(text[i] - '！' + '!') : text[i];
                folded[i] = char.IsDigit(c)
                    ? '0'
                    : c switch
                    {
                        '‘' or '’' => '\'',
                        '“' or '”' => '"',
                        _ => char.ToLowerInvariant(c),
                    };
            }
        });

    public static string Compose(string text)
    {
        // Normalize throws on lone surrogates and non-characters. It is slow, and ASCII, kana and kanji need none.
        var span = text.AsSpan();
        return
            Ascii.IsValid(span)
            || IsKanaOrKanji(span)
            || span.ContainsAnyInRange('\uD800', '\uDFFF')
            || span.Contains('\uFFFE')
            ? text
            : text.Normalize();
    }
}
