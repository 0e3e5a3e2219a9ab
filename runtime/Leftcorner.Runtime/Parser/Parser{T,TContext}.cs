using System.Diagnostics.CodeAnalysis;

namespace Leftcorner;

/// <summary>A parser whose goals and builders receive an object of the caller's with each call.</summary>
/// <typeparam name="T">The type of a sentence's object.</typeparam>
/// <typeparam name="TContext">The type that the grammar's <c>context</c> statement names.</typeparam>
/// <remarks>Each method here sets <see cref="ParseOptions.Context"/>, through which all others take it.</remarks>
public abstract class Parser<T, TContext> : Parser<T>
{
    /// <inheritdoc cref="Parser.Recognize(string, ParseOptions?, CancellationToken)"/>
    public bool Recognize(
        string text,
        TContext context,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Recognize(text, With(context, options), cancellation);

    /// <inheritdoc cref="Parser.Parse(string, ParseOptions?, CancellationToken)"/>
    public ParseResult<T> Parse(
        string text,
        TContext context,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Parse(text, With(context, options), cancellation);

    /// <inheritdoc cref="Parser{T}.TryParse(string, out T)"/>
    public bool TryParse(string text, TContext context, [MaybeNullWhen(false)] out T value)
    {
        var code = CodeForCall.Borrow(this, context);
        try
        {
            return TryParse(text, ParseOptions.Default, code, out value);
        }
        finally
        {
            code.GiveBack();
        }
    }

    /// <inheritdoc cref="Parser.Find(string, ParseOptions?, CancellationToken)"/>
    public IEnumerable<SentenceMatch<T>> Find(
        string text,
        TContext context,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Find(text, With(context, options), cancellation);

    /// <inheritdoc cref="Parser.Complete(string, ParseOptions?, CancellationToken)"/>
    public Completion Complete(
        string prefix,
        TContext context,
        ParseOptions? options = null,
        CancellationToken cancellation = default
    ) => Complete(prefix, With(context, options), cancellation);

    /// <inheritdoc cref="Parser.Begin(ParseOptions?)"/>
    public SentencePrefix Begin(TContext context, ParseOptions? options = null) => Begin(With(context, options));

    private static ParseOptions With(TContext context, ParseOptions? options) =>
        (options ?? ParseOptions.Default) with
        {
            Context = context,
        };
}
