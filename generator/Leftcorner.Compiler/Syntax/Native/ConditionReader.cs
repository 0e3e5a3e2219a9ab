using Leftcorner.Compiler.Syntax.Native.Habits;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads a condition, such as <c>{1: N &gt; 2, member(X, [a, b])}</c>, with its goals and sums.</summary>
internal static class ConditionReader
{
    private static readonly string[] Relations = ["=", "\\=", "==", "\\==", "<", ">", "=<", ">=", "=:=", "=\\="];

    public static Condition ReadCondition(TokenCursor tokens) =>
        tokens.Advised(BraceHabits.InCondition(tokens.Current), ReadInBraces);

    private static Condition ReadInBraces(TokenCursor tokens)
    {
        var first = tokens.Expect("{");
        string? number = null;
        if (tokens.Current.Kind == TokenKind.Number && tokens.Peek(1).Is(":"))
        {
            number = tokens.Take().Text;
            tokens.Expect(":");
        }

        int outer = tokens.Depth;
        var goals = tokens.Separated(",", ReadGoal);
        tokens.Depth = outer;
        tokens.ExpectEndOfList("}");
        return new(number, goals, tokens.Since(first));
    }

    private static Goal ReadGoal(TokenCursor tokens)
    {
        tokens.Deepen();
        var first = tokens.Current;
        bool isNegated = tokens.Accept("\\+");
        var goal = SeesCall(tokens) ? ReadCall(tokens) : ReadComparison(tokens);
        return goal with { IsNegated = isNegated, Location = tokens.Since(first) };
    }

    /// <summary>Whether a name and its arguments are the whole goal, and not the left side of a comparison.</summary>
    private static bool SeesCall(TokenCursor tokens) =>
        tokens.Current.Kind == TokenKind.Name && tokens.AfterSymbol() is { Kind: TokenKind.Mark, Text: "," or "}" };

    private static Goal ReadCall(TokenCursor tokens)
    {
        var name = tokens.Take();
        List<Term> arguments = [];
        List<int> outputs = [];
        if (tokens.Accept("(") && !tokens.Accept(")"))
        {
            do
            {
                // Without a name after it, "out" is an atom.
                if (tokens.Peek(1).Kind == TokenKind.Name && tokens.AcceptName("out"))
                {
                    outputs.Add(arguments.Count);
                }

                arguments.Add(TermReader.ReadTerm(tokens));
            } while (tokens.Accept(","));

            tokens.Expect(")");
        }

        return new(name.Text, arguments, outputs, IsNegated: false, tokens.Since(name));
    }

    private static Goal ReadComparison(TokenCursor tokens)
    {
        var first = tokens.Current;
        var left = ReadSum(tokens);
        if (!tokens.Current.IsName("is") && !Relations.Any(tokens.Current.Is))
        {
            throw tokens.Expected("a comparison such as =, ==, \\=, < or 'is'");
        }

        string relation = tokens.Take().Text;
        var right = ReadSum(tokens);
        return Goal.BuiltIn(relation, [left, right], tokens.Since(first));
    }

    private static Term ReadSum(TokenCursor tokens) =>
        ReadOperations(tokens, ReadProduct, token => token.Is("+") || token.Is("-"));

    private static Term ReadProduct(TokenCursor tokens) =>
        ReadOperations(tokens, ReadFactor, token => token.Is("*") || token.Is("/") || token.IsName("mod"));

    /// <summary>Reads operands with operators of one precedence between them, which group to the left.</summary>
    private static Term ReadOperations(
        TokenCursor tokens,
        Func<TokenCursor, Term> readOperand,
        Func<Token, bool> isOperator
    )
    {
        var first = tokens.Current;
        int outer = tokens.Depth;
        var left = readOperand(tokens);
        while (isOperator(tokens.Current))
        {
            var sign = tokens.Take();
            char operation = sign.IsName("mod") ? Arithmetic.Modulus : sign.Text[0];
            var right = readOperand(tokens);
            left = new Arithmetic(left, operation, right, tokens.Since(first));
            tokens.Deepen();
        }

        tokens.Depth = outer;
        return left;
    }

    private static Term ReadFactor(TokenCursor tokens)
    {
        // The minus of -X subtracts from zero, while that of -1 is part of the number.
        var first = tokens.Current;
        if (tokens.Peek(1).Kind != TokenKind.Number && tokens.Accept("-"))
        {
            var zero = new Constant(ConstantKind.Number, "0", first.Location);
            var operand = tokens.Nested(ReadFactor);
            return new Arithmetic(zero, '-', operand, tokens.Since(first));
        }

        if (!tokens.Accept("("))
        {
            return TermReader.ReadTerm(tokens);
        }

        var inner = tokens.Nested(ReadSum);
        tokens.Expect(")");
        return inner;
    }
}
