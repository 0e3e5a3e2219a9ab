using System.Text;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    Quoted,

    /// <summary>An operator or bracket, with its other spellings brought to one.</summary>
    Mark,

    /// <summary>C# in braces, after <c>=&gt;</c>.</summary>
    Code,

    /// <summary>Something that has been reported already.</summary>
    Broken,
    End,
}

internal readonly record struct Token(
    TokenKind Kind,
    string Text,
    Location Location,
    bool FollowsSpace,
    bool StartsLine
)
{
    public bool Is(string mark) => Kind == TokenKind.Mark && Text == mark;

    public bool IsName(string name) => Kind == TokenKind.Name && Text == name;
}

internal sealed class Lexer(SourceFile file, DiagnosticBag diagnostics)
{
    /// <summary>Longer spellings come before their beginnings.</summary>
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

    private readonly string text = file.Text;
    private readonly List<Token> tokens = [];
    private int at;
    private bool inGoals;

    public static bool IsNamePart(string text, int index, out int width) =>
        Characters.KindAt(text, index, out width)
            is CharacterKind.Letter
                or CharacterKind.Unspaced
                or CharacterKind.Mark;

    /// <summary>Reports text that a wrong encoding has garbled, and says whether there was any.</summary>
    public static bool ReportGarbled(Location location, DiagnosticBag diagnostics)
    {
        int index = location.File.Text.IndexOfAny(['\uFFFD', '\0'], location.Start, location.Length);
        if (index >= 0)
        {
            diagnostics.Report(
                Descriptors.Encoding,
                location with
                {
                    Start = index,
                    Length = 1,
                },
                location.File.Text[index] == '\0'
                    ? "The file has NUL characters, so it is probably UTF-16 without a byte order mark. Save it as UTF-8."
                    : "The file is not UTF-8 here; it may be in Shift-JIS, Windows-874 or Latin-1. Save it as UTF-8, or name its encoding with <CodePage> in the project or --encoding in the tool."
            );
        }

        return index >= 0;
    }

    public List<Token> Read()
    {
        while (true)
        {
            int before = at;
            bool startsLine = SkipSpace() || before == 0;
            int start = at;
            var (kind, value) = at == text.Length ? (TokenKind.End, "") : Next();
            var location = new Location(file, start, at - start);
            tokens.Add(
                new(
                    ReportGarbled(location, diagnostics) ? TokenKind.Broken : kind,
                    value,
                    location,
                    start > before,
                    startsLine
                )
            );
            if (kind == TokenKind.End)
            {
                return tokens;
            }
        }
    }

    /// <summary>Passes over white space and comments, and says whether a line ended among them.</summary>
    private bool SkipSpace()
    {
        bool newLine = false;
        while (at < text.Length)
        {
            if (text[at] == '%' || Sees("//"))
            {
                SkipLine();
            }
            else if (Sees("/*"))
            {
                int end = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
                if (end < 0)
                {
                    diagnostics.Report(
                        Descriptors.Syntax,
                        new(file, at, 2),
                        "This comment never ends. Close it with */."
                    );
                }

                at = end < 0 ? text.Length : end + 2;
            }
            else if (Characters.KindAt(text, at, out _) == CharacterKind.Space)
            {
                newLine |= SourceFile.IsLineBreak(text[at++]);
            }
            else
            {
                break;
            }
        }

        return newLine;
    }

