namespace Leftcorner.Treebanks;

/// <summary>Expands arcs between chunks, such as bunsetsu, to arcs between words.</summary>
public static class ChunkArcs
{
    private const double ToHeadWord = 1,
        ToEarlierWord = 0.95,
        ToLaterWord = 0.3,
        LeastFactor = 0.01,
        GreatestFactor = 0.5,
        RunnerUp = 1e-3;
    private const int Reach = 32,
        MaxHeadWords = 4;

    /// <summary>
    /// Gives each chunk's head word the chunk's arcs, to the other chunks' head words. Runner-up head words get them too, at a
    /// small factor. The other words may depend on any word of their own chunk at a small cost, which leaves it to the grammar.
    /// </summary>
    /// <param name="words">The sentence. A chunk starts at the first word and at each that has <see cref="Token.StartsChunk"/>.</param>
    /// <param name="chunkArcs">A table whose "words" are the chunks.</param>
    /// <param name="headProbabilities">For each word, the probability that it is its chunk's head word.</param>
    /// <param name="arcs">The table for the words, to which the arcs are added.</param>
    /// <exception cref="ArgumentException">A table or list does not fit the sentence, or a probability is none.</exception>
    public static void Expand(
        IReadOnlyList<Token> words,
        ArcTable chunkArcs,
        IReadOnlyList<double> headProbabilities,
        ArcTable arcs
    )
    {
        ArgumentNullException.ThrowIfNull(words);
        ArgumentNullException.ThrowIfNull(chunkArcs);
        ArgumentNullException.ThrowIfNull(headProbabilities);
        ArgumentNullException.ThrowIfNull(arcs);
        var chunks = Chunk.Of(words);
        if (
            chunkArcs.WordCount != chunks.Length
            || arcs.WordCount != words.Count
            || headProbabilities.Count != words.Count
        )
        {
            throw new ArgumentException(
                $"The sentence has {words.Count} words in {chunks.Length} chunks, but there are head probabilities for {headProbabilities.Count} words, and tables for {arcs.WordCount} words and {chunkArcs.WordCount} chunks."
            );
        }

        if (headProbabilities.Any(probability => probability is not (>= 0 and <= 1)))
        {
            throw new ArgumentException("A head probability is not between 0 and 1.", nameof(headProbabilities));
        }

        List<(int Word, double Factor)>[] heads =
        [
            [(0, 1)],
            .. chunks.Select(chunk => HeadWords(chunk, headProbabilities)),
        ];
        for (int c = 1; c <= chunks.Length; c++)
        {
            double likeliest = 0;
            foreach (var (target, probability) in chunkArcs.HeadsOf(c))
            {
                likeliest = Math.Max(likeliest, probability);
                foreach (var from in heads[c])
                {
                    foreach (var to in heads[target])
                    {
                        double factor = from.Factor * to.Factor;
                        if (factor == 1 || probability * factor >= ArcModel.Plausible)
                        {
                            arcs.Add(from.Word, to.Word, probability * factor);
                        }
                    }
                }
            }

            AddInnerArcs(
                chunks[c - 1],
                heads[c][0].Word,
                Math.Max(ArcModel.Plausible, GreatestFactor * likeliest),
                arcs
            );
        }
    }

    // The head word depends on a word of its own chunk only when a runner-up has taken its place, so that is never its likeliest arc.
    private static void AddInnerArcs(Chunk chunk, int head, double demoted, ArcTable arcs)
    {
        for (int word = chunk.Start + 1; word <= chunk.End; word++)
        {
            if (word != head)
            {
                arcs.Add(word, head, ToHeadWord);
            }

            for (
                int other = Math.Max(chunk.Start + 1, word - Reach);
                other <= Math.Min(chunk.End, word + Reach);
                other++
            )
            {
                if (other != word && other != head)
                {
                    arcs.Add(
                        word,
                        other,
                        word == head ? demoted
                            : other < word ? ToEarlierWord
                            : ToLaterWord
                    );
                }
            }
        }
    }

    private static List<(int Word, double Factor)> HeadWords(Chunk chunk, IReadOnlyList<double> probabilities)
    {
        int best = chunk.Likeliest(probabilities, []);
        List<(int Word, double Factor)> heads = [(best + 1, 1)];
        List<int> taken = [best];
        while (taken.Count < Math.Min(chunk.Length, MaxHeadWords))
        {
            int next = chunk.Likeliest(probabilities, taken);
            double odds = probabilities[next] / Math.Max(probabilities[best], double.Epsilon);
            if (odds < RunnerUp && taken.Count > 1)
            {
                break;
            }

            taken.Add(next);
            heads.Add((next + 1, Math.Clamp(odds, LeastFactor, GreatestFactor)));
        }

        return heads;
    }
}
