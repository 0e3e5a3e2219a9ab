using System.ComponentModel;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Results;
using Leftcorner.Searches;
using Leftcorner.Searches.Finding;
using Leftcorner.Searches.Generation;
using Leftcorner.Searches.Prediction;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>What every generated parser can do. One parser is safe to share between threads.</summary>
public abstract class Parser : IGeneratedCode
{
    /// <summary>If one symbol starts more rules than this, sentences fork so often that a chart is quicker.</summary>
    private const int MostRulesOfCorner = 16;

    private bool? forksSeldom;

    // The passes with the grammar's own weights.
    private GrammarPasses? defaultPasses;

    /// <summary>
    /// The names of the grammar's categories, any of which <see cref="ParseOptions.Start"/> can name.
    /// </summary>
    public IReadOnlyList<string> CategoryNames =>
        [.. Enumerable.Range(0, GeneratedTables.CategoryCount).Select(GeneratedTables.CategoryName)];

    /// <summary>
    /// The weight that the grammar gives each preference among conjuncts. It is empty if none coordinate.
    /// </summary>
    public IReadOnlyDictionary<string, double> CoordinationWeights => GeneratedCoordination?.WeightsByName() ?? [];

    GrammarTables IRuleCode.Tables => GeneratedTables;

    bool IRuleCode.TriesRun => TriesRun;

    object? IGeneratedCode.Context => null;

    /// <summary>The grammar's tables. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract GrammarTables GeneratedTables { get; }

    /// <summary>Whether a sentence is first tried without a chart. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool TriesRun => forksSeldom ??= !GeneratedTables.HasCornerOfMoreThan(MostRulesOfCorner);

    /// <summary>What the grammar says about coordination, if anything. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual CoordinationTables? GeneratedCoordination => null;

    /// <summary>The grammar's frames, if it has any. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual FrameTables? GeneratedFrames => null;

