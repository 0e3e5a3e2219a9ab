namespace Leftcorner.Treebanks;

/// <summary>
/// Finds where chunks start, for tagged tokens that do not say, by labelling each word as the beginning of a chunk or
/// as inside one. It is an averaged perceptron with Viterbi search.
/// </summary>
internal sealed class Chunker
{
    private const int Inside = 0;
    private const int Beginning = 1;
    private const int Epochs = 6;

    public SequenceLabeller Labeller { get; } = new(labelCount: 2, hashBits: 18);

    public static Chunker Train(IReadOnlyList<Token[]> sentences, TrainingRun run)
    {
        var chunker = new Chunker();
        AveragedPerceptron.Train(chunker.Labeller, "chunker", run.Map(sentences, ExampleOf), Epochs, run);
        return chunker;
    }

    public IReadOnlyList<Token> Complete(IReadOnlyList<Token> tokens)
    {
        if (tokens.Any(token => token.StartsChunk))
        {
            return tokens;
        }

        int[] labels = Labeller.Label(tokens.Count, FeaturesOf(Word.Of(tokens)));
        return [.. tokens.Select((token, i) => Marked(token, startsChunk: i == 0 || labels[i] == Beginning))];
    }

    private static Token Marked(Token token, bool startsChunk) =>
        new(token.Text, [.. token.Tags]) { Lemma = token.Lemma, StartsChunk = startsChunk };

    private static int LabelOf(Token token) => token.StartsChunk ? Beginning : Inside;

    private static SequenceExample ExampleOf(Token[] tokens) =>
        new(tokens.Length, FeaturesOf(Word.Of(tokens)), (i, label) => label == LabelOf(tokens[i]));

    private static PositionFeatures FeaturesOf(Word[] words) => (position, buffer) => Features(words, position, buffer);

    /// <summary>
    /// The feature templates: n-grams of forms and tags that start at the two words on each side of the gap.
    /// </summary>
    private static ReadOnlySpan<uint> Features(Word[] words, int position, Span<uint> buffer)
    {
        var features = new FeatureList(buffer);
        for (int start = position - 2; start <= position + 1; start++)
        {
            var first = Word.At(words, start);
            var second = Word.At(words, start + 1);
            var third = Word.At(words, start + 2);
            features.Add(first.Form);
            features.Add(first.FineTag);
            features.Add(first.Form, second.Form);
            features.Add(first.Form, second.FineTag);
            features.Add(first.FineTag, second.Form);
            features.Add(first.FineTag, second.FineTag);
            features.Add(first.Upos, second.Upos);
            features.Add(first.Upos, second.Upos, third.Upos);
        }

        return features.Items;
    }
}
