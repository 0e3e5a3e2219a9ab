using System.Text;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native.Habits;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>
/// Cuts a file of the grammar language into tokens. What it cannot read it reports and gives as a broken token, so
/// every character outside white space and comments is in some token.
/// </summary>
internal sealed class Lexer(SourceFile file, DiagnosticBag diagnostics)
{
    /// <summary>The marks of several characters or spellings. Longer spellings come before their beginnings.</summary>
    private static readonly (string Spelling, string Mark)[] RuleMarks =
    [
        ("-->", "-->"),
        ("->", "-->"),
        ("→", "-->"),
        ("==>", "==>"),
        ("=>", "=>"),
        ("<<", "<<"),
        ("≪", "<<"),
        ("...", "..."),
    ];

    /// <summary>The same, between the braces of a condition.</summary>
    private static readonly (string Spelling, string Mark)[] GoalMarks =
    [
        ("-->", "-->"),
        ("\\==", "\\=="),
        ("\\=", "\\="),
        ("\\+", "\\+"),
        ("=:=", "=:="),
        ("=\\=", "=\\="),
        ("==", "=="),
        ("=<", "=<"),
        ("<=", "=<"),
        (">=", ">="),
    ];

    private static readonly char[] EndsOfWrongDoubleQuotation = ['“', '”', '」', '»', '"', '\n', '\r'];
    private static readonly char[] EndsOfSingleQuotation = ['’', '\'', '`', '"', '\n', '\r'];

    private readonly string text = file.Text;
    private readonly List<Token> tokens = [];
    private int at;
    private bool inGoals;
    private int endOfForeignComment;

