using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// A guide's arcs as reduced costs: what an arc costs, in −log p, beyond the cheapest arc of its dependent. The arcs of
/// the likeliest analysis then cost nothing, so a search by cost builds only what they call for. Words are numbered
/// from 1, and 0 is the root.
/// </summary>
internal sealed class ArcCosts : IAttachments
{
    /// <summary>So many reduced costs take the memory of one chart entry.</summary>
    private const int CostsPerEntry = 6;

    private const int UsualMostArcs = 16;

    private static readonly double UnlistedCost = -Math.Log(ArcTable.Unlisted);

    public readonly GuidedWords Words;

    // A square, with a row for each dependent.
    private readonly double[] reducedCosts;
    private readonly int rowLength;

    // For each word, the reduced cost of an arc that the guide did not list.
    private readonly double[] unlisted;

    // Each word's listed heads, likeliest first, run from its place in firstHead to that of the next word.
    private readonly int[] heads;
    private readonly int[] firstHead;

    private double baseCost;
    private double weight = 1;

    private ArcCosts(GuidedWords words, ArcTable table)
    {
        Words = words;
        rowLength = words.Count + 1;
        reducedCosts = new double[rowLength * rowLength];
        unlisted = new double[rowLength];
        heads = new int[table.ArcCount + words.Count];
        firstHead = new int[rowLength + 1];

        // A word with no arcs is taken for the root. If nothing is, the last word may be.
        bool hasRoot = table.ListsRoot;
        Pool<(int Head, double Probability)> listed = new(UsualMostArcs);
        for (int word = 1; word <= words.Count; word++)
        {
            listed.Count = 0;
            if (!table.HasArcs(word) || (word == words.Count && !hasRoot))
            {
                listed.Add((0, 1));
                hasRoot = true;
            }

            table.AddRowTo(ref listed, word);
            ReadRow(word, listed.Span);
        }
    }

    public double BaseCost => baseCost * weight;

    /// <summary>The reduced cost of an unlisted arc, for a word that is sure of another.</summary>
    public double Dearest => UnlistedCost * weight;

    /// <summary>What it costs to pass over a word, instead of giving it an arc.</summary>
    public double CostOfPassingOver { get; private set; } = double.PositiveInfinity;

    public long Bytes => ((long)reducedCosts.Length * sizeof(double)) + ((long)heads.Length * sizeof(int));

    public double this[int dependent, int head]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => reducedCosts[(dependent * rowLength) + head] * weight;
    }

    /// <summary>Shows a guide the words that a scanner has just read.</summary>
    public static ArcCosts Ask(IDependencyGuide guide, Scanner scanner, Budget budget)
    {
        scanner.FindWords();
        var words = new GuidedWords(scanner.Lattice);
        budget.Check((long)words.Count * words.Count / CostsPerEntry);
        var table = new ArcTable(words.Count);
        guide.Suggest(words.Tokens(scanner.Lattice), table);
        return new(words, table);
    }

    /// <summary>The same arcs for robust parsing, in which they weigh less, and a word may be passed over.</summary>
    public ArcCosts Weighted(double share, double costOfPassingOver)
    {
        var copy = (ArcCosts)MemberwiseClone();
        copy.weight = share;
        copy.CostOfPassingOver = costOfPassingOver;
        return copy;
    }

    public double ReducedCost(int dependentEnd, int headEnd) =>
        this[Words.EndingAt[dependentEnd], Words.EndingAt[headEnd]];

    /// <summary>The heads that the guide lists for a word, likeliest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ListedHeads(int word) =>
        new(heads, firstHead[word], firstHead[word + 1] - firstHead[word]);

    public double CostOfUnlisted(int word) => unlisted[word] * weight;

    /// <summary>
    /// Finds the next likeliest head for a word, from a rank on, among the words that end after a position. Gives 0 if
    /// none is left. Rank 0 is the word itself, then come its listed heads, and then all words in order.
    /// </summary>
    public int NextHead(int word, int position, ref int rank)
    {
        int[] ends = Words.Ends;

        // Where the grammar cuts a word in two, its first part depends on the rest for nothing.
        if (rank == 0 && ends[word] > position)
        {
            return word;
        }

        var listed = ListedHeads(word);
        for (rank = Math.Max(rank, 1); rank <= listed.Length; rank++)
        {
            if (ends[listed[rank - 1]] > position)
            {
                return listed[rank - 1];
            }
        }

        int nearest = Math.Max(1, Words.EndingAt[position]);
        for (rank = Math.Max(rank, listed.Length + nearest); rank <= listed.Length + Words.Count; rank++)
        {
            int head = rank - listed.Length;
            bool isUnlisted = reducedCosts[(word * rowLength) + head] == unlisted[word];
            if (isUnlisted && head != word && ends[head] > position)
            {
                return head;
            }
        }

        return 0;
    }

    private static void InsertionSort(Span<int> heads, ReadOnlySpan<double> costs)
    {
        for (int i = 1; i < heads.Length; i++)
        {
            for (int j = i; j > 0 && costs[heads[j]] < costs[heads[j - 1]]; j--)
            {
                (heads[j], heads[j - 1]) = (heads[j - 1], heads[j]);
            }
        }
    }

    private void ReadRow(int word, ReadOnlySpan<(int Head, double Probability)> arcs)
    {
        var row = reducedCosts.AsSpan(word * rowLength, rowLength);
        row.Fill(UnlistedCost);
        var listed = heads.AsSpan(firstHead[word]);
        int count = 0;
        double least = UnlistedCost;
        foreach (var (head, probability) in arcs)
        {
            // The logarithm of 1 would be negated to -0.
            double cost = probability == 1 ? 0 : -Math.Log(probability);
            if (cost >= row[head])
            {
                continue;
            }

            if (row[head] == UnlistedCost)
            {
                listed[count] = head;
                count++;
            }

            row[head] = cost;
            least = cost < least ? cost : least;
        }

        foreach (ref double cost in row)
        {
            cost -= least;
        }

        row[word] = 0;
        unlisted[word] = UnlistedCost - least;
        firstHead[word + 1] = firstHead[word] + count;
        baseCost += least;
        InsertionSort(listed.Slice(0, count), row);
    }
}
