using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>
/// Turns the lines of one sentence into a <see cref="ConlluSentence"/>, or says which line is wrong and why.
/// </summary>
internal sealed class SentenceParser
{
    /// <summary>An error quotes this many characters of a column.</summary>
    private const int LongestQuote = 20;

    private readonly string source;
    private readonly List<string> comments = [];
    private readonly List<ConlluWord> words = [];
    private readonly List<long> lineOfWord = [];
    private readonly List<OtherLine> others = [];
    private long currentLine;

    // The number of the last word that the latest multiword token stands for, and that token's line.
    private int multiwordEnd;
    private long multiwordLine;

    private SentenceParser(string source, long firstLine)
    {
        this.source = source;
        currentLine = firstLine;
    }

    private int NextNumber => words.Count + 1;

    public static ConlluSentence Parse(LineBlock block, string source)
    {
        var parser = new SentenceParser(source, block.FirstLine);
        if (block.IsOverLimit)
        {
            throw parser.Error($"The sentence is over the size limit of {LineBlock.Limit} characters.");
        }

        foreach (string line in block.Lines)
        {
            parser.AddLine(line);
            parser.currentLine++;
        }

        return parser.Finish(block.FirstLine);
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string Quote(string text) =>
        text.Length <= LongestQuote ? $"'{text}'" : $"'{text[..LongestQuote]}…'";

    private void AddLine(string line)
    {
        CheckEncoding(line);
        string text = line.TrimStart();
        if (text.StartsWith('#'))
        {
            AddComment(text);
            return;
        }

        var columns = new ConlluLine(text);
        var word = WordOf(columns);
        string id = columns[Column.Id];
        if (Number(id) == NextNumber)
        {
            words.Add(word);
            lineOfWord.Add(currentLine);
        }
        else if (EndOfMultiword(id) is { } end)
        {
            others.Add(new OtherLine(words.Count, text, new MultiwordToken(word, end - words.Count)));
            multiwordEnd = end;
            multiwordLine = currentLine;
        }
        else if (IsEmptyNode(id))
        {
            others.Add(new OtherLine(words.Count, text));
        }
        else
        {
            string hint = id == "1" ? " Is a blank line missing before it?" : "";
            throw Error($"The ID is {Quote(id)}, but word {NextNumber} comes next.{hint}");
        }
    }

    private void CheckEncoding(string line)
    {
        const string Advice = "Save the file as UTF-8, or name its encoding.";
        if (line.Contains('\0'))
        {
            throw Error($"The line has NUL characters, as UTF-16 has when it lacks a byte order mark. {Advice}");
        }

        if (line.Contains(ConlluLine.Undecodable))
        {
            throw Error(
                $"The line is not text in the expected encoding; it may be Shift-JIS, Windows-874 or Latin-1. {Advice}"
            );
        }
    }

    private void AddComment(string text)
    {
        bool isInHeading = words.Count == 0 && others.Count == 0;
        if (isInHeading)
        {
            comments.Add(text);
        }
        else
        {
            others.Add(new OtherLine(words.Count, text));
        }
    }

    /// <summary>
    /// The last word of a range such as <c>3-4</c>, if it starts at the next word and overlaps no other range.
    /// </summary>
    private int? EndOfMultiword(string id)
    {
        if (id.Split('-') is not [string first, string last])
        {
            return null;
        }

        int? end = Number(last);
        bool startsHere = Number(first) == NextNumber && multiwordEnd < NextNumber;
        return startsHere && end >= NextNumber ? end : null;
    }

    /// <summary>Whether the ID is one such as <c>2.1</c>, after word 2.</summary>
    private bool IsEmptyNode(string id) =>
        id.Split('.') is [string word, string index] && Number(word) == words.Count && Number(index) > 0;

    private ConlluWord WordOf(ConlluLine line)
    {
        if (line.ColumnCount != ConlluLine.RightColumnCount)
        {
            throw Error($"A line needs 10 columns with tabs between them, and this has {line.ColumnCount}.");
        }

        if (line[Column.Form].Length == 0)
        {
            throw Error("The FORM column is empty.");
        }

        return new ConlluWord(line[Column.Form])
        {
            Lemma = line.ValueOf(Column.Lemma),
            Upos = line.ValueOf(Column.Upos),
            Xpos = line.ValueOf(Column.Xpos),
            Feats = line.ValueOf(Column.Feats),
            Head = HeadOf(line),
            Deprel = line.ValueOf(Column.Deprel),
            Deps = line.ValueOf(Column.Deps),
            Misc = line.ValueOf(Column.Misc),
        };
    }

    private int? HeadOf(ConlluLine line)
    {
        if (line.ValueOf(Column.Head) is not { } head)
        {
            return null;
        }

        return Number(head) ?? throw Error($"HEAD is {Quote(head)}, which is neither a word's number nor _.");
    }

    /// <summary>Makes the checks that need the number of words.</summary>
    private ConlluSentence Finish(long firstLine)
    {
        if (words.Count == 0)
        {
            throw ErrorAt(firstLine, "The sentence has no words. A blank line may not follow its comments.");
        }

        if (multiwordEnd > words.Count)
        {
            throw ErrorAt(
                multiwordLine,
                $"The multiword token ends at word {multiwordEnd}, but the sentence has {words.Count} words."
            );
        }

        for (int i = 0; i < words.Count; i++)
        {
            if (ConlluSentence.HeadFault(words, i) is { } fault)
            {
                throw ErrorAt(lineOfWord[i], fault);
            }
        }

        return new ConlluSentence(comments, words, others, source, firstLine);
    }

    private ConlluException Error(string cause) => ErrorAt(currentLine, cause);

    private ConlluException ErrorAt(long line, string cause) => new(source, line, cause);
}
