using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Expands arcs between chunks, such as bunsetsu, to arcs between words.</summary>
public static class ChunkArcs
{
    // The weights of arcs inside a chunk, which reach only so many words.
    private const double ToHeadWord = 1;
    private const double ToEarlierWord = 0.95;
    private const double ToLaterWord = 0.3;
    private const int Reach = 32;

    // A runner-up's factor is its odds against the likeliest head word, kept within these bounds.
    private const double LeastFactor = 0.01;
    private const double GreatestFactor = 0.5;

    // The second likeliest word is always a runner-up. Later ones need these odds.
    private const double LeastOdds = 1e-3;
    private const int MostCandidates = 4;

    /// <summary>
    /// Gives each chunk's head word the chunk's arcs, to the other chunks' head words. Runner-up head words get them
    /// too, at a small factor. The other words may depend on any word of their own chunk at a small cost, which leaves
    /// it to the grammar.
    /// </summary>
    /// <param name="words">
    /// The sentence. A chunk starts at the first word and at each that has <see cref="Token.StartsChunk"/>.
    /// </param>
    /// <param name="chunkArcs">A table whose "words" are the chunks.</param>
    /// <param name="headProbabilities">For each word, the probability that it is its chunk's head word.</param>
    /// <param name="arcs">The table for the words, to which the arcs are added.</param>
    /// <exception cref="ArgumentException">
    /// A table or list does not fit the sentence, or a probability is none.
    /// </exception>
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
        CheckArguments(words.Count, chunks.Length, chunkArcs, headProbabilities, arcs);

        ListedArc[] listed =
        [
            .. Enumerable
                .Range(1, chunks.Length)
                .SelectMany(
                    chunk => chunkArcs.HeadsOf(chunk),
                    (chunk, arc) => new ListedArc(chunk, arc.Head, arc.Probability)
                ),
        ];
        Expand(chunks, listed, [.. headProbabilities], arcs);
    }

    /// <summary>The same for arguments that fit, with the chunks' arcs in the order of their dependents.</summary>
    internal static void Expand(
        Chunk[] chunks,
        ReadOnlySpan<ListedArc> chunkArcs,
        ReadOnlySpan<double> headProbabilities,
        ArcTable arcs
    )
    {
        // By the number of the chunk, with the root as the only candidate of chunk 0.
        var candidates = new HeadCandidates[chunks.Length + 1];
        candidates[0].Add(new HeadCandidate(ArcMatrix.Root, Factor: 1));
        for (int i = 0; i < chunks.Length; i++)
        {
            FindCandidates(chunks[i], headProbabilities, ref candidates[i + 1]);
        }

        int next = 0;
        for (int dependent = 1; dependent <= chunks.Length; dependent++)
        {
            double highest = 0;
            for (; next < chunkArcs.Length && chunkArcs[next].Dependent == dependent; next++)
            {
                var (_, head, probability) = chunkArcs[next];
                AddArcsBetween(candidates[dependent].Items, candidates[head].Items, probability, arcs);
                highest = Math.Max(highest, probability);
            }

            // The head word depends on a word of its own chunk only when a runner-up has taken its place, so that is
            // never its likeliest arc.
            double fromHeadWord = Math.Max(ArcModel.LeastListed, GreatestFactor * highest);
            AddArcsInside(chunks[dependent - 1], candidates[dependent].Items[0].Word, fromHeadWord, arcs);
        }
    }

    private static void CheckArguments(
        int wordCount,
        int chunkCount,
        ArcTable chunkArcs,
        IReadOnlyList<double> headProbabilities,
        ArcTable arcs
    )
    {
        if (chunkArcs.WordCount != chunkCount || arcs.WordCount != wordCount || headProbabilities.Count != wordCount)
        {
            throw new ArgumentException(
                $"The sentence has {wordCount} words in {chunkCount} chunks, "
                    + $"but there are head probabilities for {headProbabilities.Count} words, "
                    + $"and tables for {arcs.WordCount} words and {chunkArcs.WordCount} chunks."
            );
        }

        if (headProbabilities.Any(probability => probability is not (>= 0 and <= 1)))
        {
            throw new ArgumentException("A head probability is not between 0 and 1.", nameof(headProbabilities));
        }
    }

    /// <summary>The chunk's likeliest head word, and then the runners-up.</summary>
    private static void FindCandidates(Chunk chunk, ReadOnlySpan<double> probabilities, ref HeadCandidates candidates)
    {
        int best = chunk.LikeliestHeadWord(probabilities);
        candidates.Add(new HeadCandidate(best + 1, Factor: 1));
        Span<int> taken = stackalloc int[MostCandidates];
        taken[0] = best;
        for (int rank = 1; rank < Math.Min(chunk.Length, MostCandidates); rank++)
        {
            int next = chunk.LikeliestHeadWord(probabilities, taken[..rank]);
            double odds = probabilities[next] / Math.Max(probabilities[best], double.Epsilon);
            if (rank > 1 && odds < LeastOdds)
            {
                break;
            }

            taken[rank] = next;
            candidates.Add(new HeadCandidate(next + 1, Math.Clamp(odds, LeastFactor, GreatestFactor)));
        }
    }

    private static void AddArcsBetween(
        ReadOnlySpan<HeadCandidate> dependents,
        ReadOnlySpan<HeadCandidate> heads,
        double probability,
        ArcTable arcs
    )
    {
        foreach (var dependent in dependents)
        {
            foreach (var head in heads)
            {
                double factor = dependent.Factor * head.Factor;
                bool joinsLikeliestWords = factor == 1;
                if (joinsLikeliestWords || probability * factor >= ArcModel.LeastListed)
                {
                    arcs.Add(dependent.Word, head.Word, probability * factor);
                }
            }
        }
    }

    private static void AddArcsInside(Chunk chunk, int headWord, double fromHeadWord, ArcTable arcs)
    {
        for (int word = chunk.FirstNumber; word <= chunk.LastNumber; word++)
        {
            if (word != headWord)
            {
                arcs.Add(word, headWord, ToHeadWord);
            }

            int first = Math.Max(chunk.FirstNumber, word - Reach);
            int last = Math.Min(chunk.LastNumber, word + Reach);
            for (int other = first; other <= last; other++)
            {
                if (other != word && other != headWord)
                {
                    double byDirection = other < word ? ToEarlierWord : ToLaterWord;
                    arcs.Add(word, other, word == headWord ? fromHeadWord : byDirection);
                }
            }
        }
    }

    /// <summary>The number of a word that may head its chunk, and what multiplies the arcs from and to it.</summary>
    private readonly record struct HeadCandidate(int Word, double Factor);

    private struct HeadCandidates
    {
        private Room room;
        private int count;

        [UnscopedRef]
        public readonly ReadOnlySpan<HeadCandidate> Items => room[..count];

        public void Add(HeadCandidate candidate) => room[count++] = candidate;

        [InlineArray(MostCandidates)]
        private struct Room
        {
            private HeadCandidate first;
        }
    }
}
