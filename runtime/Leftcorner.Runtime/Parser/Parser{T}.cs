using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Leftcorner.CodeGeneration;
using Leftcorner.Results;
using Leftcorner.Searches;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>A parser whose sentences stand for objects.</summary>
/// <typeparam name="T">
/// The type that the grammar gives its start category, or else that category's generated node.
/// </typeparam>
public abstract class Parser<T> : Parser, IFlatBuilders
{
    /// <inheritdoc cref="Parser.Parse(string, ParseOptions?, CancellationToken)"/>
    public new ParseResult<T> Parse(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => (ParseResult<T>)base.Parse(text, options, cancellation);

    /// <inheritdoc cref="Parser.Parse(IReadOnlyList{Token}, ParseOptions?, CancellationToken)"/>
    public new ParseResult<T> Parse(
        IReadOnlyList<Token> tokens,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => (ParseResult<T>)base.Parse(tokens, options, cancellation);

    /// <inheritdoc cref="Parser.Parse(WordLattice, ParseOptions?, CancellationToken)"/>
    public new ParseResult<T> Parse(
        WordLattice lattice,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => (ParseResult<T>)base.Parse(lattice, options, cancellation);

    /// <summary>
    /// Gives the object of a text's best analysis, and says whether one was found within the limits. This is the
    /// quickest way to it: a short sentence with one analysis needs no trees, unless a builder reads them.
    /// </summary>
    public bool TryParse(string text, [MaybeNullWhen(false)] out T value) => TryParse(text, null, out value);

    /// <inheritdoc cref="TryParse(string, out T)"/>
    public bool TryParse(string text, ParseOptions? options, [MaybeNullWhen(false)] out T value)
    {
        options ??= ParseOptions.Default;
        return TryParse(text, options, CodeFor(options), out value);
    }

    /// <inheritdoc cref="Parser.Find(string, ParseOptions?, CancellationToken)"/>
    public new IEnumerable<SentenceMatch<T>> Find(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => base.Find(text, options, cancellation).Select(match => new SentenceMatch<T>((ParseResult<T>)match.Result));

    bool IFlatBuilders.ReadsTrees(int builder) => ReadsTrees(builder);

    void IFlatBuilders.Build(int builder, Part phrase) => BuildPart(builder, phrase);

    internal T Read(ParseTree sentence)
    {
        if (sentence.Symbol != GeneratedTables.Settings.Start)
        {
            throw new InvalidOperationException(
                $"The analysis is of '{sentence.Category}', and only the grammar's start category has this type. "
                    + "Wrap the tree in its generated node instead."
            );
        }

        return ReadSentence(sentence);
    }

    /// <summary>The object of a tree of the start category. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract T ReadSentence(ParseTree sentence);

    /// <summary>
    /// Whether a builder needs trees, or the sentence's object is one. Only generated code overrides this.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual bool ReadsTrees(int builder) => true;

    /// <param name="text">The text.</param>
    /// <param name="options">The options.</param>
    /// <param name="code">This parser as the call sees it. Nothing keeps it after the call.</param>
    /// <param name="value">The object.</param>
    private protected bool TryParse(
        string text,
        ParseOptions options,
        IGeneratedCode code,
        [MaybeNullWhen(false)] out T value
    )
    {
        try
        {
            bool isPlainSearch = options is { Search: null, Fallback: null, Start: null };
            return isPlainSearch
                ? TryBuild(Input.Of(text), options, code, out value)
                : Parse(text, options).TryGetValue(out value);
        }
        catch (ParseLimitException)
        {
            value = default;
            return false;
        }
    }

    private protected override ParseResult NewResult(Request request, in Outcome outcome, ParseError? error) =>
        new ParseResult<T>(this, request, outcome, error);

    private bool TryBuild(in Input input, ParseOptions options, IGeneratedCode code, [MaybeNullWhen(false)] out T value)
    {
        Analyses analyses;
        using (var workspace = Workspace.Borrow(options.Limits, default))
        {
            var exact = new Reading(
                Matching.Exact,
                ScanPurpose.Sentence,
                code.Tables.Settings.Start,
                options.Pretokenized
            );
            if (!Loosening.IsSentence(workspace, code, input, exact, forForest: true, out var level))
            {
                value = default;
                return false;
            }

            if (workspace.HasRunAlone && workspace.FlatAnalysis.TryBuild(this, code.Context, out value))
            {
                return true;
            }

            // The user's objects may keep the trees, so those get a call of their own.
            var ownOptions = code.Context == options.Context ? options : options with { Context = code.Context };
            analyses = new(NewRequest(input, ownOptions, default).At(level), workspace.ReadForest());
        }

        value = Read(analyses.Best());
        return true;
    }
}
