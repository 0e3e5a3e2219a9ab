using Leftcorner.Shared;

namespace Leftcorner;

/// <summary>
/// The probabilities of a sentence's dependency arcs. Words are numbered from 1, and head 0 is the root.
/// </summary>
public sealed class ArcTable
{
    /// <summary>The probability of an arc that is not listed: it is dear, not forbidden.</summary>
    public const double Unlisted = 1e-9;

    private const int UsualArcsOfWord = 6;
    private const int MostArcsAtFirst = 1024;

    // Each word's arcs are linked in a ring. This has the index of its last arc plus one, or 0 if it has none.
    private readonly int[] lastArcs;
    private Pool<Link> links;

    /// <summary>Makes an empty table.</summary>
    /// <param name="wordCount">The length of the sentence.</param>
    public ArcTable(int wordCount)
    {
        if (wordCount < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(wordCount));
        }

        lastArcs = new int[wordCount];
        links = new((int)Math.Min((long)wordCount * UsualArcsOfWord, MostArcsAtFirst));
    }

    /// <summary>The length of the sentence.</summary>
    public int WordCount => lastArcs.Length;

    internal int ArcCount => links.Count;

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
            throw NoSuchArc(dependent, head);
        }

        if (probability is not (>= 0 and <= 1))
        {
            throw NoProbability(dependent, head);
        }

        int added = links.Extend(1);
        ref var link = ref links[added];
        link.Head = head;
        link.Probability = probability;
        link.Next = added;
        if (HasArcs(dependent))
        {
            ref var last = ref links[lastArcs[dependent - 1] - 1];
            link.Next = last.Next;
            last.Next = added;
        }

        lastArcs[dependent - 1] = added + 1;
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

        Pool<(int, double)> row = new(UsualArcsOfWord);
        AddRowTo(ref row, dependent);
        return row.ToArray();
    }

    internal bool HasArcs(int dependent) => lastArcs[dependent - 1] > 0;

    internal void AddRowTo(ref Pool<(int Head, double Probability)> row, int dependent)
    {
        if (!HasArcs(dependent))
        {
            return;
        }

        int last = lastArcs[dependent - 1] - 1;
        int arc = last;
        do
        {
            arc = links[arc].Next;
            row.Add((links[arc].Head, links[arc].Probability));
        } while (arc != last);
    }

    private static ArgumentOutOfRangeException NoProbability(int dependent, int head) =>
        new(null, $"The probability of the arc from word {dependent} to word {head} is not between 0 and 1.");

    private ArgumentOutOfRangeException NoSuchArc(int dependent, int head) =>
        new(null, $"A sentence of {WordCount} words has no arc from word {dependent} to word {head}.");

    private bool IsWord(int number) => number >= 1 && number <= WordCount;

    private struct Link
    {
        public double Probability;
        public int Head;
        public int Next;
    }
}
