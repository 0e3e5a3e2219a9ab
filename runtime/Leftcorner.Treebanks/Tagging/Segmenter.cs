namespace Leftcorner.Treebanks;

/// <summary>Splits raw text into words as the treebank does. White space always ends a word.</summary>
internal sealed class Segmenter
{
    // A letter's label says whether it starts a word, ends one, does both or does neither.
    private const int Starts = 1,
        Ends = 2;

    public SequenceLabeller Labeller { get; } = new(4, 20);

    public static Segmenter Train(IReadOnlyList<ConlluSentence> sentences, Lexicon[] heldOut, TrainingRun run)
    {
        var segmenter = new Segmenter();
        segmenter.Labeller.Train(
            "segmenter",
            run.Map(sentences, (sentence, i) => ExampleOf(sentence, heldOut[i])),
            8,
            run
        );
        return segmenter;
    }

    public Token[] Split(string text, Lexicon lexicon)
    {
        var letters = new Letters(text, lexicon);
        int[] labels = Labeller.Label(letters.Count, letters.Describe, (i, label) =>
            (!letters[i].Spaced || (label & Starts) != 0) && (!letters[i + 1].Spaced || (label & Ends) != 0)
        );
        var tokens = new List<Token>();
        for (int first = 0, next = 1; next <= letters.Count; next++)
        {
            if (next == letters.Count || (labels[next] & Starts) != 0)
            {
                tokens.Add(new(text[letters[first].Start..letters[next - 1].End]));
                first = next;
            }
        }

        return [.. tokens];
    }

    private static SequenceLabeller.Example ExampleOf(ConlluSentence sentence, Lexicon lexicon)
    {
        var starts = new HashSet<int>();
        int at = 0;
        foreach (var word in SurfaceWord.Of(sentence))
        {
            starts.Add(at);
            at += word.Text.Length + (word.SpaceAfter ? 1 : 0);
        }

        var letters = new Letters(sentence.Text, lexicon);
        bool StartsWord(int i) => letters[i].Spaced || starts.Contains(letters[i].Start);
        byte[] labels =
        [
            .. Enumerable
                .Range(0, letters.Count)
                .Select(i => (byte)((StartsWord(i) ? Starts : 0) | (StartsWord(i + 1) ? Ends : 0))),
        ];
        return new(labels.Length, letters.Describe, (i, label) => label == labels[i]);
    }
}
