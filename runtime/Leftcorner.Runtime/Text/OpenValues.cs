using System.Globalization;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Gives open words their values, such as the 40 that <c>$number(N)</c> binds in "set 40".</summary>
internal static class OpenValues
{
    private const char Joiner = '\u200D';
    private const char NonJoiner = '\u200C';

    /// <summary>
    /// The argument of an open word: its number, its entry's object or its text. Text has its accents composed, as a
    /// grammar's strings have.
    /// </summary>
    public static Term Of(GrammarTables grammar, in Arc arc, string source)
    {
        switch (arc.Note)
        {
            case { IsWildcard: true }:
                return Term.Unbound();
            case { Value: { } value }:
                return value;
        }

        string? tokenText = arc.Note?.Token?.Text;
        var kind = grammar.OpenWord(arc.Symbol).Kind;
        if (kind is OpenWordKind.Number or OpenWordKind.Integer)
        {
            var numeral = tokenText is null ? source.AsSpan(arc.Start, arc.End - arc.Start) : tokenText.AsSpan().Trim();
            char decimalMark = (char)grammar.Settings.DecimalMark;
            if (
                Numerals.TryRead(numeral, decimalMark, out decimal number)
                || LooseNumerals.TryRead(numeral, decimalMark, out number)
            )
            {
                return number;
            }
        }

        string text = tokenText ?? source.Substring(arc.Start, arc.End - arc.Start);
        if (IsAscii(text.AsSpan()))
        {
            return text;
        }

        bool isOneWord = kind is OpenWordKind.Word or OpenWordKind.Unknown;
        return Normalization.Compose(isOneWord ? WithoutLayoutMarks(text) : text);
    }

    /// <summary>A word with the plain form of each character, or null if its value has those already.</summary>
    public static string? PlainFormOf(ReadOnlySpan<char> word)
    {
        if (IsAscii(word))
        {
            return null;
        }

        string written = word.ToString();
        string plain = LooseFolding.Composed(written, CaseRule.Sensitive, dropsAccents: false);
        return plain == Normalization.Compose(WithoutLayoutMarks(written)) ? null : plain;
    }

    public static bool IsAscii(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (character > Folding.LastAscii)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Drops soft hyphens, marks of direction and the like. Joiners and variation selectors stay, because they change
    /// how Persian words and emoji look.
    /// </summary>
    private static string WithoutLayoutMarks(string word)
    {
        var kept = new Pool<char>(word.Length);
        foreach (char character in word)
        {
            bool isFormat = char.GetUnicodeCategory(character) == UnicodeCategory.Format;
            if (!isFormat || character is Joiner or NonJoiner || !LooseFolding.IsInvisible(character))
            {
                kept.Add(character);
            }
        }

        return kept.Count == word.Length ? word : kept.Span.ToString();
    }
}
