using System.Globalization;
using Leftcorner;

namespace Entities.Numbers;

/// <summary>The goals of Notations.idlp. Each fails where a <see cref="decimal"/> cannot hold the answer.</summary>
public static class Arithmetic
{
    private const double Smallest = 1e-20;
    private const double Largest = 1e28;

    /// <summary>A sign belongs to the whole power, so -2^2 is -4.</summary>
    public static bool Power(Term number, Term exponent, out Term power)
    {
        double signed = number.As<double>();
        double size = Math.Pow(Math.Abs(signed), exponent.As<double>());
        bool fits = size is >= Smallest and <= Largest;
        power = fits ? (decimal)Math.CopySign(size, signed) : 0;
        return fits;
    }

    public static bool Multiple(Term letter, out Term factor)
    {
        factor = letter.As<string>() == "M" ? 1_000_000 : 1_000_000_000;
        return true;
    }

    public static bool WithLastMarkDecimal(Term text, out Term number)
    {
        string digits = text.As<string>();
        int last = digits.LastIndexOfAny(['.', ',']);
        string plain = $"{digits[..last].Replace(".", "").Replace(",", "")}.{digits[(last + 1)..]}";
        bool fits = decimal.TryParse(
            plain,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out decimal value
        );
        number = value;
        return fits;
    }
}
