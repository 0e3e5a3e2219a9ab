namespace Leftcorner.Compiler.Syntax;

// What follows => in a translation rule.
internal sealed partial class GrammarReader
{
    private bool SeesPiece =>
        Current.Kind is TokenKind.Name or TokenKind.Quoted
        && !SeesCost()
        && !(Current.StartsLine && BeginsRuleOrOrder(at));

    private Target ReadTarget()
    {
        var start = Current;
        List<TargetPiece> pieces = [];
        for (int groups = 0; SeesPiece || Current.Is("("); )
        {
            int group = Accept("(") ? ++groups : 0;
            do
            {
                pieces.Add(ReadPiece() with { Group = group });
            } while (group > 0 && !Accept(")"));
        }

        return pieces.Count > 0
            ? new(pieces, Since(start))
            : throw Expected("a translation (\"\" for none), or C# in braces");
    }

    private TargetPiece ReadPiece()
    {
        var first = SeesPiece ? Current : throw Expected("a daughter, a \"word\" or ')'");
        if (first.Kind == TokenKind.Quoted || (Peek(1).Is("(") && !Peek(1).FollowsSpace))
        {
            return new(null, ReadTargetWord(), null, Since(first));
        }

        var piece = new TargetPiece(
            string.Join(":", Separated(() => ReadName("the rest of a label").Text, ":")),
            null,
            null,
            default
        );
        while ((piece.Word is null && Accept("@")) || (piece.FunctionWord is null && Accept("~")))
        {
            piece = Previous.Is("@")
                ? piece with
                {
                    Word = ReadTargetWord(),
                }
                : piece with
                {
                    FunctionWord = ReadTargetWord(),
                };
        }

        return piece with
        {
            Location = Since(first),
        };
    }

    /// <summary>A word, or <c>Method("word", Value, …)</c>.</summary>
    private TargetWord ReadTargetWord()
    {
        var first = Current;
        string text = ReadWord("a word").Text;
        if (first.Kind != TokenKind.Name || Current.FollowsSpace || !Accept("("))
        {
            return new(text, null, [], first.Location);
        }

        string word = ReadWord("the word to inflect").Text;
        var arguments =
            Accept(",") ? ReadArguments()
            : Accept(")") ? []
            : throw Expected("',' or ')'");
        return new(word, text, arguments, Since(first));
    }
}
