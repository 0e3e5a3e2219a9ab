using System.Globalization;
using Place = (int Start, int End);

namespace Leftcorner.Treebanks;

/// <summary>Scores analyses against a treebank. Words are matched by the characters that they span, so the segmentations may differ.</summary>
public sealed class Evaluation
{
    /// <summary>Words with the right span.</summary>
    public Agreement Words { get; private set; }

    /// <summary>Words with the right span and UPOS.</summary>
    public Agreement Upos { get; private set; }

    /// <summary>Words with the right span and XPOS.</summary>
    public Agreement Xpos { get; private set; }

    /// <summary>Words, punctuation aside, with the right span and a head with the right span.</summary>
    public Agreement Attachment { get; private set; }

    /// <summary>Chunks with the right span.</summary>
    public Agreement Chunks { get; private set; }

    /// <summary>Chunks, the last aside, with the right span, that depend on a chunk with the right span.</summary>
    public Agreement ChunkAttachment { get; private set; }

    /// <summary>Scores one more sentence.</summary>
    /// <param name="gold">The treebank's sentence.</param>
    /// <param name="words">The words found in its <see cref="ConlluSentence.Text"/>, or its own tokens.</param>
    /// <param name="heads">For each of those words, its head's number from 1, or 0 for the root.</param>
    /// <exception cref="ArgumentException">The words do not spell the sentence, or the heads do not fit the words.</exception>
    /// <exception cref="ConlluException">The treebank's sentence lacks a head.</exception>
    public void Add(ConlluSentence gold, IReadOnlyList<Token> words, IReadOnlyList<int> heads)
    {
        ArgumentNullException.ThrowIfNull(gold);
        ArgumentNullException.ThrowIfNull(words);
        ArgumentNullException.ThrowIfNull(heads);
        if (heads.Count != words.Count || heads.Any(head => head < 0 || head > words.Count))
        {
            throw new ArgumentException(
                $"Each of the {words.Count} words needs one head, from 0 to {words.Count}.",
                nameof(heads)
            );
        }

        var tokens = gold.ToTokens();
        string[] spelling = [.. words.Select(word => Unspaced(word.Text))],
            goldSpelling = [.. tokens.Select(token => Unspaced(token.Text))];
        if (string.Concat(spelling) != string.Concat(goldSpelling))
        {
            // A contraction that its words do not spell counts as its first word, and the others span nothing.
            Array.Fill(goldSpelling, "");
            foreach (var word in SurfaceWord.Of(gold))
            {
                goldSpelling[word.Index] = Unspaced(word.Text);
            }
        }

        if (string.Concat(spelling) != string.Concat(goldSpelling))
        {
            throw new ArgumentException(
                $"The words do not spell the sentence at {gold.Source}({gold.Line}).",
                nameof(words)
            );
        }

        Analysis wanted = new(tokens, gold.RequireHeads(), Places(goldSpelling)),
            found = new(words, [.. heads], Places(spelling));
        var punctuation = wanted
            .Tagged(TokenTags.Upos)
            .Where(word => word.Tag == "PUNCT")
            .Select(word => word.Place)
            .ToHashSet();
        Words = Words.Plus(wanted.Places.Skip(1), found.Places.Skip(1));
        Upos = Upos.Plus(wanted.Tagged(TokenTags.Upos), found.Tagged(TokenTags.Upos));
        Xpos = Xpos.Plus(wanted.Tagged(TokenTags.Xpos), found.Tagged(TokenTags.Xpos));
        Attachment = Attachment.Plus(wanted.Arcs(punctuation), found.Arcs(punctuation));
        if (tokens.Any(token => token.StartsChunk))
        {
            Chunks = Chunks.Plus(
                wanted.ChunkLinks().Select(arc => arc.From),
                found.ChunkLinks().Select(arc => arc.From)
            );
            ChunkAttachment = ChunkAttachment.Plus(wanted.ChunkLinks().SkipLast(1), found.ChunkLinks().SkipLast(1));
        }
    }

    /// <summary>The F-scores that apply, as percentages, on one line.</summary>
    public override string ToString()
    {
        (string Name, Agreement Score)[] all =
        [
            ("words", Words),
            ("upos", Upos),
            ("xpos", Xpos),
            ("attachment", Attachment),
            ("chunks", Chunks),
            ("chunk attachment", ChunkAttachment),
        ];
        return string.Join(
            ", ",
            all.Where(one => one.Score.Wanted > 0)
                .Select(one => string.Create(CultureInfo.InvariantCulture, $"{one.Name} {100 * one.Score.F1:F1}"))
        );
    }

    private static string Unspaced(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    private static Place[] Places(string[] spelling)
    {
        int end = 0;
        return [(-1, -1), .. spelling.Select(word => (end, end += word.Length))];
    }

    /// <summary>A tree over spans of text. <paramref name="Places"/> is by word number, with the root's at 0.</summary>
    private sealed record Analysis(IReadOnlyList<Token> Tokens, int[] Heads, Place[] Places)
    {
        public IEnumerable<(Place Place, string? Tag)> Tagged(Func<Token, string?> tagOf) =>
            Tokens.Select((token, i) => (Place: Places[i + 1], Tag: tagOf(token))).Where(word => word.Tag is not null);

        public IEnumerable<(Place From, Place To)> Arcs(HashSet<Place> except) =>
            Heads.Select((head, i) => (From: Places[i + 1], To: Places[head])).Where(arc => !except.Contains(arc.From));

        public IEnumerable<(Place From, Place To)> ChunkLinks()
        {
            var chunks = Chunk.Of(Tokens);
            int[] numbers = Chunk.Numbers(chunks);
            Place[] places =
            [
                Places[0],
                .. chunks.Select(chunk => (Places[chunk.Start + 1].Start, Places[chunk.End].End)),
            ];
            return chunks.Select((chunk, c) => (places[c + 1], places[numbers[Heads[chunk.HeadWord(Tokens, Heads)]]]));
        }
    }
}
