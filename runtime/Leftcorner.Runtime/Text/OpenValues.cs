using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

internal static class OpenValues
{
    /// <summary>The argument of an open word: its number, its entry's object or its words in the source text.</summary>
    public static Term Of(GrammarTables grammar, in Arc arc, string source) =>
        arc.Note switch
        {
            { IsWildcard: true } => Term.Unbound(),
            { Value: { } value } => value,
            _ when grammar.OpenWord(arc.Symbol).Kind is OpenWordKind.Number or OpenWordKind.Integer
                    && Numerals.TryRead(
                        (
                            arc.Note?.Token is { } token
                                ? token.Text.AsSpan()
                                : source.AsSpan(arc.Start, arc.End - arc.Start)
                        ).Trim(),
                        (char)grammar.Settings.DecimalMark,
                        out decimal number
                    ) => number,
            _ => arc.Note?.Token?.Text ?? source.Substring(arc.Start, arc.End - arc.Start),
        };
}
