using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Where a statement begins: with which token, and after how many of its file's statements.</summary>
internal readonly record struct StatementStart(Token First, int Position, int StatementsBefore);

/// <summary>
/// Panic-mode recovery: after an error, skips to where the next statement begins. All that is skipped becomes one
/// broken statement, so every token of a file is in some statement.
/// </summary>
internal static class ErrorRecovery
{
    /// <summary>The marks that show a line to go on from the one before, even if it is not indented.</summary>
    private static readonly string[] Joiners = [",", "|", "<<", "=>", "==>"];

    /// <summary>
    /// Whether a statement that failed is really the rest of the one before, as in <c>s --&gt; np. vp.</c>
    /// </summary>
    public static bool IsSecondHalf(TokenCursor tokens, StatementStart failed, StatementStart previous) =>
        SeesRestOf(previous.First, tokens.At(failed.Position));

    public static BrokenStatement SkipStatement(TokenCursor tokens, StatementStart start)
    {
        if (tokens.Position == start.Position)
        {
            tokens.Take();
        }

        while (!tokens.AtEnd && !HasLeft(start.First, tokens))
        {
            tokens.Take();
        }

        var location = tokens.Since(start.First);
        var beginning = tokens.At(start.Position);
        var mother = MotherAt(beginning);
        bool hasLostMother =
            mother is null && !Directives.IsKeyword(start.First) && HasArrow(beginning, tokens.Position);
        return new(location)
        {
            Mother = mother,
            HidesNames = hasLostMother || ReadingErrors.IsGarbled(location) || MayInclude(location.Text),
        };
    }

    /// <summary>Whether the cursor is past the statement that begins with a token.</summary>
    private static bool HasLeft(Token first, TokenCursor tokens)
    {
        // Each side of a metarule looks like a rule.
        bool isInMetarule = first.IsName("metarule") && (tokens.Previous.Is(":") || tokens.Previous.Is("==>"));
        if (tokens.SeesRuleOnNewLine())
        {
            return !isInMetarule;
        }

        if (tokens.Previous.Is("."))
        {
            return !SeesRestOf(first, tokens);
        }

        // A name such as "list" or "frame" may just as well be a daughter or role, which punctuation follows.
        bool isPunctuated = tokens.Peek(1) is { Kind: TokenKind.Mark, Text: "," or ":" or "=>" or ")" or "]" };
        return tokens.SeesStatementOnNewLine() && !isPunctuated && !IsIndented(tokens.Current, under: first);
    }

    /// <summary>Whether what follows a full stop begins no statement, and is laid out as part of one.</summary>
    private static bool SeesRestOf(Token first, TokenCursor tokens)
    {
        var next = tokens.Current;
        bool goesOn = !next.StartsLine || IsIndented(next, under: first) || Joiners.Any(next.Is);
        return goesOn && !tokens.SeesStatement();
    }

    private static bool IsIndented(Token token, Token under) => ColumnOf(token.Location) > ColumnOf(under.Location);

    private static int ColumnOf(Location location) => location.File.PositionOf(location.Start).Column;

    private static Word? MotherAt(TokenCursor tokens)
    {
        var name = tokens.Peek(tokens.Current.Is("+") ? 1 : 0);
        return tokens.SeesRule() && name.Kind == TokenKind.Name && !name.IsOpenWord ? name.ToWord() : null;
    }

    private static bool HasArrow(TokenCursor tokens, int end) =>
        Enumerable.Range(0, end - tokens.Position).Any(ahead => tokens.Peek(ahead).Is("-->"));

    /// <summary>An <c>include</c> is known by its keyword or, if that is misspelt, by its file's name.</summary>
    private static bool MayInclude(string text) =>
        text.Contains("include") || GrammarFormats.Extensions.Any(text.Contains);
}
