using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Reads numbers written in the decimal digits of any script, with a sign, groups of three and a fraction, such as
/// "-1,234.5". Of the point and the comma, the one that is not the decimal mark separates groups.
/// </summary>
internal static class Numerals
{
    /// <summary>What a <see cref="decimal"/> holds exactly.</summary>
    private const int MostDigits = 28;

    /// <summary>So many always fit in a <see cref="Cell"/>.</summary>
    private const int FewDigits = 8;

    private const int GroupSize = 3;
    private const char MinusSign = '\u2212';

    /// <summary>The common case, which needs no <see cref="decimal"/>: all of a text is a few ASCII digits.</summary>
    public static bool TryReadDigits(ReadOnlySpan<char> text, out int number)
    {
        number = 0;
        if (text.Length is 0 or > FewDigits)
        {
            return false;
        }

        foreach (char digit in text)
        {
            if (digit is < '0' or > '9')
            {
                return false;
            }

            number = (number * 10) + (digit - '0');
        }

        return true;
    }

    /// <summary>Whether all of a text is a number.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, char decimalMark, out decimal number)
    {
        number = 0;
        bool isNegative = text is ['-' or MinusSign, ..];
        if (isNegative || text is ['+', ..])
        {
            text = text.Slice(1);
        }

        var digits = new DigitReader(text);
        char groupMark = decimalMark == '.' ? ',' : '.';
        if (!ReadWholePart(ref digits, groupMark))
        {
            return false;
        }

        int decimalPlaces = 0;
        if (digits.TrySkip(decimalMark))
        {
            decimalPlaces = digits.ReadRun();
            if (decimalPlaces == 0)
            {
                return false;
            }
        }

        if (!digits.IsAtEnd)
        {
            return false;
        }

        number = isNegative ? -digits.Value : digits.Value;
        if (decimalPlaces > 0)
        {
            number /= PowerOfTen(decimalPlaces);
        }

        return true;
    }

    /// <summary>Reads one run of digits, or groups of which only the first may be short.</summary>
    private static bool ReadWholePart(ref DigitReader digits, char groupMark)
    {
        int firstRun = digits.ReadRun();
        while (digits.TrySkip(groupMark))
        {
            int run = digits.ReadRun();
            if (firstRun > GroupSize || run != GroupSize)
            {
                return false;
            }
        }

        return firstRun > 0;
    }

    private static decimal PowerOfTen(int exponent)
    {
        decimal power = 1;
        for (int i = 0; i < exponent; i++)
        {
            power *= 10;
        }

        return power;
    }

    /// <summary>Gathers the digits of a text into one integer. It stops before a digit that would not fit.</summary>
    private ref struct DigitReader(ReadOnlySpan<char> text)
    {
        public decimal Value;

        private readonly ReadOnlySpan<char> text = text;
        private int offset;
        private int count;

        public readonly bool IsAtEnd => offset == text.Length;

        /// <summary>Reads the digits that come next, and says how many there were.</summary>
        public int ReadRun()
        {
            int start = offset;
            while (!IsAtEnd && count < MostDigits && char.IsDigit(text[offset]))
            {
                Value = (Value * 10) + (int)char.GetNumericValue(text[offset]);
                offset++;
                count++;
            }

            return offset - start;
        }

        public bool TrySkip(char mark)
        {
            if (IsAtEnd || text[offset] != mark)
            {
                return false;
            }

            offset++;
            return true;
        }
    }
}