    /// <summary>
    /// Whether a text is a sentence of the grammar. It builds no forest and, once warm, allocates nothing but what open
    /// words and C# goals need.
    /// </summary>
    /// <exception cref="ParseLimitException">The text went past a limit.</exception>
    public bool Recognize(string text, ParseOptions? options = null, CancellationToken cancellation = default)
    {
        var input = Input.Of(text);
        options ??= ParseOptions.Default;
        int start = StartOf(options);
        using var workspace = Workspace.Borrow(options.Limits, cancellation);
        return Loosening.IsSentence(workspace, CodeFor(options), input, start, options.Pretokenized);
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

    /// <summary>
    /// Translates a text by the targets of the grammar's rules. Bad text gives an error in the result, never an
    /// exception.
    /// </summary>
    public TranslationResult Translate(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(Parse(text, options, cancellation));

    /// <summary>Translates the caller's own tokens.</summary>
    public TranslationResult Translate(
        IReadOnlyList<Token> tokens,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(Parse(tokens, options, cancellation));

    /// <summary>Translates the paths through a lattice.</summary>
    public TranslationResult Translate(
        WordLattice lattice,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => new(Parse(lattice, options, cancellation));

    /// <summary>
    /// Finds the sentences inside a longer text, in time linear in its length: the leftmost, the longest of those, and
    /// so on from its end. Each is found when it is reached. No guide or repair is used.
    /// </summary>
    /// <exception cref="ParseLimitException">The search from one word went past a limit.</exception>
    public IEnumerable<SentenceMatch> Find(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var request = NewRequest(Input.Of(text), options, cancellation);
        return Finder.FindAll(request).Select(found => new SentenceMatch(NewResult(request, found, error: null)));
    }

    /// <summary>Finds the words that can follow a prefix.</summary>
    /// <exception cref="ParseLimitException">The prefix went past a limit.</exception>
    public Completion Complete(string prefix, ParseOptions? options = null, CancellationToken cancellation = default) =>
        Completer.Complete(NewRequest(Input.Of(prefix), options, cancellation));

    /// <summary>Begins a text that is completed again and again while it is typed or spoken.</summary>
    public SentencePrefix Begin(ParseOptions? options = null) =>
        new((text, cancellation) => NewRequest(Input.Of(text), options, cancellation));

    /// <summary>
    /// The distinct sentences of the grammar, those of the fewest words first. Each has been parsed before it is given.
    /// An open word takes a few sample values.
    /// </summary>
    /// <exception cref="ParseLimitException">The search for the next sentence went past a limit.</exception>
    public IEnumerable<string> Generate(ParseOptions? options = null, CancellationToken cancellation = default) =>
        SentenceGenerator.ShortestFirst(NewRequest(Input.Of(""), options, cancellation));

    /// <summary>
    /// Sentences at random, without end unless the grammar has none. A seed always gives the same ones, and they may
    /// repeat.
    /// </summary>
    /// <exception cref="ParseLimitException">The search for the next sentence went past a limit.</exception>
    public IEnumerable<string> GenerateRandom(
        int seed,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => SentenceGenerator.AtRandom(NewRequest(Input.Of(""), options, cancellation), seed);

    bool IRuleCode.Run(int operation, Unifier unifier, int value) => RunOperation(operation, unifier, value);

    void IRuleCode.Recognize(DeterministicRun run) => RunRecognizer(run);

    bool IOpenWords.FitsPattern(int openWord, ReadOnlySpan<char> text)
    {
        try
        {
            return SpanFitsPattern(openWord, text);
        }
        catch (TimeoutException)
        {
            const string Cause = "A pattern takes too long to match";
            throw new ParseLimitException(nameof(TableFormat.PatternSeconds), TableFormat.PatternSeconds, Cause);
        }
    }

    WordList[] IOpenWords.ListsOf(int openWord) => WordListOf(openWord).Alone;

    object? IGeneratedCode.Build(int builder, ParseTree phrase) => BuildObject(builder, phrase);

    string IGeneratedCode.Inflect(int method, string word, Func<int, Term> value) =>
        InflectWord(method, word, value) ?? "";

    /// <summary>Tries every step from the beginning of a sentence. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void RunRecognizer(DeterministicRun run) => run.RecognizeByTables();

    /// <summary>Matches a daughter, builds a mother, or runs a condition. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool RunOperation(int operation, Unifier u, int value) => throw new NotSupportedException();

    /// <summary>Whether all of a text fits a pattern. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool FitsPattern(int openWord, string text) => throw new NotSupportedException();

    /// <summary>The same without a string. Generated code overrides this where regular expressions can do so.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool SpanFitsPattern(int openWord, ReadOnlySpan<char> text) =>
        FitsPattern(openWord, text.ToString());

    /// <summary>The entries of a word list. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual WordList WordListOf(int openWord) => throw new NotSupportedException();

    /// <summary>
    /// Runs a builder. The first ones, one for each category, serve the rules that have none of their own. Only
    /// generated code overrides this.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual object? BuildPart(int builder, Part phrase) => null;

    /// <summary>The same for a tree. The generated code of earlier releases overrides this instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual object? BuildObject(int builder, ParseTree phrase) => BuildPart(builder, new(phrase));

    /// <summary>Calls one of the methods that inflect a target word. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual string InflectWord(int method, string word, Func<int, Term> value) =>
        throw new NotSupportedException();

    private protected virtual ParseResult NewResult(Request request, in Outcome outcome, ParseError? error) =>
        new(request, outcome, error);

    /// <summary>
    /// Searches the input as it is written, then more loosely, and then with violations if those may be.
    /// </summary>
    /// <param name="request">It becomes the request at the level of matching that the outcome has.</param>
    /// <param name="options">The options.</param>
    private static Outcome Search(ref Request request, ParseOptions options)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        var outcome = options.Search is { } search
            ? search.Run(request, options.SearchOptions, workspace)
            : ExhaustiveSearch.Run(request, workspace);
        if (outcome.Analyses is null && MayLoosen(request, options, workspace))
        {
            outcome = SearchLoosely(ref request, options, workspace, outcome);
        }

        if (options.Fallback is not { } fallback)
        {
            return outcome;
        }

        if (outcome.Analyses is null)
        {
            return fallback.Run(request, options.SearchOptions, workspace, outcome);
        }

        return options.Search is null
            ? fallback.Reconsider(request, options.SearchOptions, workspace, outcome)
            : outcome;
    }

    /// <summary>Only the exhaustive search is known to leave the exact scan in the workspace.</summary>
    private static bool MayLoosen(Request request, ParseOptions options, Workspace workspace) =>
        Loosening.IsAllowed(request.Grammar, request.Pretokenized)
        && (options.Search is not null || Loosening.MayFindMore(workspace, request.Code, request.Input));

    private static Outcome SearchLoosely(ref Request request, ParseOptions options, Workspace workspace, Outcome exact)
    {
        bool isFound = Loosening.Recognize(
            workspace,
            request.Code,
            request.Input,
            request.Start,
            forForest: true,
            out var level
        );
        request = request.At(level);

        // What a guide has said holds for one lattice, so it is asked again. It is never shown missing punctuation.
        if (options.Search is { } search && level == Matching.Loose && (isFound || options.Fallback is not null))
        {
            var guided = search.Run(request, options.SearchOptions, workspace);
            return new(guided.Analyses, exact.Statistics.Plus(guided.Statistics), guided.Arcs);
        }

        return isFound
            ? new(new(request, workspace.ReadForest()), exact.Statistics.Plus(workspace.Statistics()))
            : exact;
    }

    private ParseResult Parse(in Input input, ParseOptions? options, CancellationToken cancellation)
    {
        options ??= ParseOptions.Default;
        var request = NewRequest(input, options, cancellation);
        try
        {
            var outcome = Search(ref request, options);
            return NewResult(request, outcome, error: null);
        }
        catch (ParseLimitException limit)
        {
            return NewResult(request, default, new(limit));
        }
    }

    internal Request NewRequest(in Input input, ParseOptions? options, CancellationToken cancellation)
    {
        options ??= ParseOptions.Default;
        return new(CodeFor(options), input, StartOf(options))
        {
            Pretokenized = options.Pretokenized,
            Passes = options.HasOwnWeights ? NewPasses(options) : defaultPasses ??= NewPasses(options),
            Limits = options.Limits,
            Cancellation = cancellation,
        };
    }

    /// <summary>
    /// A grammar names a pass by having its tables. Only generated code makes those, and only they make the pass, so
    /// the trimmer drops the passes that no grammar of the program names.
    /// </summary>
    private GrammarPasses NewPasses(ParseOptions options) =>
        new(
            GeneratedCoordination?.NewPass(GeneratedTables, options.CoordinationWeights),
            GeneratedFrames?.NewPass(GeneratedTables, options.FrameWeight)
        );

    private protected IGeneratedCode CodeFor(ParseOptions options) => options.Call?.Bind(this) ?? this;

    private int StartOf(ParseOptions options)
    {
        if (options.Start is null)
        {
            return GeneratedTables.Settings.Start;
        }

        int start = GeneratedTables.FindCategory(options.Start);
        if (start == TableFormat.None)
        {
            throw new ArgumentException($"The grammar has no category '{options.Start}'.", nameof(options));
        }

        return start;
    }
}
