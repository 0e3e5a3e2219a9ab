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
            var numeral = tokenText is null ? SpanOf(arc, source) : tokenText.AsSpan().Trim();
            if (TryReadNumber(grammar, numeral, out decimal number))
            {
                return number;
            }
        }

        return TextOf(kind, tokenText ?? source.Substring(arc.Start, arc.End - arc.Start));
    }

    /// <summary>That argument as a C# type. For plain digits and for text, no term is made on the way.</summary>
    public static T As<T>(GrammarTables grammar, in Arc arc, string source)
    {
        if (typeof(T) == typeof(int) && TryReadDigits(grammar, arc, source, out int integer))
        {
            return (T)(object)integer;
        }

        if (
            typeof(T) == typeof(decimal)
            && arc.Note is null
            && TryReadNumber(grammar, SpanOf(arc, source), out decimal number)
        )
        {
            return (T)(object)number;
        }

        if (typeof(T) == typeof(string) && arc.Note is null)
        {
            return (T)(object)TextOf(grammar.OpenWord(arc.Symbol).Kind, SpanOf(arc, source).ToString());
        }

        return Of(grammar, arc, source).As<T>();
    }

    /// <summary>The argument of a number that is written as a few ASCII digits, and so fits in a cell.</summary>
    public static bool TryReadDigits(GrammarTables grammar, in Arc arc, string source, out int number)
    {
        number = 0;
        return arc.Note is null
            && grammar.OpenWord(arc.Symbol).Kind is OpenWordKind.Number or OpenWordKind.Integer
            && Numerals.TryReadDigits(SpanOf(arc, source), out number);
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

    private static ReadOnlySpan<char> SpanOf(in Arc arc, string source) =>
        source.AsSpan(arc.Start, arc.End - arc.Start);

    private static bool TryReadNumber(GrammarTables grammar, ReadOnlySpan<char> numeral, out decimal number)
    {
        char decimalMark = (char)grammar.Settings.DecimalMark;
        return Numerals.TryRead(numeral, decimalMark, out number)
            || LooseNumerals.TryRead(numeral, decimalMark, out number);
    }

    private static string TextOf(OpenWordKind kind, string written)
    {
        if (IsAscii(written.AsSpan()))
        {
            return written;
        }

        bool isOneWord = kind is OpenWordKind.Word or OpenWordKind.Unknown;
        return Normalization.Compose(isOneWord ? WithoutLayoutMarks(written) : written);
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
