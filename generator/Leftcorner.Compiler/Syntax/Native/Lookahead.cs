namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>
/// Tells what kind of statement begins at the cursor, without moving it. No word is reserved, so this takes a look
/// past the first symbol: <c>start --&gt; a.</c> is a rule.
/// </summary>
internal static class Lookahead
{
    public static bool SeesRule(this TokenCursor tokens) => MarkAfterFirstSymbol(tokens) is "-->";

    public static bool SeesRuleOrOrder(this TokenCursor tokens) => MarkAfterFirstSymbol(tokens) is "-->" or "<<";

    public static bool SeesStatement(this TokenCursor tokens) =>
        tokens.SeesRuleOrOrder() || Directives.IsKeyword(tokens.Current);

    /// <summary>Whether a line begins with a rule. What is being read has then lost its full stop.</summary>
    public static bool SeesRuleOnNewLine(this TokenCursor tokens) => tokens.Current.StartsLine && tokens.SeesRule();

    public static bool SeesStatementOnNewLine(this TokenCursor tokens) =>
        tokens.Current.StartsLine && tokens.SeesStatement();

    /// <summary>The token after a name and its brackets. A bracket left open ends at a full stop or arrow.</summary>
    public static Token AfterSymbol(this TokenCursor tokens, int symbolAhead = 0)
    {
        int openBrackets = 0;
        for (int ahead = symbolAhead + 1; ; ahead++)
        {
            var token = tokens.Peek(ahead);
            if (token.Is("(") || token.Is("["))
            {
                openBrackets++;
            }
            else if (openBrackets == 0 || token.Kind == TokenKind.End || token.Is(".") || token.Is("-->"))
            {
                return token;
            }
            else if (token.Is(")") || token.Is("]"))
            {
                openBrackets--;
            }
        }
    }

    private static string? MarkAfterFirstSymbol(TokenCursor tokens)
    {
        int symbolAhead = tokens.Current.Is("+") ? 1 : 0;
        if (!tokens.Peek(symbolAhead).IsNameOrQuoted)
        {
            return null;
        }

        var next = tokens.AfterSymbol(symbolAhead);
        return next.Kind == TokenKind.Mark ? next.Text : null;
    }
}
