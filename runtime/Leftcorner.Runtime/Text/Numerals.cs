namespace Leftcorner.Text;

/// <summary>Reads numbers written in the decimal digits of any script, with a sign, groups of three and a fraction.</summary>
internal static class Numerals
{
    /// <summary>What a <see cref="decimal"/> holds exactly.</summary>
    private const int MostDigits = 28;

    public static bool TryRead(ReadOnlySpan<char> text, char decimalMark, out decimal number)
    {
        number = 0;
        bool negative = text is ['-' or '−', ..];
        text = text.Slice(negative || text is ['+', ..] ? 1 : 0);
        int digits = 0,
            run = 0;
        bool grouped = false,
            fraction = false;
        decimal scale = 1;
        foreach (char c in text)
        {
            if (char.IsDigit(c) && ++digits <= MostDigits)
            {
                number = (number * 10) + (int)char.GetNumericValue(c);
                scale = fraction ? scale * 10 : scale;
                run++;
                continue;
            }

            bool groups = c == (decimalMark == '.' ? ',' : '.');
            if (fraction || run == 0 || (grouped && run != 3) || !(c == decimalMark || (groups && run <= 3)))
            {
                return false;
            }

            (grouped, fraction, run) = (groups, !groups, 0);
        }

        number = negative ? -number : number;
        number = fraction ? number / scale : number;
        return run > 0 && (!grouped || run == 3);
    }
}
