using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>
/// An immutable CoNLL-U sentence. Multiword tokens and empty nodes are kept, and written back in their places.
/// </summary>
public sealed class ConlluSentence
{
    /// <summary>Makes a sentence of words, with no comments.</summary>
    /// <param name="words">The words, in order.</param>
    /// <exception cref="ArgumentException">A head is not another word's number or 0.</exception>
    public ConlluSentence(IEnumerable<ConlluWord> words)
        : this([], [.. words], [], "sentence", 1) { }

    internal ConlluSentence(
        IReadOnlyList<string> comments,
        IReadOnlyList<ConlluWord> words,
        IReadOnlyList<OtherLine> others,
        string source,
        long line
    )
    {
        for (int i = 0; i < words.Count; i++)
        {
            if (HeadFault(words, i) is { } fault)
            {
                throw new ArgumentException(fault);
            }
        }

        Comments = comments;
        Words = words;
        Others = others;
        Source = source;
        Line = line;
    }

    /// <summary>The comment lines before the first word, each with its <c>#</c>.</summary>
    public IReadOnlyList<string> Comments { get; }

    /// <summary>The words: word number 1 is at index 0.</summary>
    public IReadOnlyList<ConlluWord> Words { get; }

    /// <summary>The raw text, as the forms, multiword tokens and <c>SpaceAfter=No</c> spell it.</summary>
    public string Text => string.Concat(SurfaceWord.Of(this).Select(word => word.TextWithSpace)).TrimEnd();

    /// <summary>The lines among the words that are not words, in order.</summary>
    internal IReadOnlyList<OtherLine> Others { get; }

    /// <summary>What errors call the input that the sentence came from.</summary>
    internal string Source { get; }

    /// <summary>The number of the sentence's first line in that input.</summary>
    internal long Line { get; }

    /// <summary>Makes a sentence with the tokens' forms, lemmas, tags and chunks, and no heads.</summary>
    /// <param name="tokens">The words.</param>
    /// <param name="text">
    /// The text that they came from, if it is known: it gives <c># text</c> and <c>SpaceAfter=No</c>.
    /// </param>
    public static ConlluSentence FromTokens(IReadOnlyList<Token> tokens, string? text = null)
    {
        ArgumentNullException.ThrowIfNull(tokens);
        bool marksChunks = tokens.Any(token => token.StartsChunk);
        bool[] lacksSpace = LacksSpaceAfter(tokens, text);
        var words = tokens.Select((token, i) => WordOf(token, marksChunks, lacksSpace[i]));
        var sentence = new ConlluSentence(words);
        return text is null ? sentence : sentence.WithComment("text", text);
    }

    /// <summary>
    /// The words as a parser takes them: UPOS and then XPOS as tags, and chunks from <c>BunsetuBILabel</c>.
    /// </summary>
    public IReadOnlyList<Token> ToTokens() => [.. Words.Select(word => word.ToToken())];

    /// <summary>A copy with new HEAD and DEPREL columns.</summary>
    /// <param name="heads">For each word, its head's number from 1, or 0 for the root.</param>
    /// <param name="relations">
    /// For each word, its relation. Where there is none, it is <c>root</c> or <c>dep</c>.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A list does not have an item a word, or a head is not another word's number or 0.
    /// </exception>
    public ConlluSentence WithDependencies(IReadOnlyList<int> heads, IReadOnlyList<string?>? relations = null)
    {
        ArgumentNullException.ThrowIfNull(heads);
        bool relationsFit = relations is null || relations.Count == Words.Count;
        if (heads.Count != Words.Count || !relationsFit)
        {
            throw new ArgumentException(
                $"The sentence has {Words.Count} words, and each needs one head and one relation."
            );
        }

        var words = new List<ConlluWord>(Words.Count);
        for (int i = 0; i < Words.Count; i++)
        {
            string unnamed = heads[i] == 0 ? Relations.Root : Relations.Unspecified;
            words.Add(Words[i] with { Head = heads[i], Deprel = relations?[i] ?? unnamed });
        }

        return new ConlluSentence(Comments, [.. words], Others, Source, Line);
    }

    /// <summary>The value of the comment <c># key = value</c>, or null.</summary>
    /// <param name="key">For instance <c>sent_id</c>.</param>
    public string? GetComment(string key) =>
        Comments.Select(comment => ValueOf(comment, key)).FirstOrDefault(value => value is not null);

