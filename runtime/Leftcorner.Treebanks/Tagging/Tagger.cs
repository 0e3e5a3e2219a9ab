namespace Leftcorner.Treebanks;

/// <summary>Fills in the UPOS and XPOS that tokens lack. A label is a pair of the two.</summary>
internal sealed class Tagger(Lexicon lexicon, string[][] labels)
{
    private readonly bool hasXpos = labels.Any(label => label.Length > 1);

    public Lexicon Lexicon => lexicon;

    /// <summary>Each label's tags: UPOS and XPOS, UPOS alone, or, for a treebank without tags, none.</summary>
    public string[][] Labels => labels;

    public SequenceLabeller Labeller { get; } = new(labels.Length, 21);

    public static Tagger Train(Token[][] sentences, Word[][] words, Lexicon[] heldOut, TrainingRun run)
    {
        var pairs = sentences
            .SelectMany(tokens => tokens)
            .GroupBy(token => (Upos: token.Upos(), Xpos: token.Xpos()))
            .OrderByDescending(pair => pair.Count())
            .Select(pair => pair.Key)
            .ToArray();

        // Where treebanks with and without XPOS are mixed, a UPOS alone is a partly known label, not one more.
        var refined = pairs.Where(pair => pair.Xpos is not null).Select(pair => pair.Upos).ToHashSet();
        string[][] labels =
        [
            .. pairs
                .Where(pair => pair.Xpos is not null || (pair.Upos is not null && !refined.Contains(pair.Upos)))
                .Take(SequenceLabeller.MaxLabels)
                .Select(pair => pair.Xpos is null ? new[] { pair.Upos! } : [pair.Upos ?? "_", pair.Xpos])
                .DefaultIfEmpty([]),
        ];
        var tagger = new Tagger(Lexicon.Of(words), labels);
        var examples = run.Map(sentences, (tokens, i) =>
            new SequenceLabeller.Example(tokens.Length, Features(words[i], heldOut[i]), tagger.Fitting(tokens))
        );
        tagger.Labeller.Train("tagger", examples, 8, run);
        return tagger;
    }

    public IReadOnlyList<Token> Complete(IReadOnlyList<Token> tokens)
    {
        if (tokens.All(IsComplete))
        {
            return tokens;
        }

        int[] found = Labeller.Label(tokens.Count, Features(Word.Of(tokens), lexicon), Fitting(tokens));
        return
        [
            .. tokens.Select(
                (token, i) =>
                    IsComplete(token)
                        ? token
                        : new Token(token.Text, Merge(token, labels[found[i]]))
                        {
                            Lemma = token.Lemma,
                            StartsChunk = token.StartsChunk,
                        }
            ),
        ];
    }

    private static string[] Merge(Token token, string[] label) =>
        [.. label.Select((tag, i) => (i == 0 ? token.Upos() : token.Xpos()) ?? tag), .. token.Tags.Skip(label.Length)];

    private static SequenceLabeller.Describe Features(Word[] words, Lexicon lexicon) =>
        (i, buffer) =>
        {
            Word word = words[i],
                before = Word.At(words, i - 1),
                after = Word.At(words, i + 1),
                earlier = Word.At(words, i - 2),
                later = Word.At(words, i + 2);
            uint Tags(Word of) => of.Folded is null ? 2 : lexicon.TagsOf(of.Form);
            uint tags = Tags(word),
                tagsBefore = Tags(before),
                tagsAfter = Tags(after);
            var f = new FeatureList(buffer);
            f.Add(0);
            f.Add(word.Form);
            f.Add(word.Form, word.Shape);
            f.Add(before.Form);
            f.Add(after.Form);
            f.Add(earlier.Form);
            f.Add(later.Form);
            f.Add(word.Form, before.Form);
            f.Add(word.Form, after.Form);
            f.Add(after.Form, later.Form);
            f.Add(tags);
            f.Add(tags, word.Shape, Hash.Of(i == 0));
            f.Add(tagsBefore);
            f.Add(tagsAfter);
            f.Add(tags, tagsBefore);
            f.Add(tags, tagsAfter);
            f.Add(tags, before.Form);
            f.Add(tags, after.Form);
            f.Add(word.Form, tagsAfter);
            f.Add(word.Form, tagsBefore);
            f.Add(tagsAfter, Tags(later));
            f.Add(tagsBefore, Tags(earlier));
            f.Add(word.Shape, (uint)Math.Min(word.Folded.Length, 8));
            f.Add(word.Shape, before.Shape, after.Shape);
            f.Add(Hash.Suffix(before.Folded ?? "", 2));
            f.Add(Hash.Suffix(after.Folded ?? "", 2));
            f.Add(Hash.Suffix(word.Folded, 1), after.Form);
            f.Add(Hash.Suffix(word.Folded, 2), word.Shape, Hash.Of(tags == 0));
            for (int length = 1; length <= 4; length++)
            {
                f.Add(Hash.Prefix(word.Folded, length));
                f.Add(Hash.Suffix(word.Folded, length));

                // An unknown word may be a known one with an ending.
                f.Add(
                    length < word.Folded.Length
                        ? lexicon.TagsOf(Hash.Prefix(word.Folded, word.Folded.Length - length))
                        : 0,
                    Hash.Suffix(word.Folded, length)
                );
            }

            return f.Items;
        };

    private bool IsComplete(Token token) => token.Upos() is not null && (!hasXpos || token.Xpos() is not null);

    /// <summary>Allows the labels that agree with the tags that a token has, or any label if none does.</summary>
    private SequenceLabeller.Allow Fitting(IReadOnlyList<Token> tokens)
    {
        var given = tokens.Select(token => (Upos: token.Upos(), Xpos: hasXpos ? token.Xpos() : null)).ToArray();
        bool Fits(int i, string[] label) =>
            (given[i].Xpos is null || (label.Length > 1 && label[1] == given[i].Xpos))
            && (given[i].Upos is null || (label.Length > 0 && label[0] == given[i].Upos));
        bool[] free = [.. given.Select((_, i) => !Array.Exists(labels, label => Fits(i, label)))];
        return (i, label) => free[i] || Fits(i, labels[label]);
    }
}
