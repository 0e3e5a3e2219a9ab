using System.Globalization;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>The kinds of punctuation that loose matching tells apart, in any language.</summary>
internal static class Punctuation
{
    /// <summary>Whether a mark divides a sentence, as a comma does.</summary>
    public static bool IsPause(char mark) => ",;:、，；：､،؛".AsSpan().IndexOf(mark) >= 0;

    /// <summary>Whether a mark only announces a question or an exclamation, as in Spanish.</summary>
    public static bool BeginsSentence(char mark) => mark is '¿' or '¡' or '⸘';

    /// <summary>Whether a mark can open a quotation or brackets. Languages differ in which way quotes face.</summary>
    public static bool MayOpen(char mark) =>
        IsQuote(mark) || char.GetUnicodeCategory(mark) == UnicodeCategory.OpenPunctuation;

    public static bool MayClose(char mark) =>
        IsQuote(mark) || char.GetUnicodeCategory(mark) == UnicodeCategory.ClosePunctuation;

    public static bool IsQuote(char mark) =>
        mark is '"' or '\'' or '＂' or '＇'
        || char.GetUnicodeCategory(mark)
            is UnicodeCategory.InitialQuotePunctuation
                or UnicodeCategory.FinalQuotePunctuation;

    /// <summary>Whether <c>loose punctuation</c> covers a mark. Those that stand for words, such as %, stay.</summary>
    public static bool IsLoose(char mark) =>
        IsPause(mark)
        || BeginsSentence(mark)
        || Characters.EndsSentence(mark)
        || MayOpen(mark)
        || MayClose(mark)
        || mark is '·' or '・' or '･'
        || char.GetUnicodeCategory(mark) == UnicodeCategory.DashPunctuation;
}
