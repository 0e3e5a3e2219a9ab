using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>
/// Splits text at its blank lines. A line ends with LF, CR or both. Unlike <see cref="TextReader.ReadLine"/>, this
/// holds only so much of an endless line, and never waits to see what follows a CR.
/// </summary>
internal sealed class LineBlockReader
{
    /// <summary>Files that were joined together may have one of these at the start of any line.</summary>
    private const char ByteOrderMark = '\uFEFF';

    private readonly TextReader reader;
    private readonly StringBuilder line = new();
    private long linesRead;
    private long charactersInBlock;
    private bool lastLineEndedWithCr;
    private bool isAtEnd;

    private LineBlockReader(TextReader reader)
    {
        this.reader = reader;
    }

    private bool IsWithinLimit => charactersInBlock <= LineBlock.Limit;

    /// <summary>
    /// Yields each block as soon as its blank line has come, without reading ahead, so that a pipe gets its answer.
    /// </summary>
    public static IEnumerable<LineBlock> Read(TextReader reader)
    {
        var blocks = new LineBlockReader(reader);
        while (!blocks.isAtEnd)
        {
            if (blocks.ReadBlock() is { } block)
            {
                yield return block;
            }
        }
    }

    /// <summary>Reads up to and with the next blank line. Gives null if that comes first.</summary>
    private LineBlock? ReadBlock()
    {
        long firstLine = linesRead + 1;
        var lines = new List<string>();
        bool hasText = false;
        charactersInBlock = 0;
        while (!isAtEnd)
        {
            bool isBlank = ReadLine();
            if (isBlank)
            {
                break;
            }

            hasText = true;
            if (IsWithinLimit)
            {
                lines.Add(line.ToString());
            }
        }

        if (!hasText)
        {
            return null;
        }

        return new LineBlock(firstLine, IsWithinLimit ? lines : []);
    }

    /// <summary>
    /// Reads into <see cref="line"/> as much of a line as the limit allows, and says whether it is blank.
    /// </summary>
    private bool ReadLine()
    {
        int next = reader.Read();
        if (next == '\n' && lastLineEndedWithCr)
        {
            next = reader.Read();
        }

        line.Clear();
        bool isBlank = true;
        while (next is >= 0 and not ('\r' or '\n'))
        {
            char character = (char)next;
            bool isLeadingMark = isBlank && character == ByteOrderMark;
            if (!isLeadingMark)
            {
                isBlank = isBlank && char.IsWhiteSpace(character);
                Append(character);
            }

            next = reader.Read();
        }

        linesRead++;
        lastLineEndedWithCr = next == '\r';
        isAtEnd = next < 0;
        return isBlank;
    }

    private void Append(char character)
    {
        charactersInBlock++;
        if (IsWithinLimit)
        {
            line.Append(character);
        }
    }
}
