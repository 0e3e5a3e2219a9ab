using Leftcorner.Shared;

namespace Leftcorner;

/// <summary>
/// The probabilities of a sentence's dependency arcs. Words are numbered from 1, and head 0 is the root.
/// </summary>
public sealed class ArcTable
{
    /// <summary>The probability of an arc that is not listed: it is dear, not forbidden.</summary>
    public const double Unlisted = 1e-9;

    private readonly Pool<(int Head, double Probability)>[] rows;

    /// <summary>Makes an empty table.</summary>
    /// <param name="wordCount">The length of the sentence.</param>
    public ArcTable(int wordCount)
    {
        if (wordCount < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(wordCount));
        }

        rows = new Pool<(int, double)>[wordCount];
    }

    /// <summary>The length of the sentence.</summary>
    public int WordCount => rows.Length;

    internal int ArcCount { get; private set; }

    internal bool ListsRoot { get; private set; }

    /// <summary>Lists an arc. Of two probabilities for one arc, the higher holds.</summary>
    /// <param name="dependent">A word's number.</param>
    /// <param name="head">Another word's number, or 0 for the root.</param>
    /// <param name="probability">From 0 to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The sentence has no such arc, or the probability is none.
    /// </exception>
    public void Add(int dependent, int head, double probability)
    {
        bool isHead = head == 0 || IsWord(head);
        if (!IsWord(dependent) || !isHead || head == dependent)
        {
            throw new ArgumentOutOfRangeException(
                null,
                $"A sentence of {WordCount} words has no arc from word {dependent} to word {head}."
            );
        }

        if (probability is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                null,
                $"The probability of the arc from word {dependent} to word {head} is not between 0 and 1."
            );
        }

        ref var row = ref rows[dependent - 1];
        row.Items ??= new (int, double)[4];
        row.Add((head, probability));
        ArcCount++;
        ListsRoot |= head == 0;
    }

    /// <summary>The arcs listed for a word, in the order in which they were added.</summary>
    /// <param name="dependent">A word's number.</param>
    public IReadOnlyList<(int Head, double Probability)> HeadsOf(int dependent)
    {
        if (!IsWord(dependent))
        {
            string message = $"A sentence of {WordCount} words has no word {dependent}.";
            throw new ArgumentOutOfRangeException(nameof(dependent), message);
        }

        return Row(dependent).ToArray();
    }

    internal ReadOnlySpan<(int Head, double Probability)> Row(int dependent) => rows[dependent - 1].Span;

    private bool IsWord(int number) => number >= 1 && number <= WordCount;
}
