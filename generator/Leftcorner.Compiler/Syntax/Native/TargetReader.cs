namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads what follows <c>=&gt;</c>: a translation, or C# in braces.</summary>
internal static class TargetReader
{
    public static Code? AcceptBuilder(TokenCursor tokens)
    {
        if (tokens.Current.Kind != TokenKind.Code)
        {
            return null;
        }

        var code = tokens.Take();
        return new(code.Text, code.Location);
    }

    /// <summary><c>NP "を" V@飲む</c>. Pieces may be grouped in parentheses, which do not nest, and joined.</summary>
    public static Target ReadTarget(TokenCursor tokens)
    {
        var first = tokens.Current;
        List<TargetPiece> pieces = [];
        int groups = 0;
        while (SeesPiece(tokens) || tokens.Current.Is("(") || (pieces.Count > 0 && tokens.Current.Is("&")))
        {
            bool isJoined = tokens.Accept("&");
            if (!tokens.Accept("("))
            {
                pieces.Add(ReadPiece(tokens) with { IsJoined = isJoined });
                continue;
            }

            groups++;
            do
            {
                pieces.Add(ReadPiece(tokens) with { Group = groups, IsJoined = isJoined });
                isJoined = tokens.Accept("&");
            } while (isJoined || !tokens.Accept(")"));
        }

        if (pieces.Count == 0)
        {
            throw tokens.Expected("a translation (\"\" for none), or C# in braces");
        }

        return new(pieces, tokens.Since(first));
    }

    private static bool SeesPiece(TokenCursor tokens)
    {
        bool seesNextStatement = tokens.Current.StartsLine && tokens.SeesRuleOrOrder();
        return tokens.Current.IsNameOrQuoted && !tokens.SeesCost() && !seesNextStatement;
    }

    private static TargetPiece ReadPiece(TokenCursor tokens)
    {
        if (!SeesPiece(tokens))
        {
            throw tokens.Expected("a daughter, a \"word\" or ')'");
        }

        var first = tokens.Current;
        bool isMethod = tokens.Peek(1).Is("(") && !tokens.Peek(1).FollowsSpace;
        if (first.Kind == TokenKind.Quoted || isMethod)
        {
            var inserted = ReadTargetWord(tokens);
            return new(Daughter: null, inserted, FunctionWord: null, tokens.Since(first));
        }

        string daughter = tokens.ReadLabel("the rest of a label").Text;
        var (headWord, functionWord) = DaughterReader.ReadHeadAndFunctionWords(tokens, ReadTargetWord);
        return new(daughter, headWord, functionWord, tokens.Since(first));
    }

    /// <summary>A word, or <c>Method("word", Value, …)</c>.</summary>
    private static TargetWord ReadTargetWord(TokenCursor tokens)
    {
        var first = tokens.Current;
        string text = tokens.ReadWord("a word").Text;
        if (first.Kind != TokenKind.Name || !tokens.AcceptAttached("("))
        {
            return new(text, Method: null, Arguments: [], first.Location);
        }

        string inflected = tokens.ReadWord("the word to inflect").Text;
        List<Term> arguments = [];
        while (tokens.Accept(","))
        {
            arguments.Add(TermReader.ReadTerm(tokens));
        }

        tokens.ExpectEndOfList(")");
        return new(inflected, Method: text, arguments, tokens.Since(first));
    }
}
