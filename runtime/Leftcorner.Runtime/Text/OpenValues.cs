using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

internal static class OpenValues
{
    /// <summary>The argument of an open word: its number, its entry's object or its text.</summary>
    public static Term Of(GrammarTables grammar, in Arc arc, string text) => arc.Note switch
    {
        { IsWildcard: true } => Term.Unbound(),
        { Value: { } value } => value,
        _ when grammar.OpenWord(arc.Symbol).Kind is OpenWordKind.Number or OpenWordKind.Integer
            && Numerals.TryRead(text.AsSpan().Trim(), (char)grammar.Settings.DecimalMark, out decimal number) => number,
        _ => text,
    };
}
