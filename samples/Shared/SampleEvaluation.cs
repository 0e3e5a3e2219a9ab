using Leftcorner.Treebanks;

namespace Leftcorner.Samples;

/// <summary>Scores a sample against a treebank.</summary>
internal static class SampleEvaluation
{
    public static void Report(TreebankSample sample, IReadOnlyList<ConlluSentence> treebank, TextWriter output)
    {
        var alone = new Evaluation();
        foreach (var gold in treebank)
        {
            alone.Add(gold, gold.ToTokens(), sample.Model.PredictHeads(gold.ToTokens()));
        }

        output.WriteLine($"model alone: {alone}");
        output.WriteLine($"tagged:      {Score(sample, treebank, gold => gold.ToTokens())}");
        output.WriteLine($"raw text:    {Score(sample, treebank, gold => sample.Model.Tag(gold.Text))}");

        // A grammar that states real constraints rejects most sentences whose words are in a random order.
        var random = new Random(1);
        var strict = sample.Options with { Robust = false };
        int accepted = treebank.Count(gold =>
        {
            Token[] words = [.. gold.ToTokens()];
            random.Shuffle(words);
            return sample.Parse(words, strict).Success;
        });
        output.WriteLine($"shuffled:    full {Percent(accepted, treebank.Count)}");
    }

    public static string Percent(int part, int whole) =>
        FormattableString.Invariant($"{100.0 * part / Math.Max(1, whole):F1}");

    private static string Score(
        TreebankSample sample,
        IReadOnlyList<ConlluSentence> treebank,
        Func<ConlluSentence, IReadOnlyList<Token>> wordsOf
    )
    {
        var evaluation = new Evaluation();
        int full = 0;
        foreach (var gold in treebank)
        {
            var words = wordsOf(gold);
            var found = sample.Annotate(ConlluSentence.FromTokens(words));
            evaluation.Add(gold, words, [.. found.Words.Select(word => word.Head!.Value)]);
            full += found.GetComment("parse") == "full" ? 1 : 0;
        }

        return $"{evaluation}, full {Percent(full, treebank.Count)}";
    }
}
