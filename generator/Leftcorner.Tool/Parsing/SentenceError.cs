using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>Why a line has no analysis: a <see cref="ParseError"/> placed in the line, or a limit.</summary>
internal sealed record SentenceError(ParseErrorKind Kind, string Message)
{
    /// <summary>The word at fault, or the empty span where more should follow. A limit has none.</summary>
    public LineSpan? Span { get; init; }

    public string? Found { get; init; }

    public IReadOnlyList<string> Expected { get; init; } = [];

    public string? Suggestion { get; init; }

    public bool IsLimit => Kind == ParseErrorKind.Limit;

    /// <summary>How a line of plain text says that there is no answer.</summary>
    public static string AsLine(string message) => "error: " + Terminal.Printable(message);
}
