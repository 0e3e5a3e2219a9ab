using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// A sentence's chunks, the same as units after the root, and each word's probability of being its chunk's head word.
/// </summary>
internal readonly record struct ChunkedSentence(Chunk[] Chunks, Unit[] Units, double[] HeadProbabilities);

/// <summary>
/// Says which word of a chunk is its head: a log-linear model, with a softmax over the chunk's words.
/// </summary>
[SkipLocalsInit]
internal sealed class HeadWordModel
{
    private const int Epochs = 4;
    private const float Rate = 0.2f;

    /// <summary>Features see the classes of this many words on either side.</summary>
    private const int Reach = 8;

    public LinearWeights Weights { get; } = new(hashBits: 16);

    /// <summary>Learns from sentences and the heads of their words.</summary>
    public static HeadWordModel Train(Token[][] sentences, int[][] heads, TrainingRun run)
    {
        var model = new HeadWordModel();
        var examples = run.Map(sentences, (tokens, i) => ExamplesOf(tokens, heads[i]));
        foreach (var (chunks, _) in run.Epochs("head words", examples, Epochs))
        {
            foreach (var chunk in chunks)
            {
                model.Learn(chunk.Words.Span, chunk.Head);
            }
        }

        return model;
    }

    public ChunkedSentence Analyse(IReadOnlyList<Token> tokens)
    {
        var words = Word.Of(tokens);
        var chunks = Chunk.Of(tokens);
        var units = new Unit[chunks.Length + 1];
        units[0] = Unit.Root;
        double[] probabilities = new double[words.Length];
        for (int i = 0; i < chunks.Length; i++)
        {
            var chunk = chunks[i];
            var chunkWords = words.AsSpan(chunk.Start, chunk.Length);
            float[] ofChunk = Probabilities(chunkWords);
            for (int word = 0; word < ofChunk.Length; word++)
            {
                probabilities[chunk.Start + word] = ofChunk[word];
            }

            units[i + 1] = ChunkUnits.Of(chunkWords, chunk.LikeliestHeadWord(probabilities) - chunk.Start);
        }

        return new ChunkedSentence(chunks, units, probabilities);
    }

    private static Example[] ExamplesOf(Token[] tokens, int[] heads)
    {
        var words = Word.Of(tokens);
        Example ExampleOf(Chunk chunk) =>
            new(words.AsMemory(chunk.Start, chunk.Length), chunk.HeadWordIn(tokens, heads) - chunk.Start);

        return Array.ConvertAll(Chunk.Of(tokens), ExampleOf);
    }

    /// <summary>
    /// The feature templates. Their order is part of the model format: see <see cref="FeatureList"/>.
    /// </summary>
    private static ReadOnlySpan<uint> Features(ReadOnlySpan<Word> chunk, int index, Span<uint> buffer)
    {
        var word = chunk[index];
        var before = Word.At(chunk, index - 1);
        var after = Word.At(chunk, index + 1);
        var twoAfter = Word.At(chunk, index + 2);

        // The word alone.
        var features = new FeatureList(buffer);
        features.Add(word.Upos);
        features.Add(word.FineTag);
        features.Add(word.Form, word.Upos);

        // The word and its neighbours.
        features.Add(word.FineTag, before.FineTag);
        features.Add(word.FineTag, after.FineTag);
        features.Add(word.Upos, before.Form);
        features.Add(word.Upos, after.Form);
        features.Add(word.Form, before.Upos);
        features.Add(word.Upos, before.Upos, after.Upos);
        features.Add(word.Upos, after.Upos, twoAfter.Upos);
        features.Add(word.Upos, after.Form, twoAfter.Form);

        // The word and the rest of the chunk.
        int first = Math.Max(0, index - Reach);
        int end = Math.Min(chunk.Length, index + 1 + Reach);
        features.Add(word.Upos, ClassesOf(chunk[first..index]));
        features.Add(word.Upos, ClassesOf(chunk[(index + 1)..end]));
        return features.Items;
    }

    /// <summary>A set with a bit for each <see cref="WordClass"/> among the words.</summary>
    private static uint ClassesOf(ReadOnlySpan<Word> words)
    {
        uint classes = 0;
        foreach (ref readonly var word in words)
        {
            classes |= 1u << (int)word.Class;
        }

        return classes;
    }

    private void Learn(ReadOnlySpan<Word> chunk, int head)
    {
        float[] probabilities = Probabilities(chunk);
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int i = 0; i < chunk.Length; i++)
        {
            float gradient = probabilities[i] - Bits.Of(i == head);
            Weights.Learn(Features(chunk, i, buffer), gradient, Rate);
        }
    }

    private float[] Probabilities(ReadOnlySpan<Word> chunk)
    {
        float[] scores = new float[chunk.Length];
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int i = 0; i < chunk.Length; i++)
        {
            scores[i] = Weights.Score(Features(chunk, i, buffer));
        }

        Activations.Softmax(scores);
        return scores;
    }

    /// <summary>A chunk's words, and the index among them of its head word.</summary>
    private readonly record struct Example(ReadOnlyMemory<Word> Words, int Head);
}
