using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Parsing;

/// <summary>
/// A line and its result, as formats see them. Each part is worked out only when a format asks for it, so asking may
/// throw a <see cref="ParseLimitException"/>.
/// </summary>
internal sealed class Parsed
{
    /// <summary>Null if the result was given up at a limit.</summary>
    private readonly ParseResult? result;

    /// <summary>Null unless a model made tokens, which the result's positions then count.</summary>
    private readonly TokenOffsets? tokens;

    private readonly int mostTrees;
    private readonly bool isGuided;
    private SentenceError? error;

    public Parsed(Line line, ParseResult result, int mostTrees, IReadOnlyList<Token>? tokens, bool isGuided)
    {
        Line = line;
        this.result = result;
        this.mostTrees = mostTrees;
        this.tokens = tokens is null ? null : new(line.Text, tokens);
        this.isGuided = isGuided;
    }

    /// <summary>A line whose result passed a limit as it was read. It looks like one whose parse did.</summary>
    public Parsed(Line line, ParseLimitException limit)
    {
        Line = line;
        error = new(ParseErrorKind.Limit, limit.Message);
    }

    public Line Line { get; }

    /// <summary>Reads the objects and list values of its trees.</summary>
    public TreeValues Values { get; init; } = TreeValues.None;

    public bool Success => result is { Success: true };

    /// <summary>Whether the count alone is asked for, with <c>--best 0</c>.</summary>
    public bool IsCountOnly => mostTrees == 0;

    public ParseStatistics Statistics => result is null ? default : result.Statistics;

    /// <summary>Every phrase that the words can form anywhere.</summary>
    public IReadOnlyList<Constituent> Constituents => result?.Constituents ?? [];

    /// <summary>The number of analyses, or null where a guide stopped the parse at those asked for.</summary>
    public string? Count
    {
        get
        {
            if (result is null)
            {
                return "0";
            }

            bool stoppedEarly = isGuided && result.Success && !IsCountOnly;
            return stoppedEarly ? null : result.Count.ToString();
        }
    }

    /// <summary>As many analyses as are asked for, best first.</summary>
    public IEnumerable<ParseTree> Trees
    {
        get
        {
            if (IsCountOnly || result is not { Success: true })
            {
                return [];
            }

            return mostTrees == 1 ? [result.Best] : result.Trees.Take(mostTrees);
        }
    }

    /// <summary>The error to show, if there is one.</summary>
    public SentenceError? Error => error ??= FindError();

    /// <summary>What stands in place of trees, if anything does: an error or the count.</summary>
    public string? Remark
    {
        get
        {
            if (Error is not null)
            {
                return SentenceError.AsLine(Error.Message);
            }

            return IsCountOnly ? Count : null;
        }
    }

    /// <summary>Where in the line a span of the result lies.</summary>
    public LineSpan SpanOf(int start, int end) =>
        tokens is null ? new(start, Math.Max(start, end)) : tokens.SpanOf(start, end);

    public string TextOf(ParseTree phrase) => TextOf(phrase.Start, phrase.End);

    public string TextOf(int start, int end)
    {
        var span = SpanOf(start, end);
        return Line.Text[span.Start..span.End];
    }

    private SentenceError? FindError()
    {
        if (result is null || result.Success)
        {
            return null;
        }

        // Finding where a sentence went wrong costs more than parsing it. So a count alone comes with no error but a
        // limit, which makes the count unknown. A parse that stopped at a limit has no statistics.
        if (IsCountOnly && result.Statistics != default)
        {
            return null;
        }

        var found = result.Error;
        if (found.Kind == ParseErrorKind.Limit)
        {
            return new(found.Kind, found.Message);
        }

        return IsCountOnly ? null : Locate(found);
    }

    private SentenceError Locate(ParseError found)
    {
        int start = tokens?.StartOf(found.Offset) ?? found.Offset;
        int wordLength = found.Found?.Length ?? 0;
        return new(found.Kind, found.Message)
        {
            Span = new(start, Math.Min(Line.Text.Length, start + wordLength)),
            Found = found.Found,
            Expected = found.Expected,
            Suggestion = found.Suggestion,
        };
    }
}
