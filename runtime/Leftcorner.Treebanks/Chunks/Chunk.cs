namespace Leftcorner.Treebanks;

/// <summary>
/// The words from index <paramref name="Start"/> up to <paramref name="End"/>. Indexes count from 0 and word numbers
/// from 1, so its words have the numbers Start + 1 to End.
/// </summary>
internal readonly record struct Chunk(int Start, int End)
{
    public int Length => End - Start;

    public int FirstNumber => Start + 1;

    public int LastNumber => End;

    /// <summary>A sentence's chunks. One starts at the first word, whether that says so or not.</summary>
    public static Chunk[] Of(IReadOnlyList<Token> words)
    {
        int wordCount = words.Count;
        var chunks = new List<Chunk>(wordCount);
        int start = 0;
        for (int end = 1; end <= wordCount; end++)
        {
            if (end == wordCount || words[end].StartsChunk)
            {
                chunks.Add(new Chunk(start, end));
                start = end;
            }
        }

        return [.. chunks];
    }

    /// <summary>For each word's number, the number of its chunk, from 1. The root, 0, is its own chunk.</summary>
    public static int[] NumbersByWord(Chunk[] chunks) =>
        [0, .. chunks.SelectMany((chunk, i) => Enumerable.Repeat(i + 1, chunk.Length))];

    /// <summary>The index of the chunk's likeliest head word, those already taken aside; of equals, the last.</summary>
    public int LikeliestHeadWord(ReadOnlySpan<double> probabilities, ReadOnlySpan<int> taken = default)
    {
        int best = -1;
        for (int i = Start; i < End; i++)
        {
            bool isBestSoFar = best < 0 || probabilities[i] >= probabilities[best];
            if (isBestSoFar && !taken.Contains(i))
            {
                best = i;
            }
        }

        return best;
    }

    /// <summary>
    /// The index of the word by which the chunk attaches in a tree: the last whose head is outside, and punctuation
    /// only if there is no other.
    /// </summary>
    public int HeadWordIn(IReadOnlyList<Token> words, int[] heads)
    {
        var chunk = this;
        bool LeavesChunk(int i) => heads[i] < chunk.FirstNumber || heads[i] > chunk.LastNumber;
        bool IsWord(int i) => words[i].Upos() != TokenTags.Punctuation;

        // Tuples compare part by part, and true is greater than false.
        return Enumerable.Range(Start, Length).MaxBy(i => (LeavesChunk(i), IsWord(i), i));
    }
}
