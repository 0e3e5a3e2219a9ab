using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Leftcorner.Tool.Lines;

/// <summary>Decides how bytes are text. A byte order mark always wins, and nothing is guessed.</summary>
internal static class Encodings
{
    /// <summary>ISO-2022-JP, like UTF-16 with its NULs, can pass for UTF-8 but for this byte.</summary>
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

    /// <summary>Takes a name as people spell it: <c>Shift-JIS</c>, <c>latin-1</c>, <c>cp874</c> or <c>932</c>.</summary>
    public static Encoding Find(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string bare = name.Replace("-", "").Replace("_", "").ToLowerInvariant();
        foreach (
            string spelling in (string[])
                [name, bare, name.Replace('_', '-'), bare.Replace("utf", "utf-").Replace("sig", "")]
        )
        {
            try
            {
                return
                    int.TryParse(
                        spelling.Replace("cp", "").Replace("windows", ""),
                        NumberStyles.None,
                        null,
                        out int page
                    )
                    && page > 0
                    ? Encoding.GetEncoding(page)
                    : Encoding.GetEncoding(spelling);
            }
            catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
            {
                // Another spelling may be known.
            }
        }

        throw new ToolException(
            $"There is no encoding '{name}'. Some are utf-8, utf-16, shift_jis, euc-jp, windows-874, windows-1252 and latin1."
        );
    }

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
        byte[] bytes = start.Length < 4 ? start.ToArray() : [1];
        return Array.Exists(Marked, encoding =>
            encoding.Preamble.Length > bytes.Length && encoding.Preamble.StartsWith(bytes)
        );
    }

    /// <summary>A whole file that is good UTF-8 is taken as such, so that a grammar and its sentences may differ in encoding. Bad bytes become U+FFFD.</summary>
    public static string Decode(byte[] file, Encoding? named)
    {
        var encoding = ByMark(file)
            ?? (
                named is null || (Utf8.IsValid(file) && !file.AsSpan().ContainsAny((byte)0, Escape))
                    ? Encoding.UTF8
                    : named
            );
        return Marking(encoding, '\uFFFD').GetString(file).TrimStart('\uFEFF');
    }

    public static Encoding Marking(Encoding encoding, char mark)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback(mark.ToString());
        return marking;
    }
}
