namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>C# after <c>=&gt;</c> without its braces, which is read as a translation.</summary>
internal static class BuilderHabits
{
    /// <param name="beginning">A cursor at the first token after the arrow.</param>
    public static Adviser For(TokenCursor beginning) =>
        tokens =>
        {
            string? expression = ExpressionAt(beginning.At(beginning.Position));
            if (expression is null || !MayBeCSharp(expression, tokens))
            {
                return null;
            }

            bool isList = tokens.Current.Is(",") && !expression.Contains("(");
            return isList
                ? "The pieces of a translation have only spaces between them. Remove the comma."
                : Cures.Builder(expression);
        };

    /// <summary>Whether a full stop is the dot of <c>Direction.North</c>, since no statement follows it.</summary>
    public static bool SeesMemberAccess(TokenCursor tokens) =>
        IsAtDot(tokens) && !tokens.At(tokens.Position + 1).SeesStatement();

    /// <summary>It is not if it has a translation's own marks, or if the error is only at its ending.</summary>
    private static bool MayBeCSharp(string expression, TokenCursor error)
    {
        bool isAtEnding =
            EndsAlternative(error) || error.Current is { Kind: TokenKind.Mark, Text: "#" or "=>" or "-->" };
        bool beginsWithNew = expression.StartsWith("new ", StringComparison.Ordinal);
        return beginsWithNew || !(isAtEnding || Surroundings.HasMark(expression, '@', '~'));
    }

    private static bool IsAtDot(TokenCursor tokens) =>
        tokens.Current.Is(".") && tokens.Peek(1) is { Kind: TokenKind.Name, FollowsSpace: false };

    /// <summary>The text up to the end of the alternative, or null if there is none.</summary>
    private static string? ExpressionAt(TokenCursor tokens)
    {
        var first = tokens.Current;
        while (!EndsAlternative(tokens))
        {
            tokens.Take();
        }

        return tokens.Current == first ? null : tokens.Since(first).Excerpt;
    }

    private static bool EndsAlternative(TokenCursor tokens)
    {
        bool isBar = tokens.Current.Is("|") && !tokens.Peek(1).Is("|") && !tokens.SeesSecond("|");
        bool isFullStop = tokens.Current.Is(".") && !IsAtDot(tokens);
        bool endsStatement = isFullStop || tokens.Current.Is(";") || tokens.AtEnd || tokens.SeesRuleOnNewLine();
        return isBar || endsStatement || tokens.SeesCost();
    }
}
