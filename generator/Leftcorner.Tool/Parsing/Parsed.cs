using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>A line and its result. Each part is worked out only when a format asks for it.</summary>
internal sealed class Parsed(Line line, ParseResult result, int best, IReadOnlyList<Token>? tokens, bool isGuided)
{
    private int[]? tokenStarts;

    public Line Line => line;

    public ParseResult Result => result;

    /// <summary>How many analyses are asked for.</summary>
    public int Best => best;

    /// <summary>Null where a guide stopped the parse at the analyses asked for.</summary>
    public string? Count => isGuided && result.Success && best > 0 ? null : result.Count.ToString();

    public IEnumerable<ParseTree> Trees =>
        best == 0 || !result.Success ? []
        : best == 1 ? [result.Best]
        : result.Trees.Take(best);

    /// <summary>
    /// Finding where a sentence went wrong costs more than parsing it, so a count alone comes with no error but a limit, which makes the count unknown.
    /// </summary>
    public ParseError? Error =>
        best > 0 || (result.Statistics == default && result.Error?.Kind == ParseErrorKind.Limit) ? result.Error : null;

    /// <summary>What stands in place of trees, if anything does: an error or the count.</summary>
    public string? Remark =>
        Error is { } error ? "error: " + Terminal.Printable(error.Message)
        : best == 0 ? Count
        : null;

    /// <summary>The word at fault, or the empty span where more should follow.</summary>
    public (int Start, int End)? ErrorSpan =>
        Error is { Kind: not ParseErrorKind.Limit } error && StartOf(error.Offset) is var start
            ? (start, Math.Min(line.Text.Length, start + (error.Found?.Length ?? 0)))
            : null;

    public string Caption(int index, ParseTree tree) =>
        $"{(tree.Violations.Count > 0 ? "Relaxed analysis" : "Analysis")} {index + 1}{(Count is null or "0" ? "" : $" of {Count}")}{(tree.Cost == 0 ? "" : $", cost {tree.Cost:0.###}")}";

    /// <summary>The offsets in the line of a span of the result. Where a model made tokens, the result counts those.</summary>
    public (int Start, int End) SpanOf(int start, int end) =>
        (
            StartOf(start),
            end <= start ? StartOf(start)
            : tokens is null ? end
            : StartOf(end - 1) + tokens[end - 1].Text.Length
        );

    public string TextOf(ParseTree phrase) => TextOf(phrase.Start, phrase.End);

    public string TextOf(int start, int end) => SpanOf(start, end) is var span ? line.Text[span.Start..span.End] : "";

    private int StartOf(int position) =>
        tokens is null ? position
        : position < tokens.Count ? (tokenStarts ??= FindTokens())[position]
        : line.Text.TrimEnd().Length;

    private int[] FindTokens()
    {
        int[] starts = new int[tokens!.Count];
        for (int i = 0, from = 0; i < starts.Length; from = starts[i] + tokens[i].Text.Length, i++)
        {
            starts[i] = line.Text.IndexOf(tokens[i].Text, from, StringComparison.Ordinal);
        }

        return starts;
    }
}
