namespace Leftcorner.Passes.Conjuncts;

/// <summary>How alike two stretches of words are as wholes: the best sum of likenesses over words that are matched in order.</summary>
internal sealed class Alignment(SentenceWords words)
{
    /// <summary>Only so many words of a conjunct are matched, which keeps the work for a pair bounded.</summary>
    private const int MostWords = 64;

    private const float SameWord = 1,
        RelatedWord = 0.8f,
        SameTags = 0.5f,
        SameKind = 0.35f,
        SameLook = 0.15f;

    /// <summary>About the likeness, for each word, of two phrases of one category that have nothing to do with each other.</summary>
    private const double Chance = 0.3;

    // One table serves every right conjunct that starts at a position, since a longer one only adds columns.
    private readonly Dictionary<(int LeftStart, int LeftEnd, int RightStart), Table> tables = [];

    /// <summary>
    /// The similarity is from 0 to below 1, and more for a long parallel than for a short one, which is more easily chance.
    /// The surplus is how many words' worth match beyond chance.
    /// </summary>
    public (double Similarity, double Surplus) Compare(int leftStart, int leftEnd, int rightStart, int rightEnd)
    {
        var left = Clip(words.Between(leftStart, leftEnd));
        var right = Clip(words.Between(rightStart, rightEnd));
        if (!tables.TryGetValue((leftStart, leftEnd, rightStart), out var table))
        {
            tables[(leftStart, leftEnd, rightStart)] = table = new(new float[left.Length + 1], [0]);
        }

        for (float[] column = table.Column; table.Scores.Count <= right.Length; table.Scores.Add(column[left.Length]))
        {
            var word = right[table.Scores.Count - 1];
            float diagonal = 0;
            for (int i = 1; i <= left.Length; i++)
            {
                (diagonal, column[i]) = (
                    column[i],
                    Math.Max(Math.Max(column[i], column[i - 1]), diagonal + Likeness(left[i - 1], word))
                );
            }
        }

        double matched = 2.0 * table.Scores[right.Length];
        int length = left.Length + right.Length;
        return (matched / (length + 2), Math.Max(0, matched - (Chance * length)));
    }

    private static ReadOnlySpan<Word> Clip(ReadOnlySpan<Word> some) => some.Slice(0, Math.Min(some.Length, MostWords));

    private static float Likeness(Word one, Word other)
    {
        if (one.Lemma == other.Lemma)
        {
            return SameWord;
        }

        bool tagged = one.Tags.All != 0 && other.Tags.All != 0;
        float kind =
            tagged
                ? (
                    one.Tags.All == other.Tags.All ? SameTags
                    : one.Tags.First == other.Tags.First ? SameKind
                    : 0
                )
            : one.Categories == other.Categories ? SameTags
            : (one.Categories & other.Categories) != 0 ? SameKind
            : 0;
        return one.IsPairedWith(other) || (kind > 0 && one.SharesClassWith(other))
            ? RelatedWord
            : kind + (one.Look == other.Look && one.Look != 0 ? SameLook : 0);
    }

    /// <summary>The last column so far, and the score after each.</summary>
    private sealed record Table(float[] Column, List<float> Scores);
}