    /// <summary>All the tokens. The last is the end of the file.</summary>
    public List<Token> Read()
    {
        do
        {
            tokens.Add(ReadToken());
        } while (tokens[tokens.Count - 1].Kind != TokenKind.End);

        return tokens;
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private Token ReadToken()
    {
        int before = at;
        bool startsLine = SkipSpace() || before == 0;
        int start = at;
        bool isOpenComment = Sees("/*");
        var lexeme = isOpenComment ? ReadOpenComment() : ReadLexeme();
        var location = new Location(file, start, at - start);
        if (!isOpenComment && diagnostics.ReportGarbled(location))
        {
            lexeme = lexeme with { Kind = TokenKind.Broken };
        }

        return new(lexeme.Kind, lexeme.Text, location, FollowsSpace: start > before, startsLine);
    }

    /// <summary>Passes over white space and whole comments, and says whether a line ended among them.</summary>
    private bool SkipSpace()
    {
        bool lineEnded = false;
        while (at < text.Length)
        {
            if (text[at] == '%' || Sees("//"))
            {
                SkipLine();
            }
            else if (Sees("/*"))
            {
                int close = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
                if (close < 0)
                {
                    break;
                }

                at = close + 2;
            }
            else if (Characters.KindAt(text, at, out _) == CharacterKind.Space)
            {
                lineEnded |= SourceFile.IsLineBreak(text[at]);
                at++;
            }
            else
            {
                break;
            }
        }

        return lineEnded;
    }

    private Lexeme ReadLexeme()
    {
        if (at == text.Length)
        {
            return new(TokenKind.End, "");
        }

        if (IsNamePart(at, out int width) || (text[at] == '$' && IsNamePart(at + 1, out _)))
        {
            return ReadNameOrNumber(width);
        }

        return text[at] switch
        {
            '"' => ReadQuotation(),
            '{' when tokens is [.., var last] && last.Is("=>") => ReadCode(),
            '“' or '”' or '„' or '「' or '«' => ReadWrongQuotation(EndsOfWrongDoubleQuotation),
            '‘' or '’' or '\'' or '`' => ReadWrongQuotation(EndsOfSingleQuotation),
            '#' or ';' or '-' when SeesForeignLineComment() => ReadForeignComment(close: null),
            '(' when Sees("(*") => ReadForeignComment(close: "*)"),
            _ => ReadMark(width),
        };
    }

    private Lexeme ReadMark(int width)
    {
        // A full stop ends the goals too, so that a forgotten brace spoils only its own statement.
        if (text[at] is '{' or '}' or '.')
        {
            inGoals = text[at] == '{';
        }

        foreach (var (spelling, mark) in inGoals ? GoalMarks : RuleMarks)
        {
            if (Sees(spelling))
            {
                at += spelling.Length;
                return new(TokenKind.Mark, mark);
            }
        }

        string character = text.Substring(at, width);
        at += width;
        return new(TokenKind.Mark, character);
    }

    private Lexeme ReadNameOrNumber(int firstWidth)
    {
        int start = at;
        at += firstWidth;
        while (IsNamePart(at, out int width))
        {
            at += width;
        }

        string name = text.Substring(start, at - start);
        if (!name.All(IsDigit))
        {
            return new(TokenKind.Name, Normalization.Compose(name));
        }

        bool hasFraction = Sees(".") && at + 1 < text.Length && IsDigit(text[at + 1]);
        if (hasFraction)
        {
            do
            {
                at++;
            } while (at < text.Length && IsDigit(text[at]));
        }

        return new(TokenKind.Number, text.Substring(start, at - start));
    }

    /// <summary>
    /// A backslash escapes a quote or a backslash, and is itself elsewhere, so that patterns can write \d.
    /// </summary>
    private Lexeme ReadQuotation()
    {
        int start = at;
        at++;
        var value = new StringBuilder();
        while (at < text.Length && text[at] != '"' && !SourceFile.IsLineBreak(text[at]))
        {
            if (Sees("\\\"") || Sees("\\\\"))
            {
                at++;
            }

            value.Append(text[at]);
            at++;
        }

        if (!Sees("\""))
        {
            return Broken(start, at - start, "This quotation does not end on its line. Close it with a straight \".");
        }

        at++;

        // An editor may save an accent either way. Only to a file system are the two different.
        bool isPath = tokens is [.., var last] && last.IsName("include");
        return new(TokenKind.Quoted, isPath ? value.ToString() : Normalization.Compose(value.ToString()));
    }

    private Lexeme ReadWrongQuotation(char[] ends)
    {
        int start = at;
        int close = text.IndexOfAny(ends, at + 1);
        at = close < 0 ? text.Length : close + 1;
        bool hasWord = close > start + 1 && !SourceFile.IsLineBreak(text[close]);
        string cure = hasWord
            ? $"\"{new Location(file, start + 1, close - start - 1).Excerpt}\""
            : "them as in \"lamp\"";
        return Broken(start, 1, $"Words take straight double quotes, not {text[start]}. Write {cure}.");
    }

    /// <summary>Only between statements, since a <c>#</c> inside one names a class.</summary>
    private bool SeesForeignLineComment()
    {
        bool followsStatement = tokens is [] or [.., { Kind: TokenKind.Mark, Text: "." or ";" }];
        bool followsComment = tokens is [.., var last] && last.Location.End == endOfForeignComment;
        bool standsApart = at == 0 || char.IsWhiteSpace(text[at - 1]);
        return (followsStatement || followsComment) && standsApart && (text[at] != '-' || Sees("-- "));
    }

    /// <summary>Takes all of another language's comment as one token, so that its words bring no more errors.</summary>
    private Lexeme ReadForeignComment(string? close)
    {
        int start = at;
        int end = close is null ? -1 : text.IndexOf(close, at + 2, StringComparison.Ordinal);
        if (end < 0)
        {
            SkipLine();
        }
        else
        {
            at = end + close!.Length;
        }

        endOfForeignComment = at;
        return Broken(start, at - start, Cures.Comment);
    }

    private Lexeme ReadOpenComment()
    {
        int start = at;
        at = text.Length;
        return Broken(start, 2, "This comment never ends. Close it with */.");
    }

    private Lexeme ReadCode()
    {
        int open = at;
        if (CSharpBraces.FindClose(text, open) is not { } close)
        {
            SkipLine();
            return Broken(open, 1, "This C# never ends. Close it with }.");
        }

        at = close + 1;
        return new(TokenKind.Code, text.Substring(open + 1, close - open - 1));
    }

    private Lexeme Broken(int start, int length, string message)
    {
        diagnostics.Report(Descriptors.Syntax, new(file, start, length), message);
        return new(TokenKind.Broken, "");
    }

    private void SkipLine()
    {
        while (at < text.Length && !SourceFile.IsLineBreak(text[at]))
        {
            at++;
        }
    }

    private bool IsNamePart(int index, out int width) => NameCharacters.IsAt(text, index, out width);

    private bool Sees(string expected) =>
        at < text.Length
        && text[at] == expected[0]
        && string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;

    /// <summary>A token without its place.</summary>
    private readonly record struct Lexeme(TokenKind Kind, string Text);
}
