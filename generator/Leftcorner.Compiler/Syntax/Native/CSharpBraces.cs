using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Finds where some C# in braces ends, looking past the braces in its strings and comments.</summary>
internal static class CSharpBraces
{
    private static readonly char[] LineEnds = ['\n', '\r'];

    /// <summary>The index of the brace that closes the one at an index, or null if none does.</summary>
    public static int? FindClose(string text, int open)
    {
        int depth = 0;
        for (int at = open; at < text.Length; at = After(text, at))
        {
            if (text[at] == '{')
            {
                depth++;
            }
            else if (text[at] == '}')
            {
                depth--;
            }

            if (depth == 0)
            {
                return at;
            }
        }

        return null;
    }

    /// <summary>The index after the comment, literal or single character that begins at an index.</summary>
    private static int After(string text, int at)
    {
        char next = at + 1 < text.Length ? text[at + 1] : '\0';
        int last = (text[at], next) switch
        {
            ('/', '/') => text.IndexOfAny(LineEnds, at),
            ('/', '*') => text.IndexOf("*/", at + 2, StringComparison.Ordinal),
            ('"' or '\'', _) => EndOfLiteral(text, at),
            _ => at,
        };
        return last < 0 ? text.Length : last + 1;
    }

    /// <summary>The index of the closing quote, or of the end of the line if an ordinary literal has none.</summary>
    private static int EndOfLiteral(string text, int open)
    {
        bool isVerbatim = text[open - 1] == '@' || (text[open - 1] == '$' && text[open - 2] == '@');
        int at = open + 1;
        while (at < text.Length && text[at] != text[open] && (isVerbatim || !SourceFile.IsLineBreak(text[at])))
        {
            bool isEscape = text[at] == '\\' && !isVerbatim;
            at += isEscape ? 2 : 1;
        }

        return at;
    }
}
