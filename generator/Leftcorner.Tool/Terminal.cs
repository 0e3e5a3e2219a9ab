using System.Text;
using Spectre.Console;

namespace Leftcorner.Tool;

/// <summary>How text looks in a terminal.</summary>
internal static class Terminal
{
    private const char LineSeparator = '\u2028';
    private const char ParagraphSeparator = '\u2029';
    private const char ReplacementCharacter = '\uFFFD';

    /// <summary>XML forbids this character and the one after it, which is the last.</summary>
    private const char FirstForbiddenInXml = '\uFFFE';

    /// <summary>The columns of the window, or the usual number if the terminal does not say.</summary>
    public static int WindowWidthOr(int usual)
    {
        int width = Console.WindowWidth;
        return width > 0 ? width : usual;
    }

    /// <summary>The columns that text takes: two for a wide character, and none for a combining one.</summary>
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    /// <summary>
    /// Text on one line, with no control character that a terminal would obey or XML forbids. Each character stays at
    /// its offset.
    /// </summary>
    public static string Printable(string text) => string.Create(text.Length, text, CopyPrintable);

    private static void CopyPrintable(Span<char> printable, string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            printable[i] = text[i] switch
            {
                LineSeparator or ParagraphSeparator => ' ',
                >= FirstForbiddenInXml => ReplacementCharacter,
                char plain when !char.IsControl(plain) => plain,
                char control when char.IsWhiteSpace(control) => ' ',
                _ => ReplacementCharacter,
            };
        }
    }
}
