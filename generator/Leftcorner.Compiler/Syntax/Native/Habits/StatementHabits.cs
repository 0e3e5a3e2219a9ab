using System.Text.RegularExpressions;

namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>How other languages begin and end a statement, and the habits that can show anywhere in one.</summary>
internal static class StatementHabits
{
    private const string Name = @"[\w\p{M}]+(?:-[\w\p{M}]+)*";
    private const string Arrow = @"::=|:=|:-|:|<--?|←|=*>|=|[-–—]+ ?>|→|⇒|⟶";

    /// <summary>A mother and its arrow, as BNF, EBNF, ANTLR, yacc, PEG, JSGF or SRGS writes them.</summary>
    private const string RuleHead =
        $@"\+?(?:(?:public|fragment)\s+)?(?:<(?<name>[^<>\r\n]+)>|\$?(?<name>{Name})(?<values>\([^()]*\))?)"
        + $@"\s*(?<arrow>{Arrow})";

    /// <param name="beginning">A cursor at the statement's first token.</param>
    public static Adviser For(TokenCursor beginning) =>
        tokens => OfRuleHead(beginning) ?? OfKeyword(beginning) ?? OfSum(tokens) ?? OfHyphen(tokens) ?? OfMark(tokens);

    private static string? OfRuleHead(TokenCursor beginning)
    {
        var first = beginning.Current;
        var head = first.Begins(RuleHead);
        if (!head.Success || (beginning.SeesRule() && !first.IsOpenWord))
        {
            return null;
        }

        string name = Regex.Replace(head.Groups["name"].Value.Trim(), @"[\s-]+", "_");
        string mother = name + head.Groups["values"].Value;
        string arrow = head.Groups["arrow"].Value;
        if (arrow is "-->" or "->" or "→")
        {
            return $"A category's name has only letters, digits and _. Write {mother} -->";
        }

        string rule =
            $"A rule's arrow is -->, not '{arrow}'. Write +{mother} --> and then the daughters, with commas between "
            + "them and a full stop after them. The + keeps them in the written order.";
        bool mayBeDirective = Directives.IsKeyword(first) && arrow is ":" or "=";
        return mayBeDirective ? $"Write the '{name}' statement without '{arrow}'. Or is this a rule? {rule}" : rule;
    }

    private static string? OfKeyword(TokenCursor beginning)
    {
        var first = beginning.Current;
        if (first.Begins(@":-|\?-").Success)
        {
            return "A grammar has no Prolog directives. Remove this one, or read another file with include \"A.idlp\".";
        }

        if (first.Begins(@"@\w").Success)
        {
            return "C# goes in a partial class beside the grammar. For a namespace, write as in: using System.Text.";
        }

        if (first.Kind != TokenKind.Name || beginning.SeesRuleOrOrder())
        {
            return null;
        }

        var next = first.Begins(@"\w+\s+[""<]?(?<name>\w+)").Groups["name"];
        string name = next.Success ? next.Value : "Name";
        return first.Text switch
        {
            "grammar" or "lexer" or "parser" or "module" =>
                $"A grammar takes its name from its file, so {name}.idlp gives {name}Parser. Remove this line.",
            "namespace" or "package" =>
                "The parser's namespace is that of its folder, or the file's Namespace metadata. Remove this line.",
            "import" or "require" =>
                $"Write include \"{name}.idlp\". for another grammar, or using {name}. for a C# namespace.",
            "options" => "Each setting is a statement of its own, as in: case sensitive.",
            "token" or "tokens" => "Words need no declaration. Write each in its rule, in quotes.",
            "root" or "axiom" => "Name the category of a whole sentence as in: start sentence.",
            _ => null,
        };
    }

    /// <summary>As in <c>count(N-1)</c>.</summary>
    private static string? OfSum(TokenCursor tokens)
    {
        bool isAtOperator = tokens.Position > 0 && tokens.Current is { Kind: TokenKind.Mark, Text: "+" or "-" or "*" };
        if (!isAtOperator || tokens.Previous.Begins(@"(?<sum>\p{Lu}\w* ?. ?[0-9]+)[,)]") is not { Success: true } match)
        {
            return null;
        }

        return $"An argument does not calculate. Write a new variable here, and {{Result is {match.Groups["sum"]}}}";
    }

    private static string? OfHyphen(TokenCursor tokens)
    {
        bool followsName = tokens.Position > 0 && tokens.Previous.Kind == TokenKind.Name;
        if (!followsName || !tokens.Current.Is("-"))
        {
            return null;
        }

        string name = tokens.Previous.Begins($@"\$?{Name}").Value;
        return name.Contains("-")
            ? $"A name has no hyphens. Write {name.Replace('-', '_')}, or \"{name}\" for the word."
            : null;
    }

    private static string? OfMark(TokenCursor tokens)
    {
        if (tokens.Current.Is(";"))
        {
            return "A statement ends with a full stop. Write '.' in place of ';'.";
        }

        return tokens.Current.Begins(@"#|--\s").Success ? Cures.Comment : null;
    }
}
