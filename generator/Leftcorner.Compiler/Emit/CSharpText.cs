using System.Globalization;
using System.Text;

namespace Leftcorner.Compiler.Emit;

/// <summary>Escapes what comes from a grammar, so that it stays text wherever it stands in C#.</summary>
internal static class CSharpText
{
    private const string HexDigits = "0123456789ABCDEF";

    /// <summary>About how many characters of source a character of a table takes.</summary>
    private const int UsualEscapedLength = 3;

    /// <summary>A string literal in ASCII.</summary>
    public static string Literal(string value)
    {
        var literal = new StringBuilder("\"", value.Length * UsualEscapedLength);
        foreach (char c in value)
        {
            switch (c)
            {
                case '\0':
                    literal.Append("\\0");
                    break;
                case '"' or '\\':
                    literal.Append('\\').Append(c);
                    break;
                case >= ' ' and <= '~':
                    literal.Append(c);
                    break;
                default:
                    AppendUnicodeEscape(c, literal);
                    break;
            }
        }

        return literal.Append('"').ToString();
    }

    /// <summary>Some cultures have a minus sign that C# cannot read.</summary>
    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Text that can stand in a comment of one line.</summary>
    public static string Plain(string value) => new([.. value.Select(c => CanStandInComment(c) ? c : '?')]);

    /// <summary>Text that can stand in a documentation comment of one line.</summary>
    public static string Xml(string value) =>
        Plain(value).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>As <see cref="Xml"/>, and marked as code.</summary>
    public static string XmlCode(string value) => $"<c>{Xml(value)}</c>";

    /// <summary>Whether text can stand between the quotes of a directive, which has no escapes.</summary>
    public static bool CanStandInDirective(string value) => value.All(c => c != '"' && CanStandInComment(c));

    private static bool CanStandInComment(char c)
    {
        bool mayEndLine = char.IsControl(c) || c is '\u2028' or '\u2029';
        bool mayBeInvalidXml = char.IsSurrogate(c) || c >= '\uFFFE';
        return !mayEndLine && !mayBeInvalidXml;
    }

    /// <summary>Tables have millions of these, so no string is made for each.</summary>
    private static void AppendUnicodeEscape(char c, StringBuilder literal)
    {
        literal.Append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4)
        {
            literal.Append(HexDigits[(c >> shift) & 0xF]);
        }
    }
}
