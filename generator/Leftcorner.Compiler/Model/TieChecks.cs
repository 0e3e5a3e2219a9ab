using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Warns of two translation patterns that tie: they can match the same words with the same score and cost, and give
/// different words.
/// </summary>
internal sealed class TieChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    public void Run()
    {
        var patterns = grammar.Rules.Where(rule => rule.Target is not null && !rule.IsDerived && rule.WordTests.Any());
        foreach (var alike in patterns.GroupBy(rule => (SyntaxText.Of(rule.Mother), ShapeOf(rule.Body), rule.Cost)))
        {
            List<Rule> earlier = [];
            foreach (var rule in alike)
            {
                if (earlier.Find(other => Tie(rule, other)) is { } rival)
                {
                    diagnostics.Report(
                        Descriptors.TiedPatterns,
                        rule.Location,
                        $"This pattern and the one at {rival.Location} can match the same words with the same score, "
                            + "and translate them differently. Give one a cost, or remove it."
                    );
                }

                earlier.Add(rule);
            }
        }
    }

    private static string TargetWordsOf(Rule rule) =>
        string.Join("\n", rule.Target?.Words.Select(word => word.Text) ?? []);

    /// <summary>Whether two rules of one shape tie.</summary>
    private bool Tie(Rule rule, Rule other)
    {
        bool canMatchAlike = rule.WordTests.Zip(other.WordTests, Overlap).All(overlaps => overlaps);
        return canMatchAlike && TargetWordsOf(rule) != TargetWordsOf(other);
    }

    /// <summary>In rules of one shape, tests for a word are for the same word, so only classes can differ.</summary>
    private bool Overlap(WordTest test, WordTest other) =>
        !test.IsClass || grammar.Classes.WordsOf(test).Overlaps(grammar.Classes.WordsOf(other));

    /// <summary>Text that is the same for bodies that differ only in their labels and their classes.</summary>
    private string ShapeOf(Element body) => string.Join(" ", body.DescendantsAndSelf().Select(ShapeOfPart));

    private string ShapeOfPart(Element part) =>
        part switch
        {
            Daughter daughter => SyntaxText.Of(
                daughter with
                {
                    Label = null,
                    HeadWord = ShapeOf(daughter.HeadWord),
                    FunctionWord = ShapeOf(daughter.FunctionWord),
                }
            ),
            Condition => SyntaxText.Of(part),
            _ => part.GetType().Name + part.Parts.Count,
        };

    private WordTest? ShapeOf(WordTest? test) =>
        test switch
        {
            null => null,
            { IsClass: true } => test with { Text = "" },
            _ => test with { Text = grammar.KeyOf(test.Text) },
        };
}
