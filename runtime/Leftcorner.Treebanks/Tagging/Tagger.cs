namespace Leftcorner.Treebanks;

/// <summary>
/// A part-of-speech tagger, which fills in the UPOS and XPOS that tokens lack. It is an averaged perceptron with
/// Viterbi search, and a label is a pair of the two tags.
/// </summary>
internal sealed class Tagger(Lexicon lexicon, TagLabel[] labels)
{
    private const int Epochs = 8;

    private readonly bool hasXpos = labels.Any(label => label.Xpos is not null);

    public Lexicon Lexicon => lexicon;

    public TagLabel[] Labels => labels;

    public SequenceLabeller Labeller { get; } = new(labels.Length, hashBits: 21);

    /// <summary>Learns from sentences, each given as tokens, as words, and with a lexicon made without it.</summary>
    public static Tagger Train(Token[][] sentences, Word[][] words, Lexicon[] heldOut, TrainingRun run)
    {
        var tagger = new Tagger(Lexicon.Of(words), CommonestLabels(sentences));
        SequenceExample ExampleOf(Token[] tokens, int i) =>
            new(tokens.Length, new TaggerFeatures(words[i], heldOut[i]).Of, tagger.LabelsThatFit(tokens));

        AveragedPerceptron.Train(tagger.Labeller, "tagger", run.Map(sentences, ExampleOf), Epochs, run);
        return tagger;
    }

    public IReadOnlyList<Token> Complete(IReadOnlyList<Token> tokens)
    {
        if (tokens.All(IsComplete))
        {
            return tokens;
        }

        var features = new TaggerFeatures(Word.Of(tokens), lexicon);
        int[] found = Labeller.Label(tokens.Count, features.Of, LabelsThatFit(tokens));
        return [.. tokens.Select((token, i) => IsComplete(token) ? token : labels[found[i]].Complete(token))];
    }

    /// <summary>The labels, commonest first. There is always one.</summary>
    private static TagLabel[] CommonestLabels(Token[][] sentences)
    {
        var tokens = sentences.SelectMany(sentence => sentence);
        var uses = tokens.GroupBy(token => new TagPair(token.Upos(), token.Xpos()));
        TagPair[] pairs = [.. uses.OrderByDescending(group => group.Count()).Select(group => group.Key)];

        // Where treebanks with and without XPOS are mixed, a UPOS alone is a partly known label, not one more.
        var uposWithXpos = pairs.Where(pair => pair.Xpos is not null).Select(pair => pair.Upos).ToHashSet();
        var found = new List<TagLabel>();
        foreach (var (upos, xpos) in pairs)
        {
            if (xpos is not null)
            {
                found.Add(new TagLabel([upos ?? TokenTags.Missing, xpos]));
            }
            else if (upos is not null && !uposWithXpos.Contains(upos))
            {
                found.Add(new TagLabel([upos]));
            }
        }

        return [.. found.Take(SequenceLabeller.MaxLabels).DefaultIfEmpty(new TagLabel([]))];
    }

    private bool IsComplete(Token token) => token.Upos() is not null && (!hasXpos || token.Xpos() is not null);

    /// <summary>Allows the labels that agree with the tags that a token has, or any label if none does.</summary>
    private LabelFilter LabelsThatFit(IReadOnlyList<Token> tokens)
    {
        var given = new TagPair[tokens.Count];
        for (int i = 0; i < given.Length; i++)
        {
            var pair = new TagPair(tokens[i].Upos(), hasXpos ? tokens[i].Xpos() : null);
            if (AnyLabelFits(pair))
            {
                given[i] = pair;
            }
        }

        return (position, label) => labels[label].Fits(given[position]);
    }

    private bool AnyLabelFits(TagPair given)
    {
        foreach (var label in labels)
        {
            if (label.Fits(given))
            {
                return true;
            }
        }

        return false;
    }
}
