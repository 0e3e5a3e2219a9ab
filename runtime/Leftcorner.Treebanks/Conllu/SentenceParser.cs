using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>Turns the lines of one sentence into a <see cref="ConlluSentence"/>.</summary>
internal sealed class SentenceParser(string source, long firstLine)
{
    private readonly List<string> comments = [];
    private readonly List<ConlluWord> words = [];
    private readonly List<int> wordLines = [];
    private readonly List<OtherLine> others = [];
    private (int End, int Line) lastRange;

    public ConlluSentence Parse(IReadOnlyList<string> lines)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            Add(lines[i], i);
        }

        if (words.Count == 0)
        {
            throw Fault(0, "The sentence has no words. A blank line may not follow its comments.");
        }

        if (lastRange.End > words.Count)
        {
            throw Fault(
                lastRange.Line,
                $"The multiword token ends at word {lastRange.End}, but the sentence has {words.Count} words."
            );
        }

        for (int i = 0; i < words.Count; i++)
        {
            if (ConlluSentence.HeadFault(words, i) is { } fault)
            {
                throw Fault(wordLines[i], fault);
            }
        }

        return new(comments, words, others, source, firstLine);
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>Only FORM and LEMMA can hold white space at their ends. Spreadsheets add empty columns.</summary>
    private static string[] Columns(string line)
    {
        string[] columns = line.Split('\t');
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = i is 1 or 2 ? columns[i] : columns[i].Trim();
        }

        return columns.Length > 10 && columns.Skip(10).All(column => column.Length == 0) ? columns[..10] : columns;
    }

    private static string Quote(string text) => text.Length <= 20 ? $"'{text}'" : $"'{text[..20]}…'";

    private void Add(string line, int at)
    {
        if (line.Contains('\0'))
        {
            throw Fault(
                at,
                "The line has NUL characters, as UTF-16 has when it lacks a byte order mark. Save the file as UTF-8, or name its encoding."
            );
        }

        // The reader marks bytes that it cannot decode with U+FFFF.
        if (line.Contains('\uFFFF'))
        {
            throw Fault(
                at,
                "The line is not text in the expected encoding; it may be Shift-JIS, Windows-874 or Latin-1. Save the file as UTF-8, or name its encoding."
            );
        }

        line = line.TrimStart();
        if (line[0] == '#')
        {
            if (words.Count + others.Count == 0)
            {
                comments.Add(line);
            }
            else
            {
                others.Add(new(words.Count, line));
            }

            return;
        }

        string[] columns = Columns(line);
        var word = Word(columns, at);
        int next = words.Count + 1;
        if (Number(columns[0]) == next)
        {
            words.Add(word);
            wordLines.Add(at);
        }
        else if (
            columns[0].Split('-') is [var from, var to]
            && Number(from) == next
            && Number(to) is int end
            && end >= next
            && lastRange.End < next
        )
        {
            others.Add(new(words.Count, line, word, end - words.Count));
            lastRange = (end, at);
        }
        else if (columns[0].Split('.') is [var after, var index] && Number(after) == words.Count && Number(index) > 0)
        {
            others.Add(new(words.Count, line));
        }
        else
        {
            string hint = columns[0] == "1" ? " Is a blank line missing before it?" : "";
            throw Fault(at, $"The ID is {Quote(columns[0])}, but word {next} comes next.{hint}");
        }
    }

    private ConlluWord Word(string[] columns, int at)
    {
        if (columns.Length != 10)
        {
            throw Fault(at, $"A line needs 10 columns with tabs between them, and this has {columns.Length}.");
        }

        if (columns[1].Length == 0)
        {
            throw Fault(at, "The FORM column is empty.");
        }

        string? Column(int index) => columns[index] is "_" or "" ? null : columns[index];
        return new(columns[1])
        {
            Lemma = Column(2),
            Upos = Column(3),
            Xpos = Column(4),
            Feats = Column(5),
            Head = Column(6) is { } head
                ? Number(head) ?? throw Fault(at, $"HEAD is {Quote(head)}, which is neither a word's number nor _.")
                : null,
            Deprel = Column(7),
            Deps = Column(8),
            Misc = Column(9),
        };
    }

    private ConlluException Fault(int at, string cause) => new(source, firstLine + at, cause);
}
