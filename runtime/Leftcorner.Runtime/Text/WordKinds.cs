using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>What kind of word a symbol of the grammar is.</summary>
internal static class WordKinds
{
    /// <summary>Whether a symbol is a word that someone listed, a number or a pattern, and not a guess.</summary>
    public static bool IsKnown(GrammarTables grammar, int symbol) =>
        symbol < grammar.FirstOpenWord
        || grammar.OpenWord(symbol).Kind
            is not (OpenWordKind.Word or OpenWordKind.Unknown or OpenWordKind.Text or OpenWordKind.Token);

    /// <summary>Whether an open word that takes whatever is there, such as free text, may follow a word.</summary>
    public static bool MayPrecedeGuess(GrammarTables grammar, int symbol)
    {
        var next = IsIgnored(grammar, symbol) ? OpenWordSet.All : new(grammar.ClassOf(symbol).OpensNext);
        for (int open = grammar.FirstOpenWord; open < grammar.SymbolCount; open++)
        {
            if (next.Contains(open) && !IsKnown(grammar, open))
            {
                return true;
            }
        }

        return false;
    }

    public static bool Is(GrammarTables grammar, int symbol, OpenWordKind kind) =>
        symbol >= grammar.FirstOpenWord && grammar.OpenWord(symbol).Kind == kind;

    /// <summary>Whether an <c>ignore</c> statement names a symbol.</summary>
    public static bool IsIgnored(GrammarTables grammar, int symbol) =>
        (grammar.ClassOf(symbol).Traits & WordTraits.Ignored) != 0;

    /// <summary>Whether a symbol is one that only an <c>ignore</c> statement names, or is none.</summary>
    public static bool IsOnlyIgnored(GrammarTables grammar, int symbol) =>
        symbol == TableFormat.None
        || (IsIgnored(grammar, symbol) && grammar.ClassOf(symbol).Members == TableFormat.None);

    /// <summary>Whether a symbol is a listed word that begins with a letter or digit, and not with a mark.</summary>
    public static bool HasLetters(GrammarTables grammar, int symbol) =>
        symbol != TableFormat.None
        && grammar.Text(grammar.Terminal(symbol).Key) is [char first, ..]
        && (char.IsLetterOrDigit(first) || char.IsSurrogate(first));
}
