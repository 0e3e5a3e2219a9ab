namespace Leftcorner.Treebanks;

/// <summary>The words from index <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Chunk(int Start, int End)
{
    public int Length => End - Start;

    public static Chunk[] Of(IReadOnlyList<Token> words)
    {
        var chunks = new List<Chunk>();
        for (int start = 0, end = 1; end <= words.Count; end++)
        {
            if (end == words.Count || words[end].StartsChunk)
            {
                chunks.Add(new(start, end));
                start = end;
            }
        }

        return [.. chunks];
    }

    /// <summary>The index of the chunk's likeliest head word, those already taken aside; of equals, the last.</summary>
    public int Likeliest(IReadOnlyList<double> probabilities, List<int> taken)
    {
        int best = -1;
        for (int i = Start; i < End; i++)
        {
            best = !taken.Contains(i) && (best < 0 || probabilities[i] >= probabilities[best]) ? i : best;
        }

        return best;
    }

    /// <summary>The index of the word by which the chunk attaches in a tree: the last whose head is outside, punctuation only if there is no other.</summary>
    public int HeadWord(IReadOnlyList<Token> words, int[] heads)
    {
        var (start, end) = this;
        return Enumerable
            .Range(Start, Length)
            .MaxBy(i => (heads[i] <= start || heads[i] > end, words[i].Upos() != "PUNCT", i));
    }

    /// <summary>For each word's number, and for 0, the number of its chunk.</summary>
    public static int[] Numbers(Chunk[] chunks) =>
        [0, .. chunks.SelectMany((chunk, c) => Enumerable.Repeat(c + 1, chunk.Length))];
}
