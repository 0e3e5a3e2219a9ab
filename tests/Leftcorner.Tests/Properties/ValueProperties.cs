using Leftcorner.Tests.Properties.Reference;
using static Leftcorner.Tests.Properties.Comparison;

namespace Leftcorner.Tests.Properties;

/// <summary>
/// Random grammars with arguments, features, LP constants and conditions, against a parser that lists every tree and
/// then unifies each.
/// </summary>
[Trait("Category", "Engine")]
public class ValueProperties
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Trees_and_their_values_are_those_of_naive_unification(bool nested) =>
        Trial.Run(nested ? RandomGrammars.Nested : RandomGrammars.Atomic, IsAcyclic, 120, (grammar, parser) =>
        {
            int accepted = 0;
            foreach (var (text, trees) in Analyses(grammar))
            {
                var result = parser.Parse(Words.Spell(text));
                SameTrees(text, trees, result, hasValues: true);
                Same(text, "the count", (AnalysisCount)trees.Count, result.Count);
                Same(text, "Recognize", trees.Count > 0, parser.Recognize(Words.Spell(text)));
                accepted += trees.Count > 0 ? 1 : 0;
            }

            return accepted;
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Completion_respects_values(bool nested) =>
        Trial.Run(nested ? RandomGrammars.Nested : RandomGrammars.Atomic, IsAcyclic, 40, (grammar, parser) =>
        {
            // The listed sentences show what must be offered. Where they are all that there are, they also show what
            // must not be.
            var analyses = Analyses(grammar);
            var prefixes = new Prefixes(grammar);
            bool isWhole =
                analyses.Count == Sentences.Count
                && !Sentences.Any(text => text.Length == LongestSentence && prefixes.Next(text).Any());
            string[] language = [.. analyses.Keys.Where(text => analyses[text].Count > 0)];
            foreach (string text in Sentences.Where(text => text.Length < LongestSentence && prefixes.Contains(text)))
            {
                var next = Initials(
                    language
                        .Where(sentence =>
                            sentence.Length > text.Length && sentence.StartsWith(text, StringComparison.Ordinal)
                        )
                        .Select(sentence => sentence[text.Length..])
                );
                var offered = Initials(parser.Complete(Words.Spell(text) + " ").Next);
                Same(text, "the next words", next, isWhole ? offered : offered.Intersect(next));
            }

            return language.Length;
        });

    /// <summary>
    /// The reference lists trees before it looks at values, so no category may derive itself even with other values.
    /// </summary>
    private static bool IsAcyclic(Sketch grammar)
    {
        if (!CanJudge(grammar))
        {
            return false;
        }

        var rules = new EveryOrder(grammar).Rules;
        var empty = new NaiveChart(rules, "");
        var alone = rules
            .SelectMany(rule =>
                rule.Daughters.Where(
                        (_, i) => rule.Daughters.Where((_, j) => j != i).All(sister => empty.Derives(sister, 0, 0))
                    )
                    .Select(daughter => (rule.Mother, daughter))
            )
            .ToLookup(step => step.Mother.Name, step => step.daughter.Name);
        return !alone
            .SelectMany(daughters => daughters)
            .SelectMany(name => alone[name])
            .SelectMany(name => alone[name])
            .SelectMany(name => alone[name])
            .Any();
    }

    /// <summary>The analyses of each sentence that has few enough trees to list.</summary>
    private static Dictionary<string, List<(string Tree, double Cost)>> Analyses(Sketch grammar)
    {
        var rules = new EveryOrder(grammar).Rules;
        return Sentences
            .Select(text => (text, Trees: new NaiveChart(rules, text).Trees()))
            .Where(sentence => sentence.Trees is not null)
            .ToDictionary(
                sentence => sentence.text,
                sentence =>
                    sentence
                        .Trees!.Select(tree => (Tree: Evaluation.Describe(grammar, tree)!, tree.Cost))
                        .Where(tree => tree.Tree is not null)
                        .ToList()
            );
    }
}
