using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native.Habits;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>
/// Reads Leftcorner's own language by recursive descent. This type picks the reader of each statement, and the others
/// in its folder read one construct each from a <see cref="TokenCursor"/>.
/// </summary>
/// <param name="allRulesAreOrdered">Whether a rule is ordered even without a <c>+</c>.</param>
internal sealed class GrammarReader(bool allRulesAreOrdered) : IGrammarReader
{
    public IReadOnlyList<Statement> Read(SourceFile file, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var tokens = new TokenCursor(new Lexer(file, diagnostics).Read(), diagnostics);
        List<Statement> statements = [];
        StatementStart? previous = null;
        while (!tokens.AtEnd && !diagnostics.HasTooManyToReadOn())
        {
            cancellation.ThrowIfCancellationRequested();
            var start = new StatementStart(tokens.Current, tokens.Position, statements.Count);
            if (TryReadStatement(tokens) is { } read)
            {
                statements.AddRange(read);
                previous = start;
                continue;
            }

            // After a full stop in the wrong place, the statement before it is only half of what was meant.
            if (previous is { } firstHalf && ErrorRecovery.IsSecondHalf(tokens, start, firstHalf))
            {
                statements.RemoveRange(firstHalf.StatementsBefore, statements.Count - firstHalf.StatementsBefore);
                start = firstHalf;
            }

            statements.Add(ErrorRecovery.SkipStatement(tokens, start));
            previous = null;
        }

        if (!tokens.AtEnd)
        {
            statements.Add(ReadingErrors.Unread(file, tokens.Current.Location.Start));
        }

        return statements;
    }

    /// <summary>Looks only at the first two tokens of each statement.</summary>
    public FileSurvey Survey(SourceFile file)
    {
        if (!file.Text.Contains("include") && !file.Text.Contains("start"))
        {
            return FileSurvey.Empty;
        }

        var tokens = new Lexer(file, new DiagnosticBag()).Read();
        List<string> includes = [];
        bool hasStart = false;
        for (int i = 0; i + 1 < tokens.Count; i++)
        {
            bool beginsStatement = i == 0 || tokens[i - 1].Is(".");
            if (!beginsStatement)
            {
                continue;
            }

            hasStart |= tokens[i].IsName("start") && tokens[i + 1].Kind == TokenKind.Name;
            if (tokens[i].IsName("include") && tokens[i + 1].Kind == TokenKind.Quoted)
            {
                includes.Add(tokens[i + 1].Text);
            }
        }

        return new(includes, hasStart);
    }

    private static void ReadFullStop(TokenCursor tokens)
    {
        if (tokens.Accept("."))
        {
            return;
        }

        if (tokens.AtEnd || tokens.SeesStatementOnNewLine())
        {
            var last = tokens.Previous.Location;
            throw tokens.Fail(last, $"The statement does not end. Add a full stop after {last.Excerpt}.");
        }

        throw tokens.Expected(tokens.Current.IsNameOrQuoted ? "',' or a full stop" : "a full stop");
    }

    /// <summary>
    /// Reads up to and including a full stop, or gives null after an error. A rule with alternatives, or a declaration
    /// of several names, is several statements.
    /// </summary>
    private IReadOnlyList<Statement>? TryReadStatement(TokenCursor tokens)
    {
        int errorsBefore = tokens.Diagnostics.ErrorCount;
        tokens.Depth = 0;
        try
        {
            var statements = tokens.Advised(StatementHabits.For(tokens.At(tokens.Position)), ReadWithFullStop);
            return tokens.Diagnostics.ErrorCount == errorsBefore ? statements : null;
        }
        catch (SyntaxException)
        {
            return null;
        }
        catch (LimitException limit)
        {
            tokens.Diagnostics.Report(limit);
            return null;
        }
    }

    private IReadOnlyList<Statement> ReadWithFullStop(TokenCursor tokens)
    {
        var statements = ReadStatement(tokens);
        ReadFullStop(tokens);
        return statements;
    }

    private IReadOnlyList<Statement> ReadStatement(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (Directives.IsKeyword(first) && !tokens.SeesRuleOrOrder())
        {
            return Directives.Read(tokens);
        }

        bool isRule = first.Is("+") || (first.Kind == TokenKind.Name && !tokens.AfterSymbol().Is("<<"));
        if (isRule)
        {
            return RuleReader.ReadRules(tokens, allRulesAreOrdered);
        }

        return [RuleReader.ReadOrder(tokens)];
    }
}
