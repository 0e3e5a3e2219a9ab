using Leftcorner.Tests.Properties.Reference;
using static Leftcorner.Tests.Properties.Comparison;

namespace Leftcorner.Tests.Properties;

/// <summary>Random ID/LP grammars against a parser that lists every order.</summary>
[Trait("Category", "Engine")]
public class OrderProperties
{
    /// <summary>
    /// A grammar with a condition is parsed with edges instead of bit sets. This rule adds one, and no sentence.
    /// </summary>
    private const string OnEdges = "\n+s --> \"z\", {fail}.";

    [Theory]
    [InlineData("")]
    [InlineData(OnEdges)]
    public void Counts_and_trees_are_those_of_every_order(string appendix) =>
        Trial.Run(
            RandomGrammars.Plain,
            CanJudge,
            120,
            (grammar, parser) =>
            {
                var rules = new EveryOrder(grammar).Rules;
                return Sentences.Count(text =>
                {
                    var (chart, result) = (new NaiveChart(rules, text), parser.Parse(Words.Spell(text)));
                    Same(text, "Recognize", chart.Accepts, parser.Recognize(Words.Spell(text)));
                    Same(text, "the count", CountOf(chart), result.Count.ToString());
                    if (chart.Trees() is { } trees)
                    {
                        SameTrees(
                            text,
                            [.. trees.Select(tree => (Evaluation.Describe(grammar, tree)!, tree.Cost))],
                            result,
                            hasValues: false
                        );
                    }

                    return chart.Accepts;
                });
            },
            appendix
        );

    [Theory]
    [InlineData("")]
    [InlineData(OnEdges)]
    public void Completion_offers_exactly_what_leads_to_a_sentence(string appendix) =>
        Trial.Run(
            RandomGrammars.Plain,
            CanJudge,
            60,
            (grammar, parser) =>
            {
                var prefixes = new Prefixes(grammar);
                return Sentences
                    .Where(text => text.Length < LongestSentence)
                    .Count(text =>
                    {
                        var completion = parser.Complete(Words.Spell(text) + " ");
                        Same(text, "IsComplete", prefixes.IsSentence(text), completion.IsComplete);
                        Same(text, "the next words", prefixes.Next(text), Initials(completion.Next));
                        Same(
                            text,
                            "the phrases that lead nowhere",
                            [],
                            completion.Next.Where(words => !prefixes.Contains(text + words.Replace(" ", "")))
                        );
                        return completion.IsComplete;
                    });
            },
            appendix
        );

    [Theory]
    [InlineData("")]
    [InlineData(OnEdges)]
    public void An_error_is_at_the_first_word_that_no_sentence_has_there(string appendix) =>
        Trial.Run(
            RandomGrammars.Plain,
            grammar => CanJudge(grammar) && new Prefixes(grammar).Contains(""),
            60,
            (grammar, parser) =>
            {
                var prefixes = new Prefixes(grammar);
                foreach (string text in Sentences.Where(text => !prefixes.IsSentence(text)))
                {
                    var error = parser.Parse(Words.Spell(text)).Error!;
                    int good = Enumerable.Range(0, text.Length + 1).Last(length => prefixes.Contains(text[..length]));
                    Same(
                        text,
                        "the place",
                        good == text.Length
                            ? (Words.Spell(text).Length, null, true)
                            : (2 * good, text[good].ToString(), false),
                        (error.Offset, error.Found, error.Kind == ParseErrorKind.Unfinished)
                    );
                    Same(text, "the expected words", prefixes.Next(text[..good]), Initials(error.Expected));
                }

                return Sentences.Count(prefixes.IsSentence);
            },
            appendix
        );

    [Theory]
    [InlineData("")]
    [InlineData(OnEdges)]
    public void Sentences_longer_than_a_machine_word_have_exact_counts(string appendix) =>
        Trial.Run(
            RandomGrammars.Finite,
            grammar => CanJudge(grammar) && LongSentence(grammar) is not null,
            8,
            (grammar, parser) =>
            {
                string sentence = LongSentence(grammar)!;
                return new[] { sentence, sentence.Remove(63, 1) }.Count(text =>
                {
                    var chart = new NaiveChart(new EveryOrder(grammar).Rules, text);
                    Same(text, "Recognize", chart.Accepts, parser.Recognize(Words.Spell(text)));
                    Same(text, "the count", CountOf(chart), parser.Parse(Words.Spell(text)).Count.ToString());
                    return chart.Accepts;
                });
            },
            appendix
        );

    [Fact]
    public void An_LP_error_is_reported_exactly_where_there_is_a_conflict()
    {
        var grammars = Trial.Draw(RandomGrammars.Plain, 400 * Trial.Rounds, seed: 0).ToLookup(HasConflict);
        Assert.All(grammars[true], grammar =>
            Assert.Contains(Grammars.Check(grammar.ToString()), finding => finding.Id is "LC0201" or "LC0202")
        );
        Assert.All(grammars[false], grammar =>
            Assert.DoesNotContain(Grammars.Check(grammar.ToString()), finding => finding.IsError)
        );
        Assert.Equal(2, grammars.Count);
    }

    /// <summary>
    /// A sentence of 65 to 140 words, by expanding categories at random, if the grammar readily gives one.
    /// </summary>
    private static string? LongSentence(Sketch grammar)
    {
        var rules = new EveryOrder(grammar).Rules;
        var random = new Random(rules.Count);
        List<Leaf> form = [new Category(Sketch.Start, [])];
        int target = random.Next(4) == 0 ? 128 : 64;
        for (
            int step = 0;
            step < 1000
                && form.Count <= 140
                && form.Index().Where(leaf => leaf.Item is Category).ToList() is [_, ..] open;
            step++
        )
        {
            var (at, category) = open[random.Next(open.Count)];
            var tried = random.GetItems(rules.Where(rule => rule.Mother.Name == category.Name).ToArray(), 4);
            form.RemoveAt(at);
            form.InsertRange(
                at,
                tried
                    .MinBy(rule =>
                        rule.Daughters.Count(daughter => daughter is Category) * (form.Count < target ? -1 : 1)
                    )!
                    .Daughters
            );
        }

        return
            rules.Count <= 20
            && form.TrueForAll(leaf => leaf is Words)
            && string.Concat(form.Select(leaf => ((Words)leaf).Letters)) is { Length: > 64 and <= 140 } text
            ? text
            : null;
    }
}
