using System.Globalization;
using System.Text.RegularExpressions;

namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>What other notations put in the place of a daughter, or after one.</summary>
internal static class DaughterHabits
{
    private const string Count = "[0-9]{1,4}";
    private const string Repeatable = "\"[^\"]*\"|\\$?\\w+";

    public static string? InPlaceOfDaughter(TokenCursor tokens) =>
        OfCountBefore(tokens.Current) ?? OfExpression(tokens.Current) ?? OfGap(tokens) ?? OfOperator(tokens.Current);

    /// <summary>Explains what follows the daughters of a sequence, where a comma or its end should be.</summary>
    public static Adviser After(Element sequence) =>
        tokens =>
        {
            var last = LastOf(sequence);
            return OfSuffix(tokens, last) ?? OfSeparator(tokens, last) ?? OfMissingComma(tokens, last);
        };

    /// <summary>Explains brackets that hold more than a DCG's words.</summary>
    public static Adviser InBrackets(Token opening) =>
        _ =>
        {
            var brackets = opening.Begins("\\[(?<inner>(?:\"[^\"]*\"|[^\\]\\r\\n])+)\\][*+]?");
            string inner = brackets.Groups["inner"].Value.Trim();
            if (Regex.IsMatch(inner, @"^\^|^\S*(?:\\|\b\w-\w\b|a-z|A-Z|0-9)\S*$"))
            {
                return Cures.Pattern(brackets.Value);
            }

            string body = Surroundings.WithCommas(inner);
            string optional = Surroundings.HasMark(inner, '|') ? $"(<{body}>)" : $"({body})";
            return brackets.Success ? $"Brackets hold only words. For something optional, write {optional}" : null;
        };

    /// <summary>The advice for <c>"a".."z"</c>, or null if the cursor is not at its dots.</summary>
    public static string? OfRange(TokenCursor tokens)
    {
        bool seesDots = tokens.Current.Is("...") || (tokens.Current.Is(".") && tokens.Peek(1).Is("."));
        if (!seesDots)
        {
            return null;
        }

        var range = tokens.Previous.Begins("\"(?<from>[^\"]+)\"\\s*\\.{2,3}\\s*\"(?<to>[^\"]+)\"");
        return range.Success ? Cures.Pattern($"[{range.Groups["from"]}-{range.Groups["to"]}]") : null;
    }

    private static Element LastOf(Element element) =>
        element is Sequence { Items: [.., var last] } ? LastOf(last) : element;

    private static int? NumberIn(Group digits) =>
        digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;

    /// <summary>EBNF's <c>3 * a</c>, and ABNF's <c>1*3a</c>.</summary>
    private static string? OfCountBefore(Token token)
    {
        var exact = token.Begins($@"(?<copies>{Count}) \* (?<daughter>{Repeatable})");
        if (NumberIn(exact.Groups["copies"]) is { } copies)
        {
            return Cures.Copies(exact.Groups["daughter"].Value, copies, copies);
        }

        var range = token.Begins($@"(?<least>{Count})?\*(?<most>{Count})?(?<daughter>{Repeatable})");
        int least = NumberIn(range.Groups["least"]) ?? 0;
        return range.Success
            ? Cures.Copies(range.Groups["daughter"].Value, least, NumberIn(range.Groups["most"]))
            : null;
    }

    private static string? OfExpression(Token token)
    {
        if (token.Begins(@"\.[*+]|\*(?=[\s,.])").Success)
        {
            return "Write $text for any words, or $word for any one word.";
        }

        if (token.Begins(@"(?<from>[0-9]+)\s*(?:\.\.+|-)\s*(?<to>[0-9]+)") is { Success: true } range)
        {
            var (from, to) = (range.Groups["from"], range.Groups["to"]);
            return $"For a range of numbers, write $integer(N), {{N >= {from}, N =< {to}}}";
        }

        var expression = token.Begins(@"/(?<text>(?:\\.|[^/\r\n])+)/|(?<text>\\[dwsDWSp]\S*?)(?=[,.]?(?:\s|\z))");
        return expression.Success ? Cures.Pattern(expression.Groups["text"].Value) : null;
    }

    /// <summary>A doubled separator, or nothing after one.</summary>
    private static string? OfGap(TokenCursor tokens)
    {
        if (tokens.SeesSecond("|"))
        {
            return "Alternatives have one bar between them. Write | in place of ||.";
        }

        if (tokens.SeesSecond("&"))
        {
            return "Daughters have commas between them. Write ',' in place of &&.";
        }

        bool endsBody = tokens.Current is { Kind: TokenKind.Mark, Text: "." or ";" or "|" or ">" or ")" or "=>" };
        if (!endsBody || tokens.Previous.Kind != TokenKind.Mark)
        {
            return null;
        }

        return tokens.Previous.Text switch
        {
            "," => $"Expected a daughter after the comma. Remove the comma before '{tokens.Current.Text}'.",
            "-->" when tokens.Current.Is("|") => "Remove the | before the first alternative, or write [] for nothing.",
            "-->" or "|" or "<" or "(" => "Expected a daughter. Write [] for an alternative that has no words.",
            _ => null,
        };
    }

