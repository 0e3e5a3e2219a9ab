using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Finding;

/// <summary>
/// Says where a sentence inside a text may begin or end. It never does so inside a word or a number, so "dim to 40" is
/// not found in "dim to 40.5", nor "5 degrees" in "-5 degrees".
/// </summary>
internal static class SentenceEdges
{
    private const int DigitsInGroup = 3;

    public static bool MayBeAt(Request request, int offset)
    {
        string text = request.Input.Text;
        if (offset == 0 || offset == text.Length)
        {
            return true;
        }

        char decimalMark = (char)request.Grammar.Settings.DecimalMark;
        return !IsInsideWord(text, offset)
            && !JoinsDigits(text, offset, decimalMark)
            && !JoinsDigits(text, offset - 1, decimalMark)
            && !BeginsNumber(text, offset - 1, decimalMark);
    }

    /// <summary>The scanner knows this too, except where a stretch has had to begin inside a very long word.</summary>
    private static bool IsInsideWord(string text, int offset) =>
        char.IsSurrogatePair(text[offset - 1], text[offset]) || (IsLetter(text, offset - 1) && IsLetter(text, offset));

    /// <summary>Whether a mark lies inside a number such as 40.5, 1,000 or 7:30.</summary>
    private static bool JoinsDigits(string text, int mark, char decimalMark)
    {
        if (!IsDigit(text, mark - 1) || !IsDigit(text, mark + 1))
        {
            return false;
        }

        bool isBeforeGroup = Enumerable.Range(mark + 1, DigitsInGroup).All(index => IsDigit(text, index));
        return text[mark] is '.' or ':' || text[mark] == decimalMark || (text[mark] == ',' && isBeforeGroup);
    }

    /// <summary>Whether a mark is the sign or the decimal point with which a number begins.</summary>
    private static bool BeginsNumber(string text, int mark, char decimalMark) =>
        (text[mark] is '-' or '−' || text[mark] == decimalMark) && IsDigit(text, mark + 1) && !IsLetter(text, mark - 1);

    private static bool IsDigit(string text, int index) =>
        index >= 0 && index < text.Length && char.IsDigit(text[index]);

    /// <summary>Digits count as letters.</summary>
    private static bool IsLetter(string text, int index) =>
        index >= 0 && Characters.KindAt(text, index, out _) == CharacterKind.Letter;
}
