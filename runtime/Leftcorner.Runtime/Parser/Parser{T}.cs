using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Leftcorner.Results;
using Leftcorner.Searches;

namespace Leftcorner;

/// <summary>A parser whose sentences stand for objects.</summary>
/// <typeparam name="T">
/// The type that the grammar gives its start category, or else that category's generated node.
/// </typeparam>
public abstract class Parser<T> : Parser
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

    /// <summary>Gives the object of a text's best analysis, and says whether one was found within the limits.</summary>
    public bool TryParse(string text, [MaybeNullWhen(false)] out T value) => TryParse(text, null, out value);

    /// <inheritdoc cref="TryParse(string, out T)"/>
    public bool TryParse(string text, ParseOptions? options, [MaybeNullWhen(false)] out T value)
    {
        try
        {
            return Parse(text, options).TryGetValue(out value);
        }
        catch (ParseLimitException)
        {
            value = default;
            return false;
        }
    }

    /// <inheritdoc cref="Parser.Find(string, ParseOptions?, CancellationToken)"/>
    public new IEnumerable<SentenceMatch<T>> Find(
        string text,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => base.Find(text, options, cancellation).Select(match => new SentenceMatch<T>((ParseResult<T>)match.Result));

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

    private protected override ParseResult NewResult(Request request, in Outcome outcome, ParseError? error) =>
        new ParseResult<T>(this, request, outcome, error);
}
