namespace Leftcorner.Treebanks;

/// <summary>
/// The analyses of one treebank sentence that all the rounds so far have found, as candidates for reranking.
/// </summary>
/// <param name="gold">The treebank's sentence.</param>
/// <param name="preferences">The names of the weights, in the order of a candidate's amounts.</param>
internal sealed class CandidatePool(ConlluSentence gold, string[] preferences)
{
    /// <summary>A wrong conjunct counts as this many wrong heads.</summary>
    private const int ConjunctError = 3;

    /// <summary>Amounts that agree to this many decimal places count as equal.</summary>
    private const int AmountDecimals = 6;

    private readonly Dictionary<string, Candidate> byAmounts = [];

    public ConlluSentence Gold => gold;

    public bool DependsOnWeights => byAmounts.Values.Any(candidate => candidate.Amounts.Any(amount => amount > 0));

    public Candidate[] ToArray() => [.. byAmounts.Values];

    /// <summary>Adds an analysis, if there is one.</summary>
    public void Add(ParseTree? tree)
    {
        if (tree is null)
        {
            return;
        }

        // Of the analyses that no weights can tell apart, only the cheapest can ever be the best.
        var candidate = CandidateOf(tree);
        string key = string.Join(' ', candidate.Amounts.Select(amount => Math.Round(amount, AmountDecimals)));
        bool hasOneAsCheap = byAmounts.TryGetValue(key, out var known) && known.OtherCost <= candidate.OtherCost;
        if (!hasOneAsCheap)
        {
            byAmounts[key] = candidate;
        }
    }

    private static int ErrorsOf(ConlluWord wanted, ConlluWord found)
    {
        bool wantsConjunct = wanted.HasRelation(Relations.Conjunct);
        bool foundConjunct = found.HasRelation(Relations.Conjunct);
        bool isRight = wanted.Head == found.Head && wantsConjunct == foundConjunct;
        if (isRight || wanted.Upos == TokenTags.Punctuation)
        {
            return 0;
        }

        return wantsConjunct || foundConjunct ? ConjunctError : 1;
    }

    private Candidate CandidateOf(ParseTree tree)
    {
        var costs = tree.Coordinations.SelectMany(coordination => coordination.Costs).ToList();
        double AmountOf(string preference) =>
            costs.Where(cost => cost.Preference == preference).Sum(cost => cost.Amount);

        int errors = gold.Words.Zip(gold.WithTree(tree).Words, ErrorsOf).Sum();
        double otherCost = tree.Cost - costs.Sum(cost => cost.Cost);
        return new Candidate(Array.ConvertAll(preferences, AmountOf), otherCost, errors);
    }
}
