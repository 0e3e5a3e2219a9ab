using System.Text;

namespace Leftcorner.Tool.Lines;

/// <summary>
/// Reads lines that end in LF, CRLF or CR. It never waits for more than the line asked for, and never holds much more
/// than the longest line allowed.
/// </summary>
internal sealed class LineReader(Stream stream, Encoding? named, int longest)
{
    /// <summary>
    /// Stands for bytes that are not in the encoding. It is a non-character, whereas text may well hold U+FFFD.
    /// </summary>
    private const char Undecodable = '\uFFFF';

    private const int BufferSize = 32 * 1024;

    /// <summary>Room for the characters of bytes that the decoder kept from the read before.</summary>
    private const int CarriedOver = 16;

    /// <summary>How many characters are shown of a line that is too long.</summary>
    private const int HintLength = 40;

    private readonly byte[] bytes = new byte[BufferSize];

    // The characters from start to end are decoded but not yet part of a line.
    private readonly char[] chars = new char[BufferSize + CarriedOver];
    private int start;
    private int end;

    /// <summary>The pieces of a line that takes more than one read.</summary>
    private readonly StringBuilder pieces = new();

    private Decoder? decoder;
    private string encodingName = "";
    private bool streamHasEnded;
    private long number;

    /// <summary>Whether a CR ended the last read, so that an LF at the start of the next ends no line.</summary>
    private bool readEndedInReturn;

    public long BytesRead { get; private set; }

    /// <summary>Whether the next line can be read without waiting.</summary>
    public bool HasLine => chars.AsSpan(start, end - start).ContainsAny('\n', '\r');

    /// <summary>The next line, or null at the end.</summary>
    public Line? Read()
    {
        pieces.Clear();
        long length = 0;
        while (true)
        {
            var piece = TakePiece(out bool endsLine);
            if (length == 0)
            {
                // Files that were joined have byte order marks at the beginnings of lines.
                piece = piece.TrimStart(Encodings.ByteOrderMark);
                if (endsLine)
                {
                    return NewLine(new string(piece), piece.Length);
                }
            }

            if (length <= longest)
            {
                pieces.Append(piece);
            }

            length += piece.Length;
            if (endsLine || streamHasEnded)
            {
                return length == 0 ? null : NewLine(pieces.ToString(), length);
            }

            Fill();
        }
    }

    /// <summary>The beginning of a faulty line, fit to be shown.</summary>
    private static string HintAt(string text, int mostRunes)
    {
        var runes = text.EnumerateRunes().Take(mostRunes);
        return string.Concat(runes.Select(rune => rune.Value is '\0' or Undecodable ? Rune.ReplacementChar : rune));
    }

    /// <summary>Takes the decoded characters up to the end of a line, or all of them if no line ends there.</summary>
    private ReadOnlySpan<char> TakePiece(out bool endsLine)
    {
        var unread = chars.AsSpan(start, end - start);
        int stop = unread.IndexOfAny('\n', '\r');
        endsLine = stop >= 0;
        if (!endsLine)
        {
            start = end;
            return unread;
        }

        start += stop + 1;
        if (unread[stop] == '\r')
        {
            SkipLineFeed();
        }

        return unread[..stop];
    }

    /// <summary>Passes over the LF of a CRLF. If the character after the CR has not come, the next read does.</summary>
    private void SkipLineFeed()
    {
        readEndedInReturn = start == end;
        if (start < end && chars[start] == '\n')
        {
            start++;
        }
    }

    /// <summary>The length is the whole line's, of which the text may be only the beginning.</summary>
    private Line NewLine(string text, long length)
    {
        number++;
        bool isSound = length <= longest && !text.AsSpan().ContainsAny(Undecodable, '\0');
        return isSound ? new(number, text) : FaultyLine(text, length);
    }

    private Line FaultyLine(string text, long length)
    {
        if (length > longest)
        {
            string tooLong = $"The line is too long: it passed the limit TextLength of {longest:N0}.";
            return new(number, HintAt(text, HintLength) + "…", tooLong);
        }

        if (text.Contains('\0'))
        {
            const string HoldsNul =
                "The line holds a NUL, so it is probably UTF-16 without a byte order mark. "
                + "Save it as UTF-8, or give --encoding utf-16le or utf-16be.";
            return new(number, HintAt(text, longest), HoldsNul);
        }

        string undecodable =
            $"The line is not in the encoding {encodingName}. "
            + "Save it as UTF-8, or name its encoding, as in --encoding shift_jis, windows-874 or latin1.";
        return new(number, HintAt(text, longest), undecodable);
    }

    /// <summary>Waits for more of the stream, and decodes it in place of the characters that were taken.</summary>
    private void Fill()
    {
        int count = stream.Read(bytes);
        streamHasEnded = count == 0;
        if (decoder is null)
        {
            count = ReadRestOfMark(count);
            var encoding = Encodings.ByMark(bytes.AsSpan(0, count)) ?? named ?? Encoding.UTF8;
            decoder = Encodings.WithReplacement(encoding, Undecodable).GetDecoder();
            encodingName = encoding.WebName;
        }

        BytesRead += count;
        start = 0;
        end = decoder.GetChars(bytes.AsSpan(0, count), chars, flush: streamHasEnded);
        if (readEndedInReturn)
        {
            SkipLineFeed();
        }
    }

    /// <summary>Reads on while the bytes so far may be part of a byte order mark, and gives their new count.</summary>
    private int ReadRestOfMark(int count)
    {
        while (!streamHasEnded && Encodings.BeginsMark(bytes.AsSpan(0, count)))
        {
            int more = stream.Read(bytes.AsSpan(count));
            if (more == 0)
            {
                break;
            }

            count += more;
        }

        return count;
    }
}