    /// <summary>A copy whose last comment is <c># key = value</c>, and which has no other with that key.</summary>
    /// <param name="key">For instance <c>parse</c>.</param>
    /// <param name="value">For instance <c>full</c>.</param>
    public ConlluSentence WithComment(string key, string value)
    {
        var kept = Comments.Where(comment => ValueOf(comment, key) is null);
        string added = ConlluLine.Sanitize($"# {key} = {value}");
        return new ConlluSentence([.. kept, added], Words, Others, Source, Line);
    }

    /// <summary>Writes the sentence and the blank line after it. Lines end with LF on every system.</summary>
    /// <param name="writer">Where to write.</param>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        foreach (string comment in Comments)
        {
            writer.Write(comment + "\n");
        }

        int wordsWritten = 0;
        foreach (var other in Others)
        {
            WriteWords(writer, wordsWritten, other.WordsBefore);
            writer.Write(other.Text + "\n");
            wordsWritten = other.WordsBefore;
        }

        WriteWords(writer, wordsWritten, Words.Count);
        writer.Write("\n");
    }

    /// <summary>The text that <see cref="WriteTo"/> writes.</summary>
    public override string ToString()
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(writer);
        return writer.ToString();
    }

    /// <summary>What is wrong with a word's HEAD, or null if it is missing, the root or another word.</summary>
    internal static string? HeadFault(IReadOnlyList<ConlluWord> words, int index)
    {
        if (words[index].Head is not { } head)
        {
            return null;
        }

        int number = index + 1;
        if (head >= 0 && head <= words.Count && head != number)
        {
            return null;
        }

        return $"Word {number} has HEAD {head}, which is neither 0 nor another of the sentence's {words.Count} words.";
    }

    /// <summary>The heads, for a use that needs every one.</summary>
    internal int[] RequireHeads()
    {
        int[] heads = new int[Words.Count];
        for (int i = 0; i < heads.Length; i++)
        {
            if (Words[i].Head is not { } head)
            {
                throw Error(
                    $"Word {i + 1} of this sentence has no HEAD; training and scoring need annotated sentences."
                );
            }

            heads[i] = head;
        }

        return heads;
    }

    /// <summary>An error at the sentence's first line.</summary>
    internal ConlluException Error(string cause) => new(Source, Line, cause);

    /// <summary>
    /// For each token, whether the text goes on straight after it. It is false for one that the text lacks.
    /// </summary>
    private static bool[] LacksSpaceAfter(IReadOnlyList<Token> tokens, string? text)
    {
        bool[] lacksSpace = new bool[tokens.Count];
        if (text is null)
        {
            return lacksSpace;
        }

        int end = 0;
        for (int i = 0; i < tokens.Count; i++)
        {
            int start = text.IndexOf(tokens[i].Text, end, StringComparison.Ordinal);
            if (start >= 0)
            {
                end = start + tokens[i].Text.Length;
                lacksSpace[i] = end < text.Length && !char.IsWhiteSpace(text[end]);
            }
        }

        return lacksSpace;
    }

    private static ConlluWord WordOf(Token token, bool marksChunks, bool lacksSpace)
    {
        string? misc = null;
        if (marksChunks)
        {
            misc = token.StartsChunk ? ConlluWord.ChunkStart : ConlluWord.ChunkInside;
        }

        if (lacksSpace)
        {
            misc = misc is null ? ConlluWord.NoSpace : $"{misc}|{ConlluWord.NoSpace}";
        }

        return new ConlluWord(token.Text)
        {
            Lemma = token.Lemma,
            Upos = token.Upos(),
            Xpos = token.Xpos(),
            Misc = misc,
        };
    }

    /// <summary>The value of a comment that reads <c># key = value</c>, or null for any other comment.</summary>
    private static string? ValueOf(string comment, string key)
    {
        int equals = comment.IndexOf('=');
        bool hasKey = equals > 0 && comment.AsSpan(1..equals).Trim().SequenceEqual(key);
        return hasKey ? comment[(equals + 1)..].Trim() : null;
    }

    private void WriteWords(TextWriter writer, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            writer.Write(ConlluLine.Format(i + 1, Words[i]) + "\n");
        }
    }
}
