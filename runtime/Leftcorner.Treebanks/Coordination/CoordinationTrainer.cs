using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>
/// Learns the weights of the preferences among conjuncts, by k-best reranking. Each round parses the treebank with the
/// weights so far, adds the best analyses and their rivals to those already seen, and fits the weights so that the
/// analyses with the fewest errors are cheapest.
/// </summary>
/// <param name="parser">
/// A parser whose grammar coordinates, and labels later conjuncts <c>conj</c> as it does by default.
/// </param>
public sealed class CoordinationTrainer(Parser parser)
{
    private const int TreesEachRound = 4;

    /// <summary>
    /// The next best trees mostly differ outside their coordinations, so each round also takes the best under so many
    /// random weights.
    /// </summary>
    private const int TrialsEachRound = 3;

    private const double GreatestTrialWeight = 1000;

    private const int WeightsEachLine = 9;

    /// <summary>
    /// How to parse. A guide must not have learned from the same sentences, or it leaves the preferences nothing to
    /// correct.
    /// </summary>
    public ParseOptions Options { get; init; } = ParseOptions.Default;

    /// <summary>Gives the tokens to parse, one for each word of a sentence.</summary>
    public Func<ConlluSentence, IReadOnlyList<Token>> Tokens { get; init; } = sentence => sentence.ToTokens();

    /// <summary>
    /// How firmly the weights are held to those that they start from: moving one by 1 must raise the log-likelihood by
    /// half this.
    /// </summary>
    public double Regularization
    {
        get;
        init
        {
            if (value <= 0 || !double.IsFinite(value))
            {
                throw new ArgumentOutOfRangeException(nameof(value), "The regularization is a positive number.");
            }

            field = value;
        }
    } = 1;

    /// <summary>How many times the weights are fitted. Each time, the treebank is parsed four times.</summary>
    public int Rounds
    {
        get;
        init
        {
            if (value <= 0)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "There is at least one round.");
            }

            field = value;
        }
    } = 3;

    /// <summary>Writes weights as a statement for a grammar file.</summary>
    public static string ToStatement(IReadOnlyDictionary<string, double> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        var items = weights.Select(weight =>
            string.Create(CultureInfo.InvariantCulture, $"{weight.Key} {weight.Value:0.##}")
        );
        var lines = items.Chunk(WeightsEachLine).Select(line => string.Join(", ", line));
        return $"coordination weights {string.Join(",\n  ", lines)}.";
    }

    /// <summary>
    /// Learns from the sentences that have a <c>conj</c> or <c>cc</c> relation, starting from the options' weights or
    /// else the grammar's.
    /// </summary>
    /// <exception cref="ArgumentException">No such sentence has an analysis with a coordination.</exception>
    public IReadOnlyDictionary<string, double> Train(
        IEnumerable<ConlluSentence> treebank,
        IProgress<TrainingProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(treebank);
        string[] names = [.. parser.CoordinationWeights.Keys];
        double[] initial = Array.ConvertAll(names, InitialWeight);
        var pools = treebank.Where(HasCoordination).Select(sentence => new CandidatePool(sentence, names)).ToList();

        double[] weights = initial;
        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < pools.Count; i++)
            {
                double roundsDone = round + ((double)i / pools.Count);
                progress?.Report(new TrainingProgress("coordination", roundsDone / Rounds));
                AddAnalyses(pools[i], names, weights, random, cancellation);
            }

            if (!pools.Exists(pool => pool.DependsOnWeights))
            {
                throw new ArgumentException(
                    "No sentence with a conj or cc relation has an analysis with a coordination. "
                        + "Check that the grammar has 'coordinate' statements and covers the treebank.",
                    nameof(treebank)
                );
            }

            weights = Reranking.Fit(pools.Select(pool => pool.ToArray()), initial, Regularization, cancellation);
        }

        return names.Zip(weights).ToDictionary();
    }

    private static bool HasCoordination(ConlluSentence sentence) =>
        sentence.Words.Any(word => word.HasRelation(Relations.Conjunct) || word.HasRelation(Relations.Conjunction));

    /// <summary>A random weight of up to twice one more than the present one, so that even a zero is varied.</summary>
    private static double TrialWeight(double weight, Random random) =>
        Math.Min(GreatestTrialWeight, 2 * (weight + 1) * random.NextDouble());

    private double InitialWeight(string name)
    {
        double inGrammar = parser.CoordinationWeights[name];
        return Options.CoordinationWeights?.GetValueOrDefault(name, inGrammar) ?? inGrammar;
    }

    /// <summary>
    /// Adds a sentence's best trees, the rival of each coordination, and the best tree of each trial.
    /// </summary>
    private void AddAnalyses(
        CandidatePool pool,
        string[] names,
        double[] weights,
        Random random,
        CancellationToken cancellation
    )
    {
        var tokens = Tokens(pool.Gold);
        ParseResult ParseWith(double[] values)
        {
            var options = Options with { CoordinationWeights = names.Zip(values).ToDictionary() };
            return parser.Parse(tokens, options, cancellation);
        }

        var result = ParseWith(weights);
        var coordinations = result.Coordinations;
        foreach (var tree in result.Trees.Take(TreesEachRound))
        {
            pool.Add(tree);
        }

        foreach (var coordination in coordinations)
        {
            pool.Add(coordination.Rival);
        }

        for (int trial = 0; trial < TrialsEachRound; trial++)
        {
            double[] trialWeights = Array.ConvertAll(weights, weight => TrialWeight(weight, random));
            pool.Add(ParseWith(trialWeights).Best);
        }
    }
}
