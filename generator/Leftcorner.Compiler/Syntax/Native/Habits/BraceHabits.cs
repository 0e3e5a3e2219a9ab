using System.Text.RegularExpressions;

namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>Braces in a body hold a condition, but are EBNF's repetition, and yacc's and ANTLR's action.</summary>
internal static class BraceHabits
{
    public static Adviser InCondition(Token opening) => tokens => OfContents(opening, lead: "") ?? OfOperator(tokens);

    /// <param name="opening">The brace.</param>
    /// <param name="lead">What the advice should write before a repetition.</param>
    public static string? OfContents(Token opening, string lead)
    {
        if (opening.InBraces() is not { Length: > 0 } inner)
        {
            return null;
        }

        string marks = Surroundings.WithoutWords(inner);
        if (Regex.IsMatch(marks, @"\$[$0-9]"))
        {
            return "A rule's object is built after =>, from labelled daughters, as in: "
                + "a:sum, \"plus\", b:sum => { a + b }";
        }

        if (Regex.IsMatch(marks, @"^(?:return|new)\b|;$"))
        {
            return Cures.Builder(inner);
        }

        bool hasOnlyDaughters = Regex.IsMatch(marks, "^[\\w\\s,|$\"]+$") && !Regex.IsMatch(marks, @"\b(?:is|[0-9]+)\b");
        if (!hasOnlyDaughters)
        {
            return null;
        }

        string body = Surroundings.WithCommas(inner);
        string repeated = Surroundings.HasMark(body, ',', '|') ? $"<{body}>" : body;
        return $"Braces hold a condition. For any number of copies, write {lead}{repeated}*";
    }

    /// <summary>C#'s operators, and Prolog's disjunction.</summary>
    private static string? OfOperator(TokenCursor tokens)
    {
        if (tokens.Previous.Begins(@"[\w)]+ ?% ?\w+ *[=<>!,}]").Success)
        {
            return "A % begins a comment. For a remainder write mod, as in: {N mod 2 =:= 0}";
        }

        var token = tokens.Current;
        if (token.Begins("!=").Success || (token.Is(">") && tokens.Previous.Is("<")))
        {
            return "Write \\== for values that are not the same, or =\\= for numbers that differ.";
        }

        if (token.Is("!") || tokens.Previous.IsName("not"))
        {
            return "Write \\+ before a goal that must fail.";
        }

        if (tokens.SeesSecond("&") || token.IsName("and"))
        {
            return "Goals that must all hold have commas between them, as in: {N > 0, N < 10}";
        }

        if (token.Is("|") || token.Is(";") || token.IsName("or"))
        {
            return "A condition has no 'or'. Write member(X, [a, b]), or a choice of conditions: <{N < 0} | {N > 9}>";
        }

        bool isMember = token.Is(".") && tokens.Peek(1) is { Kind: TokenKind.Name, FollowsSpace: false };
        return isMember ? "A condition is not C#. Call a method of the parser class, as in: {IsLong(W)}" : null;
    }
}
