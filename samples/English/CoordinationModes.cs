using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English;

/// <summary>The command line's modes that measure and train coordination.</summary>
internal static class CoordinationModes
{
    public const string Usage = """
          --coordination FILE            score conjuncts against a CoNLL-U file, with each preference off in turn
          --coordination-examples FILE   check sentences marked as in coordination-manuals.txt
          --coordination-weights FILE    learn the preferences' weights from a CoNLL-U file
          --benchmark-coordination       time lists of up to 50 conjuncts
        """;

    /// <summary>One block of sentences in so many is kept from the guide that the weights are learned with.</summary>
    private const int Folds = 4,
        Block = 100;

    /// <summary>
    /// Holds the weights near the defaults. Freer ones do a little better on web text and worse on manuals.
    /// </summary>
    private const double Regularization = 6;

    /// <summary>About what a pair of conjuncts costs under the default weights.</summary>
    private const double Offset = 8;

    /// <summary>Gives the exit status, or null if the arguments name none of these modes.</summary>
    public static int? Run(
        TreebankSample sample,
        Analyser analyser,
        string[] args,
        TextWriter output,
        TextWriter errors
    )
    {
        switch (args)
        {
            case ["--coordination", var path]:
                return TreebankSample.WithTreebank(path, errors, treebank =>
                    CoordinationAblation.Report(sample, treebank, output)
                );
            case ["--coordination-weights", var path]:
                return TreebankSample.WithTreebank(path, errors, treebank =>
                    output.WriteLine(CoordinationTrainer.ToStatement(Learn(sample, treebank)))
                );
            case ["--coordination-examples", var path]:
                return CheckExamples(analyser, path, output, errors);
            case ["--benchmark-coordination"]:
                CoordinationGrowth.Report(sample, output);
                return 0;
            default:
                return null;
        }
    }

    /// <summary>
    /// The sample's own guide has seen the treebank and is too sure of it, so another learns from a part and the
    /// weights from the rest.
    /// </summary>
    private static IReadOnlyDictionary<string, double> Learn(
        TreebankSample sample,
        IReadOnlyList<ConlluSentence> treebank
    )
    {
        if (treebank.Count <= Block)
        {
            throw new ArgumentException(
                $"Learning needs more than {Block} sentences, and the file has {treebank.Count}."
            );
        }

        var guide = DependencyModel.Train(treebank.Where((_, i) => i / Block % Folds != 0), new() { RawText = false });

        // The list grammar sets no weights, so it has the defaults.
        Dictionary<string, double> start = new(new CoordinationListParser().CoordinationWeights)
        {
            ["separator"] = Offset,
            ["conjunction"] = Offset,
        };
        var trainer = new CoordinationTrainer(new EnglishParser())
        {
            Options = sample.Options with
            {
                Guide = new ConjunctGuide(new RememberingGuide(guide)),
                Beam = 2,
                CoordinationWeights = start,
            },
            Regularization = Regularization,
            Rounds = 2,
            Tokens = sentence => sample.Prepare(sentence.ToTokens()),
        };
        return trainer.Train(treebank.Where((_, i) => i / Block % Folds == 0));
    }

    private static int CheckExamples(Analyser analyser, string path, TextWriter output, TextWriter errors)
    {
        try
        {
            var examples = CoordinationExample.ReadFile(path);
            int right = 0;
            foreach (var example in examples)
            {
                var result = analyser.Analyse(example.Text).Result;
                if (example.Matches(result))
                {
                    right++;
                }
                else
                {
                    output.WriteLine(
                        $"{example.Text}\n  gives {(result.Coordinations.Count == 0 ? "no coordination" : string.Join("; ", result.Coordinations))}"
                    );
                }
            }

            output.WriteLine($"{right} of {examples.Count} sentences have exactly the marked conjuncts.");
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            errors.WriteLine(error.Message);
            return 2;
        }
    }
}
