using System.Globalization;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Reads numbers in the other ways that people write them: "10 000", "10'000", "1,00,000", "٣٫٥", "－５" and ".5". It
/// checks the groups, and leaves the plain numeral that remains to <see cref="Numerals"/>.
/// </summary>
internal static class LooseNumerals
{
    /// <summary>More than a sign, the digits that a <see cref="decimal"/> holds and their separators.</summary>
    private const int Longest = 64;

    private const int GroupSize = 3;
    private const int IndianGroupSize = 2;
    private const char ArabicDecimalMark = '\u066B';
    private const char ArabicGroupMark = '\u066C';

    /// <summary>Whether all of a text is a number.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, char decimalMark, out decimal number)
    {
        number = 0;
        Span<char> plain = stackalloc char[Longest];
        int length = MakePlain(text, decimalMark, plain);
        int signs = plain.Slice(0, length) is ['-' or '+', ..] ? 1 : 0;
        var unsigned = plain.Slice(signs, length - signs);
        int point = unsigned.IndexOf(decimalMark);
        var whole = point < 0 ? unsigned : unsigned.Slice(0, point);
        if (unsigned.IsEmpty || !HasRegularGroups(whole))
        {
            return false;
        }

        // The zero in front makes ".5" a plain numeral.
        Span<char> numeral = stackalloc char[Longest + 1];
        int kept = 0;
        for (int i = 0; i < length; i++)
        {
            if (i == signs && whole.IsEmpty)
            {
                numeral[kept++] = '0';
            }

            bool separatesGroups = i >= signs && i < signs + whole.Length && !IsDigit(plain[i]);
            if (!separatesGroups)
            {
                numeral[kept++] = plain[i];
            }
        }

        return Numerals.TryRead(numeral.Slice(0, kept), decimalMark, out number);
    }

    /// <summary>Writes the digits and marks in ASCII. It gives their number, or 0 if they are too many.</summary>
    private static int MakePlain(ReadOnlySpan<char> text, char decimalMark, Span<char> plain)
    {
        int length = 0;
        int offset = 0;
        while (offset < text.Length)
        {
            int codePoint = Characters.CodePointAt(text, offset, out int width);
            if (!LooseFolding.IsInvisible(codePoint))
            {
                if (length == plain.Length)
                {
                    return 0;
                }

                plain[length] = width == 1 ? PlainForm(text[offset], decimalMark) : DigitOf(text.Slice(offset, width));
                length++;
            }

            offset += width;
        }

        return length;
    }

    private static char PlainForm(char character, char decimalMark) =>
        character switch
        {
            ArabicDecimalMark => decimalMark,
            ArabicGroupMark or '’' or '‘' or 'ʼ' or '＇' => '\'',
            '\u00A0' or '\u2009' or '\u202F' or '\u2007' => ' ',
            '．' or '﹒' => '.',
            '，' or '﹐' => ',',
            '＋' or '﹢' => '+',
            '－' or '﹣' or '−' or '‐' or '‑' or '‒' or '–' => '-',
            _ when char.IsDigit(character) => (char)('0' + (int)char.GetNumericValue(character)),
            _ => character,
        };

    private static char DigitOf(ReadOnlySpan<char> pair)
    {
        int digit = CharUnicodeInfo.GetDecimalDigitValue(pair.ToString(), 0);
        return digit < 0 ? pair[0] : (char)('0' + digit);
    }

    private static bool IsDigit(char character) => character is >= '0' and <= '9';

    /// <summary>
    /// Whether digits are in one run, or in groups with one separator. The last group has three digits, those in the
    /// middle all have three or all two, and the first has no more than they have and does not begin with a zero.
    /// </summary>
    private static bool HasRegularGroups(ReadOnlySpan<char> whole)
    {
        int firstSize = 0;
        while (firstSize < whole.Length && IsDigit(whole[firstSize]))
        {
            firstSize++;
        }

        if (firstSize == whole.Length)
        {
            return true;
        }

        char separator = whole[firstSize];
        if (separator is not (',' or '.' or ' ' or '\'') || firstSize == 0 || whole[0] == '0')
        {
            return false;
        }

        var rest = whole.Slice(firstSize);
        bool mayBeIndian = separator is ',' or '\'' && firstSize <= IndianGroupSize;
        return (firstSize <= GroupSize && AreGroupsOf(GroupSize, rest))
            || (mayBeIndian && AreGroupsOf(IndianGroupSize, rest));
    }

    /// <summary>
    /// Whether a text is groups that each follow the same separator, the last of them of three digits.
    /// </summary>
    private static bool AreGroupsOf(int size, ReadOnlySpan<char> groups)
    {
        int lastGroup = groups.Length - GroupSize - 1;
        if (lastGroup < 0 || lastGroup % (size + 1) != 0)
        {
            return false;
        }

        for (int i = 0; i < groups.Length; i++)
        {
            bool isSeparator = i <= lastGroup && i % (size + 1) == 0;
            if (isSeparator ? groups[i] != groups[0] : !IsDigit(groups[i]))
            {
                return false;
            }
        }

        return true;
    }
}
