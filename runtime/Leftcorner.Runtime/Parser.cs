using System.ComponentModel;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Guidance;
using Leftcorner.Prediction;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>What every generated parser can do. One parser is safe to share between threads.</summary>
public abstract partial class Parser : IRuleCode
{
    /// <summary>The names of the grammar's categories, any of which <see cref="ParseOptions.Start"/> can name.</summary>
    public IReadOnlyList<string> CategoryNames =>
        [.. Enumerable.Range(0, GeneratedTables.CategoryCount).Select(GeneratedTables.CategoryName)];

    GrammarTables IRuleCode.Tables => GeneratedTables;

    /// <summary>The grammar's tables. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract GrammarTables GeneratedTables { get; }

    /// <summary>Whether a text is a sentence of the grammar. It builds no forest and, once warm, allocates nothing but what open words and C# goals need.</summary>
    /// <exception cref="ParseLimitException">The text went past a limit.</exception>
    public bool Recognize(string text, ParseOptions? options = null, CancellationToken cancellation = default)
    {
        var request = Prepare(Input.Of(text), options);
        var budget = request.NewBudget(cancellation);
        using var workspace = Workspace.Borrow();
        request.Scan(workspace.Scanner, budget, ScanPurpose.Sentence);
        return workspace.Recognize(this, workspace.Lattice, request.Start, budget, forForest: false);
    }

    /// <summary>Finds all analyses of a text. Bad text gives an error in the result, never an exception.</summary>
    public ParseResult Parse(string text, ParseOptions? options = null, CancellationToken cancellation = default) =>
        Parse(Input.Of(text), options, cancellation);

    /// <summary>Finds all analyses of the caller's own tokens. Spans in the result count tokens from 0.</summary>
    public ParseResult Parse(
        IReadOnlyList<Token> tokens,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Parse(Input.Of(tokens), options, cancellation);

    /// <summary>Finds all analyses of all paths through a lattice. Spans in the result are its positions.</summary>
    public ParseResult Parse(
        WordLattice lattice,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Parse(Input.Of(lattice), options, cancellation);

    /// <summary>Finds the words that can follow a prefix.</summary>
    /// <exception cref="ParseLimitException">The prefix went past a limit.</exception>
    public Completion Complete(string prefix, ParseOptions? options = null, CancellationToken cancellation = default) =>
        Completer.Complete(Prepare(Input.Of(prefix), options), finishesWords: true, cancellation);

    /// <summary>The distinct sentences of the grammar, those of the fewest words first. Each has been parsed before it is given. An open word takes a few sample values.</summary>
    /// <exception cref="ParseLimitException">The search for the next sentence went past a limit.</exception>
    public IEnumerable<string> Generate(ParseOptions? options = null, CancellationToken cancellation = default) =>
        SentenceGenerator.ShortestFirst(Prepare(Input.Of(""), options), cancellation);

    /// <summary>Sentences at random, without end unless the grammar has none. A seed always gives the same ones, and they may repeat.</summary>
    /// <exception cref="ParseLimitException">The search for the next sentence went past a limit.</exception>
    public IEnumerable<string> GenerateRandom(
        int seed,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => SentenceGenerator.AtRandom(Prepare(Input.Of(""), options), seed, cancellation);

    bool IRuleCode.Run(int operation, Unifier unifier, int value) => RunOperation(operation, unifier, value);

    bool IOpenWords.FitsPattern(int openWord, string text)
    {
        try
        {
            return FitsPattern(openWord, text);
        }
        catch (TimeoutException)
        {
            throw new ParseLimitException(
                "PatternSeconds",
                TableFormat.PatternSeconds,
                "A pattern takes too long to match"
            );
        }
    }

    WordList IOpenWords.ListOf(int openWord) => WordListOf(openWord);

    PackedForest IRuleCode.Refine(Request request, PackedForest forest) =>
        RefineByFrames(request, RefineByCoordination(request, forest));

    /// <summary>Matches a daughter's value, builds a mother's, or runs a condition. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool RunOperation(int operation, Unifier u, int value) => throw new NotSupportedException();

    /// <summary>Whether all of a text fits a pattern. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool FitsPattern(int openWord, string text) => throw new NotSupportedException();

    /// <summary>The entries of a word list. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual WordList WordListOf(int openWord) => throw new NotSupportedException();

    private protected virtual ParseResult NewResult(in Request request, in Outcome outcome) => new(request, outcome);

    private static Outcome Search(in Request request, CancellationToken cancellation)
    {
        var (outcome, arcs) = request.Options.Guide is null
            ? (Exhaustive.Parse(request, cancellation), null)
            : GuidedSearch.Parse(request, cancellation);
        return outcome.Analyses is null && request.Options.Robust
            ? Robustness.RobustSearch.Parse(request, arcs, outcome.Statistics, cancellation)
            : outcome;
    }

    private ParseResult Parse(in Input input, ParseOptions? options, CancellationToken cancellation)
    {
        var request = Prepare(input, options);
        try
        {
            return NewResult(request, Search(request, cancellation));
        }
        catch (ParseLimitException limit)
        {
            return NewResult(request, new(null, default, new(limit)));
        }
    }

    private Request Prepare(in Input input, ParseOptions? options)
    {
        options ??= ParseOptions.Default;
        int start = options.Start is null
            ? GeneratedTables.Settings.Start
            : GeneratedTables.FindCategory(options.Start);
        return start >= 0
            ? new(this, input, options, start)
            : throw new ArgumentException($"The grammar has no category '{options.Start}'.", nameof(options));
    }
}
