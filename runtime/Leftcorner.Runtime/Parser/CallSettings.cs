using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner;

/// <summary>
/// The parser knows a call's own context and lists only by this. Setting the option makes them, so a program that
/// never does holds none of their code.
/// </summary>
internal interface ICallSettings
{
    /// <summary>A parser's code as this call sees it.</summary>
    IGeneratedCode Bind(IGeneratedCode parser);
}

/// <summary>What a call brings to a parser that it shares with others.</summary>
internal sealed record CallSettings(object? Context, IReadOnlyList<WordList> Lists) : ICallSettings
{
    // Options serve many calls, and nearly always of one parser.
    private CodeForCall? latest;

    public IGeneratedCode Bind(IGeneratedCode parser) =>
        latest is { } code && code.Parser == parser ? code : latest = new(parser, Context, ListsByOpenWord(parser));

    public bool Equals(CallSettings? other) =>
        other is not null && Equals(Context, other.Context) && Lists == other.Lists;

    public override int GetHashCode() => Context?.GetHashCode() ?? 0;

    /// <summary>For each open word to which the call adds, the parser's list and then the call's.</summary>
    private WordList[]?[] ListsByOpenWord(IGeneratedCode parser)
    {
        if (Lists.Count == 0)
        {
            return [];
        }

        var grammar = parser.Tables;
        var all = new WordList[]?[grammar.SymbolCount - grammar.FirstOpenWord];
        foreach (var list in Lists)
        {
            int openWord = OpenWordOf(list, parser);
            all[openWord] = [.. all[openWord] ?? parser.ListsOf(openWord), list];
        }

        return all;
    }

    private static int OpenWordOf(WordList list, IGeneratedCode parser)
    {
        var grammar = parser.Tables;
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            int openWord = symbol - grammar.FirstOpenWord;
            if (grammar.OpenWord(symbol).Kind == OpenWordKind.List && parser.ListsOf(openWord)[0] == list.Origin)
            {
                return openWord;
            }
        }

        throw new ArgumentException(
            "One of the options' Lists is for another parser. Make it with CreateEmpty on a list of this one."
        );
    }
}
