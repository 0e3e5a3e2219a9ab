using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds what the cheapest sentence costs that goes on with each viable word. The words of one class that leave one
/// position are a group, and share a cost.
/// </summary>
/// <param name="request">The prefix, at the level of matching at which it goes on.</param>
/// <param name="words">The viable words.</param>
internal sealed class CompletionRanking(Request request, List<Candidate> words)
{
    /// <summary>Costs that agree in this many decimals are a tie, in whatever order they were added up.</summary>
    private const int Decimals = 7;

    private readonly List<Candidate> groups = [];
    private int[]? groupOfWord;
    private double[]? costs;

    /// <summary>The group of a word, by its index. Groups are numbered in the order of their first words.</summary>
    public int GroupOf(int word) => (groupOfWord ??= Group())[word];

    public double CostOf(int word) => Math.Round((costs ??= Weigh(kept: null))[GroupOf(word)], Decimals);

    /// <summary>Finds the costs now, in a chart that holds the prefix. Otherwise it is parsed again for them.</summary>
    public void WeighIn(PrefixChart chart) => costs = Weigh(chart);

    private int[] Group()
    {
        int[] numbers = new int[words.Count];
        Dictionary<(int From, int Class), int> known = [];
        for (int i = 0; i < numbers.Length; i++)
        {
            // A class is a candidate only once at each position, so it needs no looking up.
            var word = words[i];
            var key = (word.From, request.Grammar.Terminal(word.Word.Symbol).Class);
            if (word.IsClass)
            {
                numbers[i] = groups.Count;
                groups.Add(word);
            }
            else if (!known.TryGetValue(key, out numbers[i]))
            {
                numbers[i] = known[key] = groups.Count;
                groups.Add(new(word.From, word.Start, word.Word) { IsClass = true });
            }
        }

        return numbers;
    }

    private double[] Weigh(PrefixChart? kept)
    {
        groupOfWord ??= Group();
        try
        {
            if (groups.Count > 1)
            {
                return kept is null ? ParseAndWeigh() : CostsIn(kept);
            }
        }
        catch (ParseLimitException)
        {
            // The words are known to be viable, and are worth offering unranked.
        }

        return new double[groups.Count];
    }

    private double[] ParseAndWeigh()
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        using var chart = PrefixChart.Borrow(weighs: true);
        workspace.Scan(request, ScanPurpose.Prefix);
        chart.Fill(request, workspace, groups.FindAll(group => !workspace.Lattice.IsEnd(group.From)));
        return CostsIn(chart);
    }

    private double[] CostsIn(PrefixChart chart) =>
        chart.Continuations.Costs(groups, new(request.Code, chart.Steps.Budget));
}
