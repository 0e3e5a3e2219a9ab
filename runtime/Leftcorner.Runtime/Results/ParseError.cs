namespace Leftcorner;

/// <summary>Why a sentence has no analysis.</summary>
public enum ParseErrorKind
{
    /// <summary>More words could make it a sentence.</summary>
    Unfinished,

    /// <summary>The grammar knows a word, but it cannot stand there.</summary>
    UnexpectedWord,

    /// <summary>The grammar does not know a word.</summary>
    UnknownWord,

    /// <summary>The sentence went past one of the <see cref="ParseLimits"/>.</summary>
    Limit,
}

/// <summary>The first place at which the text stops being the beginning of a sentence.</summary>
public sealed class ParseError
{
    internal ParseError(ParseErrorKind kind, int offset, string? found, IReadOnlyList<string> expected, string message)
    {
        Kind = kind;
        Offset = offset;
        Found = found;
        Expected = expected;
        Message = message;
    }

    internal ParseError(ParseLimitException limit)
        : this(ParseErrorKind.Limit, 0, null, [], limit.Message) { }

    /// <summary>What went wrong.</summary>
    public ParseErrorKind Kind { get; }

    /// <summary>Where, in UTF-16 units of the text, or as a position among the caller's tokens.</summary>
    public int Offset { get; }

    /// <summary>The word at that place, or null at the end.</summary>
    public string? Found { get; }

    /// <summary>
    /// The words that could stand there, in ordinal order. An open word is its name in angle brackets, as in
    /// <c>&lt;number&gt;</c>.
    /// </summary>
    public IReadOnlyList<string> Expected { get; }

    /// <summary>
    /// A known word that is spelt nearly like the one found, if there is one. Expected words come first.
    /// </summary>
    public string? Suggestion { get; internal init; }

    /// <summary>All of this in a sentence or two of English.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
