using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>A line and its result. Each part is worked out only when a format asks for it.</summary>
internal sealed class Parsed(Line line, ParseResult result, int best, IReadOnlyList<Token>? tokens)
{
    private int[]? tokenStarts;

    public Line Line => line;

    public ParseResult Result => result;

    /// <summary>How many analyses are asked for.</summary>
    public int Best => best;

    public bool IsGuided { get; init; }

    /// <summary>Null where a guide stopped the parse at the analyses asked for.</summary>
    public string? Count => IsGuided && result.Success && best > 0 ? null : result.Count.ToString();

    public IEnumerable<ParseTree> Trees => best == 0 || !result.Success ? [] : best == 1 ? [result.Best] : result.Trees.Take(best);

    /// <summary>
    /// Finding where a sentence went wrong costs more than parsing it, so a count alone comes with no error but a limit, which makes the count unknown.
    /// </summary>
    public ParseError? Error => best > 0 || (result.Statistics == default && result.Error?.Kind == ParseErrorKind.Limit) ? result.Error : null;

    /// <summary>The offset in the line of a position at which something starts. Where a model made tokens, positions count those.</summary>
    public int StartOf(int position) => tokens is null ? position : position < tokens.Count ? (tokenStarts ??= FindTokens())[position] : line.Text.TrimEnd().Length;

    public int EndOf(int position) => tokens is null || position == 0 ? position : StartOf(position - 1) + tokens[position - 1].Text.Length;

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
