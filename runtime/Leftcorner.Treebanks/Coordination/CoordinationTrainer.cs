using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>
/// Learns the weights of the preferences among conjuncts. Each round parses the treebank with the weights so far, adds the best
/// analyses and their rivals to those already seen, and fits the weights so that the analyses with the fewest errors are cheapest.
/// </summary>
/// <param name="parser">A parser whose grammar coordinates, and labels later conjuncts <c>conj</c> as it does by default.</param>
public sealed class CoordinationTrainer(Parser parser)
{
    /// <summary>A wrong conjunct counts as this many wrong heads.</summary>
    private const int ConjunctError = 3;

    private const double MostTried = 1000;

    private const int TreesEachRound = 4;

    /// <summary>The next best trees mostly differ outside their coordinations, so each round also takes the best under so many random weights.</summary>
    private const int TrialsEachRound = 3;

    /// <summary>How to parse. A guide must not have learned from the same sentences, or it leaves the preferences nothing to correct.</summary>
    public ParseOptions Options { get; init; } = ParseOptions.Default;

    /// <summary>Gives the tokens to parse, one for each word of a sentence.</summary>
    public Func<ConlluSentence, IReadOnlyList<Token>> Tokens { get; init; } = sentence => sentence.ToTokens();

    /// <summary>How firmly the weights are held to those that they start from: moving one by 1 must raise the log-likelihood by half this.</summary>
    public double Regularization
    {
        get;
        init =>
            field =
                value > 0 && double.IsFinite(value)
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), "The regularization is a positive number.");
    } = 1;

    /// <summary>How many times the weights are fitted. Each time, the treebank is parsed four times.</summary>
    public int Rounds
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), "There is at least one round.");
    } = 3;

    /// <summary>Writes weights as a statement for a grammar file.</summary>
    public static string ToStatement(IReadOnlyDictionary<string, double> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        var lines = weights
            .Select(weight => string.Create(CultureInfo.InvariantCulture, $"{weight.Key} {weight.Value:0.##}"))
            .Chunk(9)
            .Select(line => string.Join(", ", line));
        return $"coordination weights {string.Join(",\n  ", lines)}.";
    }

    /// <summary>Learns from the sentences that have a <c>conj</c> or <c>cc</c> relation, starting from the options' weights or else the grammar's.</summary>
    /// <exception cref="ArgumentException">No such sentence has an analysis with a coordination.</exception>
    public IReadOnlyDictionary<string, double> Train(
        IEnumerable<ConlluSentence> treebank,
        IProgress<TrainingProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(treebank);
        var sentences = treebank
            .Where(sentence => sentence.Words.Any(word => Is(word, "conj") || Is(word, "cc")))
            .ToList();
        string[] names = [.. parser.CoordinationWeights.Keys];
        double[] start =
        [
            .. names.Select(name =>
                Options.CoordinationWeights?.GetValueOrDefault(name, parser.CoordinationWeights[name])
                ?? parser.CoordinationWeights[name]
            ),
        ];
        double[] weights = start;
        var seen = sentences.ConvertAll(_ => new Dictionary<string, Candidate>());
        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < sentences.Count; i++)
            {
                progress?.Report(new("coordination", (round + ((double)i / sentences.Count)) / Rounds));
                var tokens = Tokens(sentences[i]);
                ParseResult Parse(IEnumerable<double> some) =>
                    parser.Parse(
                        tokens,
                        Options with
                        {
                            CoordinationWeights = names.Zip(some).ToDictionary(),
                        },
                        cancellation
                    );
                var result = Parse(weights);
                var trials = Enumerable
                    .Range(0, TrialsEachRound)
                    .Select(_ =>
                        Parse(
                            weights.Select(weight => Math.Min(MostTried, 2 * (weight + 1) * random.NextDouble()))
                        ).Best
                    );
                foreach (
                    var tree in result
                        .Trees.Take(TreesEachRound)
                        .Concat(result.Coordinations.Select(coordination => coordination.Rival))
                        .Concat(trials)
                        .OfType<ParseTree>()
                )
                {
                    Add(seen[i], Describe(sentences[i], tree, names));
                }
            }

            if (
                !seen.Exists(candidates =>
                    candidates.Values.Any(candidate => candidate.Amounts.Any(amount => amount > 0))
                )
            )
            {
                throw new ArgumentException(
                    "No sentence with a conj or cc relation has an analysis with a coordination. Check that the grammar has 'coordinate' statements and covers the treebank.",
                    nameof(treebank)
                );
            }

            weights = Reranking.Fit(
                [.. seen.Select(candidates => candidates.Values.ToArray())],
                start,
                Regularization,
                cancellation
            );
        }

        return names.Zip(weights).ToDictionary();
    }

    private static bool Is(ConlluWord word, string relation) => word.Deprel?.Split(':')[0] == relation;

    /// <summary>Of the analyses that no weights can tell apart, only the cheapest can ever be the best.</summary>
    private static void Add(Dictionary<string, Candidate> candidates, Candidate candidate)
    {
        string key = string.Join(' ', candidate.Amounts.Select(amount => Math.Round(amount, 6)));
        candidates[key] =
            candidates.TryGetValue(key, out var known) && known.Cost <= candidate.Cost ? known : candidate;
    }

    private static Candidate Describe(ConlluSentence gold, ParseTree tree, string[] names)
    {
        var costs = tree.Coordinations.SelectMany(coordination => coordination.Costs).ToList();
        int errors = gold
            .Words.Zip(gold.WithTree(tree).Words)
            .Where(pair =>
                pair.First.Upos != "PUNCT"
                && (pair.First.Head != pair.Second.Head || Is(pair.First, "conj") != Is(pair.Second, "conj"))
            )
            .Sum(pair => Is(pair.First, "conj") || Is(pair.Second, "conj") ? ConjunctError : 1);
        return new(
            [.. names.Select(name => costs.Where(cost => cost.Preference == name).Sum(cost => cost.Amount))],
            tree.Cost - costs.Sum(cost => cost.Cost),
            errors
        );
    }
}
