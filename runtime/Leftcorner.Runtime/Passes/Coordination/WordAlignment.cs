using Leftcorner.Collections;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>How alike two conjuncts are as wholes.</summary>
/// <param name="Similarity">
/// From 0 to below 1. It is more for a long parallel than for a short one, which is more easily chance.
/// </param>
/// <param name="Surplus">How many words' worth match beyond chance.</param>
internal readonly record struct Resemblance(double Similarity, double Surplus);

/// <summary>
/// Needleman-Wunsch alignment with free gaps, which is a weighted longest common subsequence: the best sum of
/// likenesses over words that are matched in order. The left conjunct gives the rows of the table and the right one its
/// columns, so one table serves every right conjunct that starts at a position: a longer one only adds columns.
/// </summary>
internal sealed class WordAlignment(SentenceWords words, Budget budget)
{
    /// <summary>Only so many words of a conjunct are matched, which keeps the work for a pair bounded.</summary>
    private const int MostWords = 64;

    // The likeness of two words.
    private const float SameWord = 1;
    private const float RelatedWord = 0.8f;
    private const float SameTags = 0.5f;
    private const float SameKind = 0.35f;
    private const float SameLook = 0.15f;

    /// <summary>About the likeness, for each word, of two unrelated phrases of one category.</summary>
    private const double Chance = 0.3;

    /// <summary>Counted as words that match nothing, so that a short parallel is worth less than a long one.</summary>
    private const int Smoothing = 2;

    // What the tables count for in the budget.
    private const int CellsInStep = 8;
    private const int ScoresInEntry = 12;
    private const int EntriesInTable = 4;

    private readonly Dictionary<TableKey, Table> tables = [];
    private long scoresHeld;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => ((long)tables.Count * EntriesInTable) + (scoresHeld / ScoresInEntry);

    public Resemblance Compare(in Outline leftConjunct, in Outline rightConjunct)
    {
        var left = FirstWordsOf(leftConjunct);
        var right = FirstWordsOf(rightConjunct);
        var table = TableFor(new(leftConjunct.Start, leftConjunct.End, rightConjunct.Start), left.Length);
        while (table.Columns < right.Length)
        {
            scoresHeld++;
            budget.Steps += 1 + (left.Length / CellsInStep);
            budget.Check(Size);
            table.AddColumn(left, right[table.Columns]);
        }

        // A match covers a word on each side.
        double matched = 2.0 * table.ScoreAfter(right.Length);
        int length = left.Length + right.Length;
        return new(matched / (length + Smoothing), Math.Max(0, matched - (Chance * length)));
    }

    private static float Likeness(Word one, Word other)
    {
        if (one.Lemma == other.Lemma)
        {
            return SameWord;
        }

        float ofKind = LikenessOfKind(one, other);
        if (one.IsPairedWith(other) || (ofKind > 0 && one.SharesClassWith(other)))
        {
            return RelatedWord;
        }

        bool lookAlike = one.Look == other.Look && one.Look != WordLook.Plain;
        return lookAlike ? ofKind + SameLook : ofKind;
    }

    /// <summary>By their tags if both have some, and otherwise by the categories that they can begin.</summary>
    private static float LikenessOfKind(Word one, Word other)
    {
        bool areTagged = one.AllTags != Word.Untagged && other.AllTags != Word.Untagged;
        bool agreeWholly = areTagged ? one.AllTags == other.AllTags : one.Categories == other.Categories;
        if (agreeWholly)
        {
            return SameTags;
        }

        bool agreeInPart = areTagged ? one.FirstTag == other.FirstTag : (one.Categories & other.Categories) != 0;
        return agreeInPart ? SameKind : 0;
    }

    private ReadOnlySpan<Word> FirstWordsOf(in Outline conjunct)
    {
        var all = words.Between(conjunct.Start, conjunct.End);
        return all.Slice(0, Math.Min(all.Length, MostWords));
    }

    private Table TableFor(TableKey key, int rows)
    {
        if (!tables.TryGetValue(key, out var table))
        {
            table = new(rows);
            tables[key] = table;
            scoresHeld += rows;
        }

        return table;
    }

    private readonly record struct TableKey(int LeftStart, int LeftEnd, int RightStart);

    /// <summary>All that is still needed of a table: its last column, and its last row.</summary>
    private sealed class Table(int rows)
    {
        private readonly float[] lastColumn = new float[rows + 1];
        private readonly List<float> lastRow = [0];

        public int Columns => lastRow.Count - 1;

        /// <summary>The best score of the whole left conjunct against so many words of the right one.</summary>
        public float ScoreAfter(int columns) => lastRow[columns];

        public void AddColumn(ReadOnlySpan<Word> left, Word word)
        {
            float[] column = lastColumn;
            float diagonal = 0;
            float best = 0;
            for (int i = 1; i <= left.Length; i++)
            {
                float ifMatched = diagonal + Likeness(left[i - 1], word);
                diagonal = column[i];
                best = Larger(best, Larger(diagonal, ifMatched));
                column[i] = best;
            }

            lastRow.Add(best);
        }

        /// <summary>Quicker than <see cref="Math.Max(float, float)"/>, which also looks for NaN.</summary>
        private static float Larger(float one, float other) => one > other ? one : other;
    }
}
