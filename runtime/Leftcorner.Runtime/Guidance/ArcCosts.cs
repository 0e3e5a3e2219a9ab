using Leftcorner.Chart;
using Leftcorner.Results;
using Leftcorner.Tables;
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
    private readonly int[] starts, ends;
    private readonly double[] regrets;

    // For each word: its listed heads, likeliest first, and the words whose likeliest head it is, as a linked list.
    private readonly int[][] heads;
    private readonly int[] firstWanting, nextWanting;

    // Whether every reading of the input has the word as a leaf, so that it is sure to need an arc.
    private readonly bool[] isFirm;
    private readonly double weight;

    public ArcCosts(in Request request, Scanner scanner, double weight, in Budget budget)
    {
        var lattice = scanner.Lattice;
        scanner.FindWords();
        var words = OnePath(lattice);
        (Count, this.weight) = (words.Count, weight);
        budget.Check((long)Count * Count / 6);
        starts = [0, .. words.Select(word => word.From)];
        ends = [0, .. words.Select(word => word.To)];
        wordEndingAt = new int[lattice.Length + 1];
        for (int position = 1, word = 1; position <= lattice.Length; position++)
        {
            word += word < Count && position > ends[word] ? 1 : 0;
            wordEndingAt[position] = word;
        }

        isFirm = Firm(lattice);
        var table = new ArcTable(Count);
        request.Options.Guide!.Suggest([.. words.Select(word => word.Note?.Token ?? new(lattice.TextOf(word)))], table);
        regrets = new double[(Count + 1) * (Count + 1)];
        heads = new int[Count + 1][];
        (firstWanting, nextWanting) = (new int[Count + 1], new int[Count + 1]);
        bool rootListed = Enumerable.Range(1, Count).Any(word => table.HeadsOf(word).Count == 0 || table.HeadsOf(word).Any(arc => arc.Head == 0));
        for (int word = 1; word <= Count; word++)
        {
            var listed = table.HeadsOf(word);
            Read(word, listed.Count == 0 || (word == Count && !rootListed) ? [(0, 1), .. listed] : listed);
        }
    }

    public int Count { get; }

    public double BaseCost { get; private set; }

    /// <summary>The word in which a leaf that ends at this position ends.</summary>
    public int WordEndingAt(int position) => wordEndingAt[position];

    public int EndOf(int word) => ends[word];

    public double this[int dependent, int head] => regrets[(dependent * (Count + 1)) + head];

    double IAttachments.Regret(int dependentEnd, int headEnd) => this[wordEndingAt[dependentEnd], wordEndingAt[headEnd]];

    /// <summary>Finds the next likeliest head for a word, from a rank on, among the words that end after a position. Gives 0 if none is left.</summary>
    public int NextHead(int word, int position, ref int rank)
    {
        int[] listed = heads[word];

        // Where the grammar cuts a word in two, its first part depends on the rest for nothing.
        if (rank == 0 && ends[word] > position)
        {
            return word;
        }

        for (rank = Math.Max(rank, 1); rank <= listed.Length + Count; rank++)
        {
            int head = rank <= listed.Length ? listed[rank - 1] : rank - listed.Length;
            if (ends[head] > position && head != word && (rank <= listed.Length || Array.IndexOf(listed, head) < 0))
            {
                return head;
            }
        }

        return 0;
    }

    /// <summary>
    /// The least regret still to come once a span is closed around a head: no word outside can reach the others inside, and the head
    /// must look outside. A regret of 0 is the paper's condition D. Gives the sum, or the greatest single regret.
    /// </summary>
    public double Estimate(int start, int end, int head, bool sum)
    {
        int first = start == end ? 1 : wordEndingAt[start + 1], last = start == end ? 0 : wordEndingAt[end];
        first += first <= last && starts[first] < start ? 1 : 0;
        last -= first <= last && ends[last] > end ? 1 : 0;
        double total = head >= first && head <= last ? Outside(head, first, last, 0) : 0;
        for (int closed = first; closed <= last; closed++)
        {
            for (int word = closed == head ? 0 : firstWanting[closed]; word != 0; word = nextWanting[word])
            {
                if (word < first || word > last)
                {
                    double regret = Outside(word, first, last, head);
                    total = sum ? total + regret : Math.Max(total, regret);
                }
            }
        }

        return total;
    }

    /// <summary>A guide needs one row of words. In a lattice of the caller's, that is the cheapest path.</summary>
    private static List<Arc> OnePath(Lattice lattice)
    {
        var best = new (double Cost, int Word)?[lattice.Length + 1];
        for (int i = lattice.Words.Count - 1; i >= 0; i--)
        {
            var word = lattice.Words[i];
            if ((word.To == lattice.Length ? 0 : best[word.To]?.Cost) + word.Cost is { } cost && !(best[word.From]?.Cost < cost))
            {
                best[word.From] = (cost, i);
            }
        }

        List<Arc> path = [];
        for (int position = 0; best[position] is { } next; position = path[^1].To)
        {
            path.Add(lattice.Words[next.Word]);
        }

        return path;
    }

    private bool[] Firm(Lattice lattice)
    {
        bool[] firm = [.. ends.Select(end => end <= lattice.Ends[lattice.Ends.Count - 1])];
        foreach (ref var arc in Count == 0 ? default : lattice.Arcs.Span)
        {
            for (int word = wordEndingAt[arc.From + 1]; word <= wordEndingAt[arc.To]; word++)
            {
                firm[word] &= arc.From == starts[word] && arc.To == ends[word];
            }
        }

        return firm;
    }

    private void Read(int word, IReadOnlyList<(int Head, double Probability)> listed)
    {
        var row = regrets.AsSpan(word * (Count + 1), Count + 1);
        row.Fill(UnlistedCost);
        int[] order = new int[listed.Count];
        int count = 0;
        double least = UnlistedCost;
        foreach (var (head, probability) in listed)
        {
            if (-Math.Log(probability) is var cost && cost < row[head])
            {
                order[count] = head;
                count += row[head] == UnlistedCost ? 1 : 0;
                (row[head], least) = (cost, Math.Min(least, cost));
            }
        }

        foreach (ref double cost in row)
        {
            cost = (cost - least) * weight;
        }

        row[word] = 0;
        BaseCost += least * weight;
        for (int i = 1; i < count; i++)
        {
            for (int j = i; j > 0 && row[order[j]] < row[order[j - 1]]; j--)
            {
                (order[j], order[j - 1]) = (order[j - 1], order[j]);
            }
        }

        Array.Resize(ref order, count);
        heads[word] = order;
        if (count > 0)
        {
            (nextWanting[word], firstWanting[order[0]]) = (firstWanting[order[0]], word);
        }
    }

    /// <summary>The least regret of a word whose head is outside a range of words, or is the one open word inside it.</summary>
    private double Outside(int word, int first, int last, int open)
    {
        if (!isFirm[word])
        {
            return 0;
        }

        foreach (int head in heads[word])
        {
            if (head < first || head > last || (head == open && open != 0))
            {
                return this[word, head];
            }
        }

        // All its listed heads are closed, and so the root is not among them.
        return this[word, 0];
    }
}
