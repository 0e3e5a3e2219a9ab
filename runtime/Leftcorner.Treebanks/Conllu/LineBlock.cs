using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>The lines between two blank lines.</summary>
/// <param name="FirstLine">The number of the first, from 1.</param>
/// <param name="Lines">The lines; none if they are over the limit.</param>
internal sealed record LineBlock(long FirstLine, IReadOnlyList<string> Lines)
{
    /// <summary>The most characters that are held for one sentence, so that no input can exhaust memory.</summary>
    public const int Limit = 1 << 24;

    /// <summary>Yields each block as soon as its blank line has come, without reading ahead, so that a pipe gets its answer.</summary>
    public static IEnumerable<LineBlock> Read(TextReader reader)
    {
        var lines = new List<string>();
        var line = new StringBuilder();
        long number = 0,
            first = 1,
            size = 0;
        bool blank = true,
            any = false;
        for (int c = 0, previous = 0; c >= 0; previous = c)
        {
            c = reader.Read();
            if ((c == '\n' && previous == '\r') || (c == '\uFEFF' && blank))
            {
                continue;
            }

            if (c is >= 0 and not ('\r' or '\n'))
            {
                blank &= char.IsWhiteSpace((char)c);
                if (++size <= Limit)
                {
                    line.Append((char)c);
                }

                continue;
            }

            number++;
            any |= !blank;
            if (!blank && size <= Limit)
            {
                lines.Add(line.ToString());
            }

            if (blank || c < 0)
            {
                if (any)
                {
                    yield return new(first, size <= Limit ? lines : []);
                }

                (lines, first, size, any) = ([], number + 1, 0, false);
            }

            line.Clear();
            blank = true;
        }
    }
}
