using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>
/// Scores analyses against a treebank. Words are matched by the characters that they span, so the segmentations may
/// differ.
/// </summary>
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
    /// <exception cref="ArgumentException">
    /// The words do not spell the sentence, or the heads do not fit the words.
    /// </exception>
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

        var goldTokens = gold.ToTokens();
        string[] spellings = SpellingsOf(words);
        string[] goldSpellings = GoldSpellings(gold, goldTokens, spellings);
        if (!SpellSameText(spellings, goldSpellings))
        {
            throw new ArgumentException(
                $"The words do not spell the sentence at {gold.Source}({gold.Line}).",
                nameof(words)
            );
        }

        var wanted = new SpannedTree(goldTokens, gold.RequireHeads(), goldSpellings);
        var found = new SpannedTree(words, [.. heads], spellings);
        CompareWords(wanted, found);
        if (goldTokens.Any(token => token.StartsChunk))
        {
            CompareChunks(wanted.ChunkArcs(), found.ChunkArcs());
        }
    }

    /// <summary>The F-scores that apply, as percentages, on one line.</summary>
    public override string ToString()
    {
        (string Name, Agreement Score)[] measures =
        [
            ("words", Words),
            ("upos", Upos),
            ("xpos", Xpos),
            ("attachment", Attachment),
            ("chunks", Chunks),
            ("chunk attachment", ChunkAttachment),
        ];
        var applicable = measures.Where(measure => measure.Score.Wanted > 0);
        return string.Join(", ", applicable.Select(measure => Format(measure.Name, measure.Score)));
    }

    private static string Format(string name, Agreement score) =>
        string.Create(CultureInfo.InvariantCulture, $"{name} {100 * score.F1:F1}");

    /// <summary>
    /// What the treebank's words span: their own spellings if the words that were found spell the same, and otherwise
    /// their parts of the raw text.
    /// </summary>
    private static string[] GoldSpellings(ConlluSentence gold, IReadOnlyList<Token> goldTokens, string[] foundSpellings)
    {
        string[] spellings = SpellingsOf(goldTokens);
        if (SpellSameText(spellings, foundSpellings))
        {
            return spellings;
        }

        // A contraction that its words do not spell counts as its first word, and the others span nothing.
        Array.Fill(spellings, "");
        foreach (var word in SurfaceWord.Of(gold))
        {
            spellings[word.Index] = WithoutSpaces(word.Text);
        }

        return spellings;
    }

    private static string[] SpellingsOf(IReadOnlyList<Token> tokens) =>
        [.. tokens.Select(token => WithoutSpaces(token.Text))];

    private static string WithoutSpaces(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    private static bool SpellSameText(string[] some, string[] others) => string.Concat(some) == string.Concat(others);

    private void CompareWords(SpannedTree wanted, SpannedTree found)
    {
        Words = Words.Plus(wanted.Words, found.Words);
        Upos = Upos.Plus(wanted.Tags(TokenTags.Upos), found.Tags(TokenTags.Upos));
        Xpos = Xpos.Plus(wanted.Tags(TokenTags.Xpos), found.Tags(TokenTags.Xpos));

        // The treebank decides what is punctuation, for both trees.
        var punctuation = wanted.Punctuation();
        bool IsScored(SpannedArc arc) => !punctuation.Contains(arc.Dependent);
        Attachment = Attachment.Plus(wanted.WordArcs().Where(IsScored), found.WordArcs().Where(IsScored));
    }

    private void CompareChunks(SpannedArc[] wanted, SpannedArc[] found)
    {
        Chunks = Chunks.Plus(wanted.Select(arc => arc.Dependent), found.Select(arc => arc.Dependent));
        ChunkAttachment = ChunkAttachment.Plus(wanted.SkipLast(1), found.SkipLast(1));
    }
}