    private static string? OfOperator(Token token)
    {
        if (token.Begins("[!&][\\w\"($]|\\\\\\+").Success)
        {
            return "A rule cannot look ahead or exclude a daughter. Test a value, as in: $word(W), {W \\== \"the\"}";
        }

        if (token.Begins("@(?<word>\"[^\"]*\")") is { Success: true } verbatim)
        {
            return $"A word needs no @. Write {verbatim.Groups["word"]}";
        }

        if (token.Is("!"))
        {
            return "A parser finds every analysis, so it has no cut. Remove the !, or write \"!\" for the mark.";
        }

        bool mayBeWord =
            token.Kind == TokenKind.Number || token is { Kind: TokenKind.Mark, Text: "?" or "+" or "-" or "=" };
        return mayBeWord ? $"Expected a daughter. A word needs quotes, so write \"{token.Text}\"" : null;
    }

    private static string? OfSuffix(TokenCursor tokens, Element last)
    {
        var token = tokens.Current;
        string daughter = last.Location.Excerpt;
        if (token.Is("?"))
        {
            return last switch
            {
                Optional => "Parentheses mean optional already. Remove the ?.",
                Repetition => $"A parser tries every number of copies. Write {daughter} without the ?.",
                _ => $"An optional daughter has parentheses, and no question mark. Write ({daughter})",
            };
        }

        var counts = token.Begins($@"\{{\s*(?=[0-9,])(?<least>{Count})?\s*(?<comma>,)?\s*(?<most>{Count})?\s*\}}");
        if (counts.Success)
        {
            int least = NumberIn(counts.Groups["least"]) ?? 0;
            return Cures.Copies(
                daughter,
                least,
                counts.Groups["comma"].Success ? NumberIn(counts.Groups["most"]) : least
            );
        }

        if (token.Begins(@"\[\s*0?\.[0-9]+\s*\]").Success)
        {
            return "A rule has a cost, not a probability, and a likelier one costs less. End it as in: cost 1.5";
        }

        if (token.Is("-->") && tokens.Peek(1) is { Kind: TokenKind.Name, Text: "skip" or "channel" })
        {
            return "Spaces between words need no rule. To pass over other words, write as in: ignore \"please\".";
        }

        return token.Is("{") ? BraceHabits.OfContents(token, lead: daughter + ", ") : null;
    }

    private static string? OfSeparator(TokenCursor tokens, Element last)
    {
        var token = tokens.Current;
        var next = tokens.Peek(1);
        if (token.Is("=") && last.Daughters().ToList() is [{ Symbol.IsCategory: true } label])
        {
            string labelled = next.IsNameOrQuoted ? next.Location.Excerpt : "daughter";
            return $"A label ends in a colon. Write {label.Symbol.Name}:{labelled}";
        }

        bool goesOn = !next.StartsLine && next.Kind != TokenKind.End && !tokens.At(tokens.Position + 1).SeesStatement();
        if (token.Is("/") || (token.Is(";") && goesOn && next.Kind != TokenKind.Broken))
        {
            return $"Alternatives have a bar between them. Write | in place of '{token.Text}'.";
        }

        bool isException = token.Is("-") && token.FollowsSpace && next.IsNameOrQuoted;
        return isException ? "A rule cannot exclude words. Test a value, as in: $word(W), {W \\== \"the\"}" : null;
    }

    private static string? OfMissingComma(TokenCursor tokens, Element last)
    {
        var token = tokens.Current;
        string daughter = last.Location.Excerpt;
        if (tokens.SeesRule())
        {
            return $"The statement does not end. Add a full stop after {daughter}.";
        }

        if (token.IsNameOrQuoted && last is Repetition { AtLeastOnce: true } && tokens.Previous.FollowsSpace)
        {
            return "Daughters have commas between them. Write ',' in place of +, or & to make one word of them.";
        }

        if (token.IsNameOrQuoted)
        {
            return $"Expected ',' between daughters. Write {daughter}, {token.Location.Excerpt}";
        }

        bool beginsDaughter = token is { Kind: TokenKind.Mark, Text: "(" or "<" or "[" or "{" or "^" };
        return beginsDaughter ? $"Expected ',' between daughters. Add one after {daughter}" : null;
    }
}
