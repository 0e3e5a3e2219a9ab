using Leftcorner.CodeGeneration;
using Leftcorner.Results;

namespace Leftcorner;

/// <summary>A parser's code with the context and the word lists of one call.</summary>
/// <param name="parser">The parser.</param>
/// <param name="context">The context.</param>
/// <param name="lists">For each open word to which the call adds, all its lists. It is empty if there are none.</param>
internal sealed class CodeForCall(IGeneratedCode parser, object? context, WordList[]?[] lists) : IGeneratedCode
{
    [ThreadStatic]
    private static CodeForCall? spare;

    public IGeneratedCode Parser { get; private set; } = parser;

    public object? Context { get; private set; } = context;

    public GrammarTables Tables => Parser.Tables;

    public bool TriesRun => Parser.TriesRun;

    /// <summary>Takes this thread's own, for a call that has only a context and leaves no result to keep it.</summary>
    public static CodeForCall Borrow(IGeneratedCode parser, object? context)
    {
        var code = spare ?? new(parser, context, []);
        spare = null;
        code.Parser = parser;
        code.Context = context;
        return code;
    }

    public void GiveBack()
    {
        Parser = null!;
        Context = null;
        spare = this;
    }

    /// <summary>The unifier belongs to the thread, so it must not keep the context.</summary>
    public bool Run(int operation, Unifier unifier, int value)
    {
        // A recognizer that is running has given it the context already.
        object? before = unifier.GivenContext;
        unifier.GivenContext = Context;
        try
        {
            return Parser.Run(operation, unifier, value);
        }
        finally
        {
            unifier.GivenContext = before;
        }
    }

    public void Recognize(DeterministicRun run)
    {
        run.GiveContext(Context);
        try
        {
            Parser.Recognize(run);
        }
        finally
        {
            run.GiveContext(null);
        }
    }

    public WordList[] ListsOf(int openWord) => (lists.Length > 0 ? lists[openWord] : null) ?? Parser.ListsOf(openWord);

    public bool FitsPattern(int openWord, ReadOnlySpan<char> text) => Parser.FitsPattern(openWord, text);

    public object? Build(int builder, ParseTree phrase) => Parser.Build(builder, phrase);

    public string Inflect(int method, string word, Func<int, Term> value) => Parser.Inflect(method, word, value);
}
