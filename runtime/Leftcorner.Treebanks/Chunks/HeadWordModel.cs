namespace Leftcorner.Treebanks;

/// <summary>Says which word of a chunk is its head: a softmax over the chunk's words.</summary>
internal sealed class HeadWordModel
{
    public LinearWeights Weights { get; } = new(16);

    public static HeadWordModel Train(IReadOnlyList<(Token[] Tokens, int[] Heads)> sentences, TrainingRun run)
    {
        var model = new HeadWordModel();
        var examples = run.Map(sentences, (sentence, _) =>
            (
                Words: Word.Of(sentence.Tokens),
                Chunks: Array.ConvertAll(Chunk.Of(sentence.Tokens), chunk =>
                    (chunk, chunk.HeadWord(sentence.Tokens, sentence.Heads))
                )
            )
        );
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        foreach (var ((words, chunks), _) in run.Passes("head words", examples, 4))
        {
            foreach (var (chunk, head) in chunks)
            {
                var span = words.AsSpan(chunk.Start, chunk.Length);
                float[] probabilities = model.Probabilities(span);
                for (int i = 0; i < span.Length; i++)
                {
                    model.Weights.Learn(
                        Features(span, i, buffer),
                        probabilities[i] - Hash.Of(chunk.Start + i == head),
                        0.2f
                    );
                }
            }
        }

        return model;
    }

    /// <summary>The chunks as units, and each word's probability of being its chunk's head.</summary>
    public (Unit[] Units, double[] Probabilities) Analyse(IReadOnlyList<Token> tokens)
    {
        var words = Word.Of(tokens);
        var units = new List<Unit> { Unit.Root };
        double[] all = new double[words.Length];
        foreach (var chunk in Chunk.Of(tokens))
        {
            var span = words.AsSpan(chunk.Start, chunk.Length);
            float[] probabilities = Probabilities(span);
            Array.Copy(probabilities, 0, all, chunk.Start, chunk.Length);
            units.Add(Unit.OfChunk(span, chunk.Likeliest(all, []) - chunk.Start));
        }

        return ([.. units], all);
    }

    private static ReadOnlySpan<uint> Features(ReadOnlySpan<Word> chunk, int i, Span<uint> buffer)
    {
        Word word = chunk[i],
            before = Word.At(chunk, i - 1),
            after = Word.At(chunk, i + 1),
            later = Word.At(chunk, i + 2);
        uint rolesBefore = 0,
            rolesAfter = 0;
        for (int k = 1; k <= 8; k++)
        {
            rolesBefore |= i - k >= 0 ? 1u << (int)chunk[i - k].Role : 0;
            rolesAfter |= i + k < chunk.Length ? 1u << (int)chunk[i + k].Role : 0;
        }

        var f = new FeatureList(buffer);
        f.Add(word.Coarse);
        f.Add(word.Fine);
        f.Add(word.Form, word.Coarse);
        f.Add(word.Fine, before.Fine);
        f.Add(word.Fine, after.Fine);
        f.Add(word.Coarse, before.Form);
        f.Add(word.Coarse, after.Form);
        f.Add(word.Form, before.Coarse);
        f.Add(word.Coarse, before.Coarse, after.Coarse);
        f.Add(word.Coarse, after.Coarse, later.Coarse);
        f.Add(word.Coarse, after.Form, later.Form);
        f.Add(word.Coarse, rolesBefore);
        f.Add(word.Coarse, rolesAfter);
        return f.Items;
    }

    private float[] Probabilities(ReadOnlySpan<Word> chunk)
    {
        float[] scores = new float[chunk.Length];
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int i = 0; i < chunk.Length; i++)
        {
            scores[i] = Weights.Score(Features(chunk, i, buffer));
        }

        Vectors.Softmax(scores);
        return scores;
    }
}
