using Leftcorner.CodeGeneration;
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
    public IGeneratedCode Bind(IGeneratedCode parser) => new CodeForCall(parser, Context, ListsByOpenWord(parser));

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

    private sealed class CodeForCall(IGeneratedCode parser, object? context, WordList[]?[] lists) : IGeneratedCode
    {
        public GrammarTables Tables { get; } = parser.Tables;

        public object? Context => context;

        /// <summary>The unifier belongs to the thread, so it must not keep the context.</summary>
        public bool Run(int operation, Unifier unifier, int value)
        {
            unifier.GivenContext = context;
            try
            {
                return parser.Run(operation, unifier, value);
            }
            finally
            {
                unifier.GivenContext = null;
            }
        }

        public WordList[] ListsOf(int openWord) =>
            (lists.Length > 0 ? lists[openWord] : null) ?? parser.ListsOf(openWord);

        public bool FitsPattern(int openWord, string text) => parser.FitsPattern(openWord, text);

        public object? Build(int builder, ParseTree phrase) => parser.Build(builder, phrase);

        public string Inflect(int method, string word, Func<int, Term> value) => parser.Inflect(method, word, value);
    }
}
