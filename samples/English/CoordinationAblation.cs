using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English;

/// <summary>
/// Scores the coordinations of a treebank with all the preferences, with none, and with each switched off.
/// </summary>
internal static class CoordinationAblation
{
    public static void Report(TreebankSample sample, IReadOnlyList<ConlluSentence> treebank, TextWriter output)
    {
        // Both measures count the treebank's conjuncts, so other sentences change neither.
        var sentences = treebank.Where(sentence => LaterConjuncts(sentence).Count > 0).ToList();
        output.WriteLine("| Switched off | conj | conj_exact |\n| --- | --- | --- |");
        foreach (
            var (name, options) in Settings(sample.Options with { Guide = new RememberingGuide(sample.Options.Guide!) })
        )
        {
            var (conj, exact) = Score(sentences, gold =>
                sample.Parse(gold.ToTokens(), options).Best is { } tree
                    ? sample.Finish(gold.WithTree(tree, options.Guide))
                    : gold.WithDependencies(sample.Model.PredictHeads(gold.ToTokens()))
            );
            output.WriteLine($"| {name} | {conj} | {exact} |");
        }
    }

    /// <summary>The options as they are, then with no preference, then without each one.</summary>
    private static IEnumerable<(string Name, ParseOptions Options)> Settings(ParseOptions options)
    {
        string[] names = [.. new EnglishParser().CoordinationWeights.Keys];
        ParseOptions Without(params string[] off) =>
            options with
            {
                CoordinationWeights = off.ToDictionary(name => name, _ => 0.0),
            };
        return [("nothing", options), ("all", Without(names)), .. names.Select(name => (name, Without(name)))];
    }

    /// <summary>
    /// The percentages of later conjuncts that have the right head, and of coordinations that have exactly the right
    /// later conjuncts.
    /// </summary>
    public static (string Conj, string Exact) Score(
        IEnumerable<ConlluSentence> treebank,
        Func<ConlluSentence, ConlluSentence> annotate
    )
    {
        List<bool> attached = [],
            exact = [];
        foreach (var gold in treebank)
        {
            var found = annotate(gold);
            var given = LaterConjuncts(found);
            foreach (var later in LaterConjuncts(gold))
            {
                attached.AddRange(later.Select(word => found.Words[word].Head == later.Key));
                exact.Add(later.SequenceEqual(given[later.Key]));
            }
        }

        return (Share(attached), Share(exact));
    }

    private static string Share(List<bool> marks) => SampleEvaluation.Percent(marks.Count(right => right), marks.Count);

    private static ILookup<int?, int> LaterConjuncts(ConlluSentence sentence) =>
        Enumerable
            .Range(0, sentence.Words.Count)
            .Where(i => sentence.Words[i].Deprel == "conj")
            .ToLookup(i => sentence.Words[i].Head);
}
