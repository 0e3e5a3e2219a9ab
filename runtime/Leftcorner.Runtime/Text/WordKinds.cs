using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>What kind of word a symbol of the grammar is.</summary>
internal static class WordKinds
{
    /// <summary>Whether a symbol is a word that someone listed, a number or a pattern, and not a guess.</summary>
    public static bool IsKnown(GrammarTables grammar, int symbol) =>
        symbol < grammar.FirstOpenWord
        || grammar.OpenWord(symbol).Kind is not (OpenWordKind.Word or OpenWordKind.Unknown or OpenWordKind.Text);

    /// <summary>Whether a symbol is <c>$text</c> or <c>$word</c>, which take any words, known or not.</summary>
    public static bool IsFreeText(GrammarTables grammar, int symbol) =>
        symbol >= grammar.FirstOpenWord && grammar.OpenWord(symbol).Kind is OpenWordKind.Text or OpenWordKind.Word;

    /// <summary>Whether an <c>ignore</c> statement names a symbol.</summary>
    public static bool IsIgnored(GrammarTables grammar, int symbol) => grammar.ClassOf(symbol).IsIgnored != 0;

    /// <summary>Whether an <c>ignore</c> statement names a symbol and no rule does.</summary>
    public static bool IsOnlyIgnored(GrammarTables grammar, int symbol) =>
        IsIgnored(grammar, symbol) && grammar.ClassOf(symbol).Members == TableFormat.None;
}
