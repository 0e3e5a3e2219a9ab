using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>An immutable CoNLL-U sentence. Multiword tokens and empty nodes are kept, and written back in their places.</summary>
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

        (Comments, Words, Others, Source, Line) = (comments, words, others, source, line);
    }

    /// <summary>The comment lines before the first word, each with its <c>#</c>.</summary>
    public IReadOnlyList<string> Comments { get; }

    /// <summary>The words: word number 1 is at index 0.</summary>
    public IReadOnlyList<ConlluWord> Words { get; }

    /// <summary>The raw text, as the forms, multiword tokens and <c>SpaceAfter=No</c> spell it.</summary>
    public string Text =>
        string.Concat(SurfaceWord.Of(this).Select(word => word.SpaceAfter ? word.Text + " " : word.Text)).TrimEnd();

    internal IReadOnlyList<OtherLine> Others { get; }

    internal string Source { get; }

    internal long Line { get; }

    /// <summary>Makes a sentence with the tokens' forms, lemmas, tags and chunks, and no heads.</summary>
    /// <param name="tokens">The words.</param>
    /// <param name="text">The text that they came from, if it is known: it gives <c># text</c> and <c>SpaceAfter=No</c>.</param>
    public static ConlluSentence FromTokens(IReadOnlyList<Token> tokens, string? text = null)
    {
        ArgumentNullException.ThrowIfNull(tokens);
        bool chunked = tokens.Any(token => token.StartsChunk);
        var words = new List<ConlluWord>();
        int end = 0;
        foreach (var token in tokens)
        {
            string? misc =
                !chunked ? null
                : token.StartsChunk ? ConlluWord.ChunkStart
                : ConlluWord.ChunkInside;
            if (text?.IndexOf(token.Text, end, StringComparison.Ordinal) is >= 0 and int start)
            {
                end = start + token.Text.Length;
                if (end < text.Length && !char.IsWhiteSpace(text[end]))
                {
                    misc = misc is null ? ConlluWord.NoSpace : $"{misc}|{ConlluWord.NoSpace}";
                }
            }

            words.Add(
                new(token.Text)
                {
                    Lemma = token.Lemma,
                    Upos = token.Upos(),
                    Xpos = token.Xpos(),
                    Misc = misc,
                }
            );
        }

        var sentence = new ConlluSentence(words);
        return text is null ? sentence : sentence.WithComment("text", text);
    }

    /// <summary>The words as a parser takes them: UPOS and then XPOS as tags, and chunks from <c>BunsetuBILabel</c>.</summary>
    public IReadOnlyList<Token> ToTokens() => [.. Words.Select(word => word.ToToken())];

    /// <summary>A copy with new HEAD and DEPREL columns.</summary>
    /// <param name="heads">For each word, its head's number from 1, or 0 for the root.</param>
    /// <param name="relations">For each word, its relation. Where there is none, it is <c>root</c> or <c>dep</c>.</param>
    /// <exception cref="ArgumentException">A list does not have an item a word, or a head is not another word's number or 0.</exception>
    public ConlluSentence WithDependencies(IReadOnlyList<int> heads, IReadOnlyList<string?>? relations = null)
    {
        ArgumentNullException.ThrowIfNull(heads);
        if (heads.Count != Words.Count || (relations is not null && relations.Count != Words.Count))
        {
            throw new ArgumentException(
                $"The sentence has {Words.Count} words, and each needs one head and one relation."
            );
        }

        var words = Words.Select(
            (word, i) => word with { Head = heads[i], Deprel = relations?[i] ?? (heads[i] == 0 ? "root" : "dep") }
        );
        return new(Comments, [.. words], Others, Source, Line);
    }

    /// <summary>The value of the comment <c># key = value</c>, or null.</summary>
    /// <param name="key">For instance <c>sent_id</c>.</param>
    public string? GetComment(string key) =>
        Comments.Select(comment => ValueOf(comment, key)).FirstOrDefault(value => value is not null);

    /// <summary>A copy whose last comment is <c># key = value</c>, and which has no other with that key.</summary>
    /// <param name="key">For instance <c>parse</c>.</param>
    /// <param name="value">For instance <c>full</c>.</param>
    public ConlluSentence WithComment(string key, string value) =>
        new(
            [.. Comments.Where(comment => ValueOf(comment, key) is null), OneField($"# {key} = {value}")],
            Words,
            Others,
            Source,
            Line
        );

    /// <summary>Writes the sentence and the blank line after it. Lines end with LF on every system.</summary>
    /// <param name="writer">Where to write.</param>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        foreach (string comment in Comments)
        {
            writer.Write(comment + "\n");
        }

        for (int i = 0, other = 0; i <= Words.Count; i++)
        {
            for (; other < Others.Count && Others[other].WordsBefore == i; other++)
            {
                writer.Write(Others[other].Text + "\n");
            }

            writer.Write(i < Words.Count ? Format(i + 1, Words[i]) + "\n" : "\n");
        }
    }

    /// <summary>The text that <see cref="WriteTo"/> writes.</summary>
    public override string ToString()
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(writer);
        return writer.ToString();
    }

    internal static string? HeadFault(IReadOnlyList<ConlluWord> words, int index) =>
        words[index].Head is { } head && (head < 0 || head > words.Count || head == index + 1)
            ? $"Word {index + 1} has HEAD {head}, which is neither 0 nor another of the sentence's {words.Count} words."
            : null;

    /// <summary>The heads, for a use that needs every one.</summary>
    internal int[] RequireHeads() =>
        [
            .. Words.Select(
                (word, i) =>
                    word.Head
                    ?? throw new ConlluException(
                        Source,
                        Line,
                        $"Word {i + 1} of this sentence has no HEAD; training and scoring need annotated sentences."
                    )
            ),
        ];

    private static string Format(int number, ConlluWord word)
    {
        string?[] columns =
        [
            number.ToString(CultureInfo.InvariantCulture),
            word.Form,
            word.Lemma,
            word.Upos,
            word.Xpos,
            word.Feats,
            word.Head?.ToString(CultureInfo.InvariantCulture),
            word.Deprel,
            word.Deps,
            word.Misc,
        ];
        return string.Join('\t', columns.Select(column => string.IsNullOrEmpty(column) ? "_" : OneField(column)));
    }

    // The format has no escapes, so a user's text must not be able to start a column or a line.
    private static string OneField(string text) =>
        text.Replace('\t', ' ').Replace('\r', ' ').Replace('\n', ' ').Replace('\0', ' ').Replace('\uFFFF', '\uFFFD');

    private static string? ValueOf(string comment, string key) =>
        comment.IndexOf('=') is > 0 and int equals && comment.AsSpan(1, equals - 1).Trim().SequenceEqual(key)
            ? comment[(equals + 1)..].Trim()
            : null;
}