    private (TokenKind, string) Next()
    {
        if (
            IsNamePart(text, at, out int width)
            || (text[at] == '$' && at + 1 < text.Length && IsNamePart(text, at + 1, out _))
        )
        {
            return Name(width);
        }

        switch (text[at])
        {
            case '"':
                return Quoted();
            case '{' when tokens is [.., var last] && last.Is("=>"):
                return Code();
            case '“' or '”' or '„' or '‘' or '’' or '\'' or '「':
                diagnostics.Report(
                    Descriptors.Syntax,
                    new(file, at, 1),
                    $"Words take straight double quotes, not {text[at]}. Write them as in \"lamp\"."
                );
                int close = text.IndexOfAny(['“', '”', '’', '\'', '」', '"', '\n', '\r'], at + 1);
                at = close < 0 ? text.Length : close + 1;
                return (TokenKind.Broken, "");
        }

        inGoals = text[at] == '{' || (inGoals && text[at] is not ('}' or '.'));
        foreach (var (spelling, mark) in inGoals ? GoalMarks : RuleMarks)
        {
            if (Sees(spelling))
            {
                at += spelling.Length;
                return (TokenKind.Mark, mark);
            }
        }

        at += width;
        return (TokenKind.Mark, text.Substring(at - width, width));
    }

    private (TokenKind, string) Name(int width)
    {
        int start = at;
        for (at += width; at < text.Length && IsNamePart(text, at, out width); )
        {
            at += width;
        }

        string name = text.Substring(start, at - start);
        if (!name.All(IsDigit))
        {
            return (TokenKind.Name, Folding.Compose(name));
        }

        if (Sees(".") && at + 1 < text.Length && IsDigit(text[at + 1]))
        {
            for (at++; at < text.Length && IsDigit(text[at]); )
            {
                at++;
            }
        }

        return (TokenKind.Number, text.Substring(start, at - start));

        static bool IsDigit(char c) => c is >= '0' and <= '9';
    }

    /// <summary>A backslash escapes a quote or a backslash, and is itself elsewhere, so that patterns can write \d.</summary>
    private (TokenKind, string) Quoted()
    {
        var value = new StringBuilder();
        int start = at++;
        for (; at < text.Length && text[at] != '"' && !SourceFile.IsLineBreak(text[at]); at++)
        {
            at += Sees("\\\"") || Sees("\\\\") ? 1 : 0;
            value.Append(text[at]);
        }

        if (!Sees("\""))
        {
            diagnostics.Report(
                Descriptors.Syntax,
                new(file, start, at - start),
                "This quotation does not end on its line. Close it with a straight \"."
            );
            return (TokenKind.Broken, "");
        }

        at++;

        // An editor may save an accent either way. Only to a file system are the two different.
        return (
            TokenKind.Quoted,
            tokens is [.., var last] && last.IsName("include") ? value.ToString() : Folding.Compose(value.ToString())
        );
    }

    /// <summary>Finds the brace that closes some C#, looking past those in its strings, characters and comments.</summary>
    private (TokenKind, string) Code()
    {
        int start = at;
        for (int depth = 0; at < text.Length; )
        {
            if (Sees("//") || Sees("/*"))
            {
                int end = Sees("//")
                    ? text.IndexOfAny(['\n', '\r'], at)
                    : text.IndexOf("*/", at + 2, StringComparison.Ordinal);
                at = end < 0 ? text.Length : end + 1;
                continue;
            }

            char c = text[at++];
            depth +=
                c == '{' ? 1
                : c == '}' ? -1
                : 0;
            if (depth == 0)
            {
                return (TokenKind.Code, text.Substring(start + 1, at - start - 2));
            }

            if (c is '"' or '\'')
            {
                bool verbatim = text[at - 2] == '@' || (text[at - 2] == '$' && text[at - 3] == '@');
                while (at < text.Length && text[at] != c && (verbatim || !SourceFile.IsLineBreak(text[at])))
                {
                    at += text[at] == '\\' && !verbatim ? 2 : 1;
                }

                at++;
            }
        }

        diagnostics.Report(Descriptors.Syntax, new(file, start, 1), "This C# never ends. Close it with }.");
        at = start;
        SkipLine();
        return (TokenKind.Broken, "");
    }

    private void SkipLine()
    {
        while (at < text.Length && !SourceFile.IsLineBreak(text[at]))
        {
            at++;
        }
    }

    private bool Sees(string expected) =>
        text[Math.Min(at, text.Length - 1)] == expected[0]
        && string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;
}
