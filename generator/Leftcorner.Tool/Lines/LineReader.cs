using System.Text;

namespace Leftcorner.Tool.Lines;

/// <summary>Reads lines that end in LF, CRLF or CR. It never waits for more than the line asked for, and never holds more than the longest allowed.</summary>
internal sealed class LineReader(Stream stream, Encoding? named, int longest)
{
    /// <summary>Stands for bytes that are not in the encoding. It is a non-character, whereas text may well hold U+FFFD.</summary>
    private const char Undecodable = '\uFFFF';
    private const int BufferSize = 1 << 15,
        Hint = 40;

    private readonly byte[] bytes = new byte[BufferSize];
    private readonly char[] chars = new char[BufferSize + 16];
    private readonly StringBuilder begun = new();
    private Decoder? decoder;
    private string encodingName = "";
    private int start,
        end;
    private bool afterReturn,
        ended;
    private long number;

    public long BytesRead { get; private set; }

    /// <summary>Whether the next line can be read without waiting.</summary>
    public bool HasLine => Unread.ContainsAny('\n', '\r');

    private ReadOnlySpan<char> Unread
    {
        get
        {
            if (afterReturn && start < end)
            {
                start += chars[start] == '\n' ? 1 : 0;
                afterReturn = false;
            }

            return chars.AsSpan(start, end - start);
        }
    }

    /// <summary>The next line, or null at the end.</summary>
    public Line? Read()
    {
        begun.Clear();
        for (long length = 0; ; Fill())
        {
            var unread = Unread;
            int stop = unread.IndexOfAny('\n', '\r');
            var piece = stop < 0 ? unread : unread[..stop];
            start += piece.Length + (stop < 0 ? 0 : 1);
            afterReturn = stop < 0 ? afterReturn : unread[stop] == '\r';

            // Files that were joined have byte order marks at the beginnings of lines.
            piece = length == 0 ? piece.TrimStart('\uFEFF') : piece;
            if (stop >= 0 && length == 0)
            {
                return Check(new(piece), piece.Length);
            }

            begun.Append(length <= longest ? piece : []);
            length += piece.Length;
            if (stop >= 0 || ended)
            {
                return length == 0 ? null : Check(begun.ToString(), length);
            }
        }
    }

    private Line Check(string text, long length)
    {
        if (length <= longest && !text.AsSpan().ContainsAny(Undecodable, '\0'))
        {
            return new(++number, text);
        }

        string fault =
            length > longest ? $"The line is too long: it passed the limit TextLength of {longest:N0}."
            : text.Contains('\0')
                ? "The line holds a NUL, so it is probably UTF-16 without a byte order mark. Save it as UTF-8, or give --encoding utf-16le or utf-16be."
            : $"The line is not in the encoding {encodingName}. Save it as UTF-8, or name its encoding, as in --encoding shift_jis, windows-874 or latin1.";
        var hint = text.EnumerateRunes()
            .Take(length > longest ? Hint : longest)
            .Select(rune => rune.Value is 0 or Undecodable ? Rune.ReplacementChar : rune);
        return new(++number, string.Concat(hint) + (length > longest ? "…" : ""), fault);
    }

    private void Fill()
    {
        int count = stream.Read(bytes);
        ended = count == 0;
        if (decoder is null)
        {
            while (
                !ended
                && Encodings.BeginsMark(bytes.AsSpan(0, count))
                && stream.Read(bytes.AsSpan(count)) is > 0 and var more
            )
            {
                count += more;
            }

            var encoding = Encodings.ByMark(bytes.AsSpan(0, count)) ?? named ?? Encoding.UTF8;
            (decoder, encodingName) = (Encodings.Marking(encoding, Undecodable).GetDecoder(), encoding.WebName);
        }

        BytesRead += count;
        (start, end) = (0, decoder.GetChars(bytes.AsSpan(0, count), chars, flush: ended));
    }
}
