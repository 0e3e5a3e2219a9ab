using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Leftcorner.Tool.Lines;

/// <summary>Decides how bytes are text. A byte order mark always wins, and nothing is guessed.</summary>
internal static class Encodings
{
    public const char ByteOrderMark = '\uFEFF';

    private const char ReplacementCharacter = '\uFFFD';
    private const byte Nul = 0;
    private const byte Escape = 0x1B;

    /// <summary>UTF-32 comes first, because its mark begins like that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
    ];

    /// <summary>
    /// Takes a name as people spell it: <c>Shift-JIS</c>, <c>latin-1</c>, <c>cp874</c>, <c>932</c> or <c>utf_8_sig</c>.
    /// </summary>
    public static Encoding Find(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string bare = name.Replace("-", "").Replace("_", "").ToLowerInvariant();
        string hyphenated = name.Replace('_', '-');
        string unicode = bare.Replace("utf", "utf-").Replace("sig", "");
        return FindExactly(name)
            ?? FindExactly(bare)
            ?? FindExactly(hyphenated)
            ?? FindExactly(unicode)
            ?? throw new ToolException(
                $"There is no encoding '{name}'. "
                    + "Some are utf-8, utf-16, shift_jis, euc-jp, windows-874, windows-1252 and latin1."
            );
    }

    /// <summary>The encoding whose byte order mark these bytes begin with, if any.</summary>
    public static Encoding? ByMark(ReadOnlySpan<byte> start)
    {
        foreach (var encoding in Marked)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return null;
    }

    /// <summary>Whether more bytes could make these a byte order mark.</summary>
    public static bool BeginsMark(ReadOnlySpan<byte> start)
    {
        foreach (var encoding in Marked)
        {
            var mark = encoding.Preamble;
            if (mark.Length > start.Length && mark.StartsWith(start))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text of a whole file. Bad bytes become U+FFFD.</summary>
    public static string Decode(byte[] file, Encoding? named)
    {
        var encoding = WithReplacement(EncodingOf(file, named), ReplacementCharacter);
        return encoding.GetString(file).TrimStart(ByteOrderMark);
    }

    /// <summary>A copy of an encoding that decodes bad bytes as the given character.</summary>
    public static Encoding WithReplacement(Encoding encoding, char replacement)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = new DecoderReplacementFallback(replacement.ToString());
        return copy;
    }

    private static Encoding? FindExactly(string spelling)
    {
        string digits = spelling.Replace("cp", "").Replace("windows", "");
        bool isCodePage = int.TryParse(digits, NumberStyles.None, null, out int page) && page > 0;
        try
        {
            return isCodePage ? Encoding.GetEncoding(page) : Encoding.GetEncoding(spelling);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// A file that is good UTF-8 is taken as such whatever is named, so that a grammar and its sentences may differ in
    /// encoding.
    /// </summary>
    private static Encoding EncodingOf(byte[] file, Encoding? named)
    {
        if (ByMark(file) is { } marked)
        {
            return marked;
        }

        if (named is null)
        {
            return Encoding.UTF8;
        }

        // UTF-16 could pass for UTF-8 but for its NULs, and ISO-2022-JP but for its escapes.
        bool isUtf8 = Utf8.IsValid(file) && !file.AsSpan().ContainsAny(Nul, Escape);
        return isUtf8 ? Encoding.UTF8 : named;
    }
}
