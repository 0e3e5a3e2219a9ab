using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Nltk;

/// <summary>
/// A place in the characters of an NLTK file. What a name may hold depends on where it stands, so there are no tokens.
/// </summary>
internal sealed class LineCursor(SourceFile file, DiagnosticBag diagnostics)
{
    private static readonly char[] LineBreaks = ['\n', '\r'];

    private readonly string text = file.Text;

    public int Position { get; set; }

    /// <summary>The next character. The end of the file reads as a line break.</summary>
    public char Current => AtEnd ? '\n' : text[Position];

    public bool AtEnd => Position >= text.Length;

    /// <summary>Whether nothing but a comment is left on the line.</summary>
    public bool AtLineEnd => AtLineBreak || Current == '#';

    public bool AtQuote => Current is '"' or '\'';

    /// <summary>The place of the next character, which is empty at the end of a line.</summary>
    public Location Here => new(file, Position, AtLineBreak ? 0 : 1);

    private bool AtLineBreak => Current is '\n' or '\r';

    public static bool IsWordPart(char c)
    {
        if (char.IsLetterOrDigit(c) || c == '_' || char.IsSurrogate(c))
        {
            return true;
        }

        return c > '\u007F'
            && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
    }

    /// <summary>The span from an earlier position to this one, without the white space at its end.</summary>
    public Location Since(int start)
    {
        int end = Position;
        while (end > start && char.IsWhiteSpace(text[end - 1]))
        {
            end--;
        }

        return new(file, start, end - start);
    }

    /// <summary>Passes over white space, and then takes some text if it comes next.</summary>
    public bool Accept(string expected)
    {
        SkipSpace();
        if (!Sees(expected))
        {
            return false;
        }

        Position += expected.Length;
        return true;
    }

    public void Expect(string expected, string what)
    {
        if (!Accept(expected))
        {
            throw Expected(what);
        }
    }

    /// <summary>Takes the characters that pass a test, but never the beginning of an arrow.</summary>
    public string TakeWhile(Func<char, bool> fits)
    {
        int start = Position;
        while (fits(Current) && !(Current == '-' && Sees("->")))
        {
            Position++;
        }

        return Normalization.Compose(text.Substring(start, Position - start));
    }

    /// <summary>Takes the quotation that begins here. It has no escapes.</summary>
    public string TakeQuoted()
    {
        int open = Position;
        char quote = Current;
        int close = text.IndexOfAny([quote, '\n', '\r'], open + 1);
        if (close < 0 || text[close] != quote)
        {
            throw diagnostics.Fail(
                Descriptors.Syntax,
                Here,
                $"This quotation does not end on its line. Close it with a straight {quote}."
            );
        }

        Position = close + 1;
        RefuseGarbled(Since(open));
        return Normalization.Compose(text.Substring(open + 1, close - open - 1));
    }

    /// <summary>Passes over white space, and over a line break only after a backslash.</summary>
    public void SkipSpace()
    {
        while (!AtLineBreak)
        {
            if (Current == '\\')
            {
                SkipContinuation();
            }
            else if (char.IsWhiteSpace(Current) || Current == '\uFEFF')
            {
                Position++;
            }
            else
            {
                return;
            }
        }
    }

    public void SkipToNextLine()
    {
        SkipToLineBreak();
        Position = Math.Min(Position + 1, text.Length);
    }

    /// <summary>Moves to the end of the line, and of every line that a backslash joins to it.</summary>
    public void SkipStatement()
    {
        int lineStart = Position;
        SkipToLineBreak();
        while (!AtEnd && Since(lineStart).Text.EndsWith("\\", StringComparison.Ordinal))
        {
            SkipLineBreak();
            lineStart = Position;
            SkipToLineBreak();
        }
    }

    /// <summary>Abandons the statement if some of its text is garbled.</summary>
    public void RefuseGarbled(Location location)
    {
        if (diagnostics.ReportGarbled(location))
        {
            throw new SyntaxException();
        }
    }

    /// <summary>Reports that the next character is not what it should be.</summary>
    public SyntaxException Expected(string what)
    {
        if (diagnostics.ReportGarbled(Here))
        {
            return new();
        }

        string message = Current switch
        {
            '“' or '”' or '„' or '‘' or '’' or '「' =>
                $"Words take straight quotes, not {Current}. Write them as in 'lamp'.",
            '\n' or '\r' => $"Expected {what}, but found the end of the line.",
            _ => $"Expected {what}, but found '{Current}'.",
        };
        return diagnostics.Fail(Descriptors.Syntax, Here, message);
    }

    private void SkipContinuation()
    {
        do
        {
            Position++;
        } while (!AtLineBreak && char.IsWhiteSpace(Current));

        if (!AtLineBreak)
        {
            throw Expected("the end of the line after a backslash");
        }

        SkipLineBreak();
    }

    private void SkipToLineBreak()
    {
        int lineBreak = text.IndexOfAny(LineBreaks, Position);
        Position = lineBreak < 0 ? text.Length : lineBreak;
    }

    private void SkipLineBreak()
    {
        if (!AtEnd)
        {
            Position += Sees("\r\n") ? 2 : 1;
        }
    }

    private bool Sees(string expected) => string.CompareOrdinal(text, Position, expected, 0, expected.Length) == 0;
}
