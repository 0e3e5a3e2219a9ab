using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>
/// Turns positions among tokens into offsets in the text that the tokens came from. In "the old dog", the span from
/// token 1 to token 3 lies at the offsets from 4 to 11.
/// </summary>
internal sealed class TokenOffsets(string text, IReadOnlyList<Token> tokens)
{
    private int[]? starts;

    /// <summary>Where a token starts. The position after the last token is where that one ends.</summary>
    public int StartOf(int position)
    {
        if (position >= tokens.Count)
        {
            return text.TrimEnd().Length;
        }

        starts ??= FindStarts();
        return starts[position];
    }

    public LineSpan SpanOf(int start, int end)
    {
        int offset = StartOf(start);
        if (end <= start)
        {
            return new(offset, offset);
        }

        int last = end - 1;
        return new(offset, StartOf(last) + tokens[last].Text.Length);
    }

    private int[] FindStarts()
    {
        int[] found = new int[tokens.Count];
        int from = 0;
        for (int i = 0; i < found.Length; i++)
        {
            string token = tokens[i].Text;
            found[i] = text.IndexOf(token, from, StringComparison.Ordinal);
            from = found[i] + token.Length;
        }

        return found;
    }
}
