using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

/// <summary>
/// A guide's arcs as regrets: what an arc costs, in −log p, beyond the cheapest of its dependent. Words are numbered from 1, and 0
/// is the root. The arcs of the likeliest analysis then cost nothing, so a search by cost builds only what they call for.
/// </summary>
internal sealed class ArcCosts : IAttachments
{
    private static readonly double UnlistedCost = -Math.Log(ArcTable.Unlisted);

    private readonly int[] wordEndingAt;
    private readonly int[] starts,
        ends;
    private readonly double[] regrets,
        unlisted;

    // Each word's listed heads, likeliest first, lie from its place in firstHead to the next word's.
    private readonly int[] heads,
        firstHead,
        likeliest;

    // For each word, the words whose likeliest head it is: as a linked list from the last back, and the first of them.
    private readonly int[] lastWanting,
        nextWanting,
        firstWanting;

    // Whether every reading of the input has the word as a leaf, so that it is sure to need an arc.
    private readonly bool[] isFirm;
    private double baseCost,
        weight = 1,
        passingOver = double.PositiveInfinity;

    public ArcCosts(in Request request, Scanner scanner, Budget budget)
    {
        var lattice = scanner.Lattice;
        scanner.FindWords();
        var words = OnePath(lattice);
        Count = words.Count;
        budget.Check((long)Count * Count / 6);
        (starts, ends) = (new int[Count + 1], new int[Count + 1]);
        var tokens = new Token[Count];
        for (int i = 0; i < Count; i++)
        {
            var word = lattice.Words[words[i]];
            (starts[i + 1], ends[i + 1], tokens[i]) = (
                word.From,
                word.To,
                word.Note?.Token ?? new(lattice.TextOf(word))
            );
        }

        wordEndingAt = new int[lattice.Length + 1];
        for (int position = 1, word = 1; position <= lattice.Length && Count > 0; position++)
        {
            word += word < Count && position > ends[word] ? 1 : 0;
            wordEndingAt[position] = word;
        }

        isFirm = Firm(lattice);
        var table = new ArcTable(Count);
        request.Options.Guide!.Suggest(tokens, table);
        (regrets, unlisted) = (new double[(Count + 1) * (Count + 1)], new double[Count + 1]);
        (heads, firstHead, likeliest) = (new int[table.ArcCount + Count], new int[Count + 2], new int[Count + 1]);
        (lastWanting, nextWanting, firstWanting) = (new int[Count + 1], new int[Count + 1], new int[Count + 1]);
        firstWanting.AsSpan().Fill(int.MaxValue);
        bool rootListed = table.ListsRoot;
        for (int word = 1; word <= Count; word++)
        {
            var listed = table.Row(word);
            rootListed |= listed.IsEmpty;
            Read(
                word,
                listed.IsEmpty || (word == Count && !rootListed)
                    ? (ReadOnlySpan<(int, double)>)[(0, 1), .. listed]
                    : listed
            );
        }
    }

    public int Count { get; }

    public double BaseCost => baseCost * weight;

    /// <summary>The regret of an unlisted arc, for a word that is sure of another.</summary>
    public double Dearest => UnlistedCost * weight;

    /// <summary>The word in which a leaf that ends at this position ends.</summary>
    public int WordEndingAt(int position) => wordEndingAt[position];

    public int EndOf(int word) => ends[word];

