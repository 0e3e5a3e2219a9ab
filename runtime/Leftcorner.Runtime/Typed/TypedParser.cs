using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Leftcorner.Chart;

namespace Leftcorner;

/// <summary>A parser whose sentences stand for objects.</summary>
/// <typeparam name="T">The type that the grammar gives its start category, or else that category's generated node.</typeparam>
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

    /// <summary>Gives the object of a text's best analysis, and says whether there is one.</summary>
    public bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        var result = Parse(text);
        value = result.Success ? result.Value : default;
        return result.Success;
    }

    internal T Read(ParseTree sentence) =>
        sentence.Symbol == GeneratedTables.Settings.Start
            ? ReadSentence(sentence)
            : throw new InvalidOperationException(
                $"The analysis is of '{sentence.Category}', and only the grammar's start category has this type. Wrap the tree in its generated node instead."
            );

    /// <summary>The object of a tree of the start category. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract T ReadSentence(ParseTree sentence);

    private protected override ParseResult NewResult(in Request request, in Outcome outcome) =>
        new ParseResult<T>(request, outcome);
}

public abstract partial class Parser
{
    internal object? Build(int builder, ParseTree phrase) => BuildObject(builder, phrase);

    /// <summary>Runs a builder. The first ones, one for each category, serve the rules that have none of their own. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual object? BuildObject(int builder, ParseTree phrase) => null;
}
