using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Gives open words their values, such as the 40 that <c>$number(N)</c> binds in "set 40".</summary>
internal static class OpenValues
{
    /// <summary>The argument of an open word: its number, its entry's object or its words in the source text.</summary>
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
        if (grammar.OpenWord(arc.Symbol).Kind is OpenWordKind.Number or OpenWordKind.Integer)
        {
            var numeral = tokenText is null ? source.AsSpan(arc.Start, arc.End - arc.Start) : tokenText.AsSpan();
            if (Numerals.TryRead(numeral.Trim(), (char)grammar.Settings.DecimalMark, out decimal number))
            {
                return number;
            }
        }

        return tokenText ?? source.Substring(arc.Start, arc.End - arc.Start);
    }
}