    public double this[int dependent, int head]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => regrets[(dependent * (Count + 1)) + head] * weight;
    }

    /// <summary>The same arcs for robust parsing, in which they weigh less, and a word can be passed over at a cost instead of having one.</summary>
    public ArcCosts Weighted(double share, double costOfPassingOver)
    {
        var copy = (ArcCosts)MemberwiseClone();
        (copy.weight, copy.passingOver) = (share, costOfPassingOver);
        return copy;
    }

    double IAttachments.Regret(int dependentEnd, int headEnd) =>
        this[wordEndingAt[dependentEnd], wordEndingAt[headEnd]];

    /// <summary>Finds the next likeliest head for a word, from a rank on, among the words that end after a position. Gives 0 if none is left.</summary>
    public int NextHead(int word, int position, ref int rank)
    {
        var listed = Listed(word);

        // Where the grammar cuts a word in two, its first part depends on the rest for nothing.
        if (rank == 0 && ends[word] > position)
        {
            return word;
        }

        for (rank = Math.Max(rank, 1); rank <= listed.Length; rank++)
        {
            if (ends[listed[rank - 1]] > position)
            {
                return listed[rank - 1];
            }
        }

        for (
            rank = Math.Max(rank, listed.Length + Math.Max(1, wordEndingAt[position]));
            rank <= listed.Length + Count;
            rank++
        )
        {
            if (
                rank - listed.Length is var head
                && ends[head] > position
                && head != word
                && regrets[(word * (Count + 1)) + head] == unlisted[word]
            )
            {
                return head;
            }
        }

        return 0;
    }

    /// <summary>
    /// The least regret still to come once a span is closed around a head: no word outside can reach the others inside, and the head
    /// must look outside. A head that lies ahead closes in the words before it too. A regret of 0 is the paper's condition D. Gives
    /// the sum, or the greatest single regret.
    /// </summary>
    public double Estimate(int start, int end, int head, Prospects prospects, bool sum)
    {
        if (start == end || Count == 0)
        {
            return 0;
        }

        int first = wordEndingAt[start + 1],
            last = wordEndingAt[end];
        first += starts[first] < start ? 1 : 0;
        last -= ends[last] > end ? 1 : 0;
        prospects = isFirm[head] ? prospects : Prospects.All;
        double total = 0;
        if (head > last && starts[head] >= end)
        {
            for (int word = last + 1; word < head; word++)
            {
                if (likeliest[word] <= last || likeliest[word] > head)
                {
                    Add(word, Within(word, last + 1, head));
                }
            }

            last = head;
        }

        if (head >= first && head <= last)
        {
            Add(
                head,
                Outside(
                    head,
                    (prospects & Prospects.DependsLeft) != 0 ? first : 1,
                    (prospects & Prospects.DependsRight) != 0 ? last : Count,
                    0
                )
            );
        }

        var (firsts, lasts) = (firstWanting, lastWanting);
        for (int closed = first; closed <= last; closed++)
        {
            if (firsts[closed] >= first & lasts[closed] <= last)
            {
                continue;
            }

            for (int word = lasts[closed]; word != 0; word = nextWanting[word])
            {
                if (
                    (word < first || word > last)
                    && ((prospects & (word < first ? Prospects.TakesLeft : Prospects.TakesRight)) != 0 ? head : 0)
                        is var open
                    && closed != open
                )
                {
                    Add(word, Outside(word, first, last, open));
                }
            }
        }

        return total;

        // Only an exact search allows for passing over any word. The others allow for the next one, which no arc may have reached yet.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Add(int word, double regret)
        {
            regret =
                !isFirm[word] ? 0
                : word != head && (sum || starts[word] == end) ? Math.Min(regret, passingOver)
                : regret;
            total =
                sum ? total + regret
                : regret > total ? regret
                : total;
        }
    }

    /// <summary>A guide needs one row of words. In a lattice of the caller's, that is the cheapest path.</summary>
    private static List<int> OnePath(Lattice lattice)
    {
        var best = new (double Cost, int Word)?[lattice.Length + 1];
        for (int i = lattice.Words.Count - 1; i >= 0; i--)
        {
            ref var word = ref lattice.Words[i];
            if (
                (word.To == lattice.Length ? 0 : best[word.To]?.Cost) + word.Cost is { } cost
                && !(best[word.From]?.Cost < cost)
            )
            {
                best[word.From] = (cost, i);
            }
        }

        List<int> path = new(lattice.Length);
        for (int position = 0; best[position] is { } next; position = lattice.Words[next.Word].To)
        {
            path.Add(next.Word);
        }

        return path;
    }

    private ReadOnlySpan<int> Listed(int word) => heads.AsSpan(firstHead[word], firstHead[word + 1] - firstHead[word]);

    private bool[] Firm(Lattice lattice)
    {
        bool[] firm = Array.ConvertAll(ends, end => end <= lattice.Ends[lattice.Ends.Count - 1]);
        foreach (ref var arc in Count == 0 ? default : lattice.Arcs.Span)
        {
            for (int word = wordEndingAt[arc.From + 1]; word <= wordEndingAt[arc.To]; word++)
            {
                firm[word] &= arc.From == starts[word] && arc.To == ends[word];
            }
        }

        return firm;
    }

    private void Read(int word, ReadOnlySpan<(int Head, double Probability)> listed)
    {
        var row = regrets.AsSpan(word * (Count + 1), Count + 1);
        row.Fill(UnlistedCost);
        var order = heads.AsSpan(firstHead[word]);
        int count = 0;
        double least = UnlistedCost;
        foreach (var (head, probability) in listed)
        {
            if ((probability == 1 ? 0 : -Math.Log(probability)) is var cost && cost < row[head])
            {
                order[count] = head;
                count += row[head] == UnlistedCost ? 1 : 0;
                (row[head], least) = (cost, Math.Min(least, cost));
            }
        }

        foreach (ref double cost in row)
        {
            cost -= least;
        }

        (row[word], unlisted[word], firstHead[word + 1]) = (0, UnlistedCost - least, firstHead[word] + count);
        baseCost += least;
        for (int i = 1; i < count; i++)
        {
            for (int j = i; j > 0 && row[order[j]] < row[order[j - 1]]; j--)
            {
                (order[j], order[j - 1]) = (order[j - 1], order[j]);
            }
        }

        if (count > 0)
        {
            likeliest[word] = order[0];
            (nextWanting[word], lastWanting[order[0]], firstWanting[order[0]]) = (
                lastWanting[order[0]],
                word,
                Math.Min(word, firstWanting[order[0]])
            );
        }
    }

    /// <summary>The least regret of a word whose head is outside a range of words, or is the one open word inside it.</summary>
    private double Outside(int word, int first, int last, int open)
    {
        foreach (int head in Listed(word))
        {
            if (head < first || head > last || head == open)
            {
                return this[word, head];
            }
        }

        return unlisted[word] * weight;
    }

    private double Within(int word, int first, int last)
    {
        foreach (int head in Listed(word))
        {
            if (head >= first && head <= last)
            {
                return this[word, head];
            }
        }

        return unlisted[word] * weight;
    }
}
