using System.Globalization;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads numbers and costs.</summary>
internal static class NumberReader
{
    public static decimal ReadNumber(this TokenCursor tokens, string what)
    {
        var digits = tokens.Expect(TokenKind.Number, what);
        if (
            !decimal.TryParse(
                digits.Text,
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out decimal number
            )
        )
        {
            throw tokens.Fail(
                digits.Location,
                "This number is too large. A number has at most 28 digits; write a longer one as a \"string\"."
            );
        }

        return number;
    }

    /// <summary>Whether <c>cost</c> comes next with a number, and so is not the name of a daughter.</summary>
    public static bool SeesCost(this TokenCursor tokens) =>
        tokens.Current.IsName("cost") && (tokens.Peek(1).Kind == TokenKind.Number || tokens.Peek(1).Is("-"));

    /// <summary><c>cost 1.5</c>, or null if no cost comes next.</summary>
    public static double? AcceptCost(this TokenCursor tokens)
    {
        if (!tokens.SeesCost())
        {
            return null;
        }

        tokens.Take();
        if (tokens.Current.Is("-"))
        {
            throw tokens.Fail(tokens.Current.Location, "A cost cannot be negative. Give the other rules a higher one.");
        }

        return (double)tokens.ReadNumber("a cost");
    }
}
