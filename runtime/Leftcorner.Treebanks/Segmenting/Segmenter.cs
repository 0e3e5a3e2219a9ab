namespace Leftcorner.Treebanks;

/// <summary>
/// Splits raw text into words as the treebank does, by BMES tagging: each grapheme begins a word, is in the middle of
/// one, ends one or is a single one. It is an averaged perceptron with Viterbi search. White space always ends a word.
/// </summary>
internal sealed class Segmenter
{
    private const int LabelCount = 4;
    private const int Epochs = 8;

    /// <summary>A grapheme's label: the boundaries of a word that it is at.</summary>
    [Flags]
    private enum Boundaries : byte
    {
        None = 0,
        Start = 1,
        End = 2,
    }

    public SequenceLabeller Labeller { get; } = new(LabelCount, hashBits: 20);

    /// <summary>Learns from sentences, each with a lexicon that was made without it.</summary>
    public static Segmenter Train(IReadOnlyList<ConlluSentence> sentences, Lexicon[] heldOut, TrainingRun run)
    {
        var segmenter = new Segmenter();
        var examples = run.Map(sentences, (sentence, i) => ExampleOf(sentence, heldOut[i]));
        AveragedPerceptron.Train(segmenter.Labeller, "segmenter", examples, Epochs, run);
        return segmenter;
    }

    public Token[] Split(string text, Lexicon lexicon)
    {
        var graphemes = new GraphemeText(text, lexicon);
        int[] labels = Labeller.Label(graphemes.Count, graphemes.FeaturesAt, (position, label) =>
            BreaksAtSpaces(graphemes, position, (Boundaries)label)
        );

        var tokens = new List<Token>();
        int first = 0;
        for (int last = 0; last < graphemes.Count; last++)
        {
            bool endsWord = last + 1 == graphemes.Count || Has((Boundaries)labels[last + 1], Boundaries.Start);
            if (endsWord)
            {
                tokens.Add(new Token(text[graphemes[first].Start..graphemes[last].End]));
                first = last + 1;
            }
        }

        return [.. tokens];
    }

    private static bool BreaksAtSpaces(GraphemeText graphemes, int position, Boundaries label) =>
        Has(label, BoundariesOf(graphemes[position].FollowsSpace, graphemes[position + 1].FollowsSpace));

    private static bool Has(Boundaries label, Boundaries wanted) => (label & wanted) == wanted;

    private static Boundaries BoundariesOf(bool startsWord, bool endsWord) => (Boundaries)Bits.Of(startsWord, endsWord);

    private static SequenceExample ExampleOf(ConlluSentence sentence, Lexicon lexicon)
    {
        var graphemes = new GraphemeText(sentence.Text, lexicon);
        var starts = WordStarts(sentence);
        bool StartsWord(int i) => graphemes[i].FollowsSpace || starts.Contains(graphemes[i].Start);

        var labels = new Boundaries[graphemes.Count];
        for (int i = 0; i < labels.Length; i++)
        {
            labels[i] = BoundariesOf(StartsWord(i), StartsWord(i + 1));
        }

        return new SequenceExample(labels.Length, graphemes.FeaturesAt, (i, label) => (Boundaries)label == labels[i]);
    }

    /// <summary>Where the words start in the sentence's text.</summary>
    private static HashSet<int> WordStarts(ConlluSentence sentence)
    {
        var starts = new HashSet<int>();
        int offset = 0;
        foreach (var word in SurfaceWord.Of(sentence))
        {
            starts.Add(offset);
            offset += word.TextWithSpace.Length;
        }

        return starts;
    }
}
