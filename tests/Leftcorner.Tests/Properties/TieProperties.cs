using CsCheck;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Properties;

/// <summary>Analyses of equal cost come in the order of their inversions, so the written order is first.</summary>
public class TieProperties
{
    private static readonly Value[] NoValues = [];

    [Fact]
    public void Trees_come_by_cost_and_then_by_inversions() =>
        Trial.Run(Grammars(withValues: false), IsWhole, 12, CompareOrder);

    [Fact]
    public void So_they_do_where_values_keep_the_analyses_apart() =>
        Trial.Run(Grammars(withValues: true), IsWhole, 12, CompareOrder);

    [Fact]
    public void Variables_alone_get_the_values_of_an_analysis_with_the_fewest_inversions() =>
        Trial.Run(Grammars(withValues: true).Select(WithVariablesAlone), ListsItsDaughters, 12, CompareBestValue);

    [Theory]
    [InlineData("""s --> "put", a:t, "in", b:t.""", "put x in y", "a:x b:y")]
    [InlineData("""s --> "put", a:t, "in", b:t.""", "in y x put", "a:y b:x")]
    [InlineData("""s --> a:t, "and", b:t, "and", c:t.""", "x and y and x", "a:x b:y c:x")]
    [InlineData("""s --> a:t, b:t, a:t.""", "x y y", "a:x b:y a:y")]
    [InlineData("""s --> "give", a:t, b:t | "give", b:t, "to", a:t.""", "give x y", "a:x b:y")]
    [InlineData("""s --> "give", a:t, b:t | "give", b:t, "to", a:t.""", "give x to y", "b:x a:y")]
    [InlineData("""s --> "go" << a:t, b:t, c:t. "go" << t.""", "go y x y", "a:y b:x c:y")]
    [InlineData("""s --> a:t, b:t | b:t, a:t, "z".""", "x y", "a:x b:y")]
    [InlineData("""s --> a:t, b:t | b:t, a:t, "z".""", "x y z", "b:x a:y")]
    [InlineData("""s --> a:t, b:t*.""", "x y x", "a:x b:y b:x")]
    [InlineData("""s --> a:t+, b:t.""", "x y x", "a:x a:y b:x")]
    [InlineData("""s --> "go", (a:t), (b:t).""", "go x", "a:x")]
    [InlineData("""s --> "go", (a:t), b:t*.""", "go x y x", "a:x b:y b:x")]
    [InlineData("""s --> "go", a:t*, (b:t).""", "go x y", "a:x a:y")]
    [InlineData("""s --> a:t & "s", b:t & "s".""", "xs ys", "a:x b:y")]
    [InlineData(
        """s --> c:u, a:t, b:t. u --> "u" cost 0.7 | "u" cost 0.1. t --> "z" cost 0.2.""",
        "u z x",
        "c:u a:z b:x"
    )]
    [InlineData("""s --> a:t, b:t cost 1000000.""", "x y", "a:x b:y")]
    [InlineData("""s --> a:t, b:t. +s --> b:t, "x" cost 0.000001.""", "y x", "a:y b:x")]
    public void The_written_order_is_best(string rules, string text, string labelled)
    {
        var result = Harness.Grammars.Load(rules + """ t --> "x" | "y".""").Parse(text);
        Assert.All([result.Best!, result.Trees.First()], tree =>
            Assert.Equal(
                labelled,
                string.Join(
                    " ",
                    tree.Children.Where(child => child.Label is not null).Select(child => $"{child.Label}:{child.Text}")
                )
            )
        );
    }

    [Fact]
    public void Variables_that_pass_up_through_other_rules_take_the_written_order()
    {
        var parser = Harness.Grammars.Load(
            """
            s(P, Q) --> pair(P), "then", pair(Q).
            pair(p(A, B)) --> t(A), t(B).
            t(x) --> "x".  t(y) --> "y".
            """
        );
        var result = parser.Parse("y x then x y");
        Assert.Equal("8", result.Count.ToString());
        Assert.Equal(["p(y, x)", "p(x, y)"], result.Best!.Arguments.Select(argument => argument.ToString()));
        Assert.All(result.Trees, tree => Assert.Equal(0, tree.Cost));
    }

    [Fact]
    public void A_sentence_of_many_blocks_of_words_keeps_the_written_order()
    {
        var parser = Harness.Grammars.Load("""+s --> pair+. pair --> a:t, b:t. t --> "x".""");
        var pairs = parser.Parse(string.Join(" ", Enumerable.Repeat("x", 200))).Best!.Children;
        Assert.Equal(Enumerable.Repeat("a", 100), pairs.Select(pair => pair.Children[0].Label));
    }

    [Fact]
    public void Daughters_that_values_tell_apart_cost_no_edges_for_their_order()
    {
        static long Edges(string objects) =>
            Harness
                .Grammars.Load(
                    $"""
                    s --> (a:np(nom)), (b:np(acc)), adjunct*, "v" | a:np(top), {objects}, "v".
                    np << "v".  adjunct << "v".
                    adjunct --> np(_).  np(nom) --> "n".  np(acc) --> "a".  np(top) --> "t".
                    """
                )
                .Parse("t a n a t n a v")
                .Statistics.Edges;

        Assert.Equal(Edges("(b:np(acc)), adjunct*"), Edges("adjunct*, (b:np(acc))"));
    }

    /// <summary>s is made of p, q and m, m of p and q, and those of words that they partly share.</summary>
    private static Gen<Sketch> Grammars(bool withValues)
    {
        var cost = Gen.OneOf(0, 0, 0, 0.5, 1);
        Gen<Rule[]> Lexical(string name, string letters) =>
            cost.Array[letters.Length]
                .Select(costs =>
                    letters
                        .Zip(costs, (letter, price) =>
                            new Rule(
                                new(name, ValuesOf(new Compound($"{letter}"))),
                                new Words($"{letter}"),
                                true,
                                price
                            )
                        )
                        .ToArray()
                );

        Gen<Rule> Phrasal(string name, int most, params string[] below) =>
            Gen.Select(Gen.Select(Gen.OneOf(below), Gen.Int[0, 4]).Array[2, most], Gen.Int[0, 1], (parts, required) =>
            {
                var members = parts.Select(
                    (part, place) => Member(part.Item1, place, place == required ? 0 : part.Item2)
                );
                return new Rule(new(name, ValuesOf(new Variable($"V{required}"))), new Group([.. members]), false, 0);
            });

        Part Member(string name, int place, int shape)
        {
            Category Labelled(string category) => new(category, ValuesOf(new Variable($"V{place}")), $"d{place}");
            return shape switch
            {
                1 => new Option(Labelled(name)),
                2 => new Choice([Labelled("p"), Labelled("q")]),
                _ => Labelled(name),
            };
        }

        Value[] ValuesOf(Value argument) => withValues ? [argument, Variable.Any, Variable.Any] : NoValues;

        return Gen.Select(
            Phrasal(Sketch.Start, 4, "p", "p", "q", "m"),
            Phrasal("m", 2, "p", "q"),
            Lexical("p", "ab"),
            Lexical("q", "bc"),
            (s, m, p, q) => new Sketch([s, m, .. p, .. q], [])
        );
    }

    /// <summary>A shrunk grammar may have lost a category's rules, or a rule's required daughter.</summary>
    private static bool IsWhole(Sketch grammar) =>
        grammar.Rules.DistinctBy(rule => rule.Mother.Name).Count() == 4
        && grammar.Rules.All(rule => rule.Body is not Group group || group.Members.Any(member => member is not Option));

    private static bool ListsItsDaughters(Sketch grammar) =>
        IsWhole(grammar)
        && grammar.Rules.All(rule =>
            rule.Body is not Group group || group.Members.Length == ((Compound)rule.Mother.Values[0]).Arguments.Length
        );

    /// <summary>Every daughter is required and has no label, and the mother's value lists theirs.</summary>
    private static Sketch WithVariablesAlone(Sketch grammar)
    {
        static Part Unlabelled(Part part) =>
            part switch
            {
                Option option => Unlabelled(option.Body),
                Choice choice => new Choice([.. choice.Alternatives.Select(Unlabelled)]),
                _ => (Category)part with { Label = null },
            };

        static Rule Rewrite(Rule rule)
        {
            if (rule.Body is not Group { Members: var members })
            {
                return rule;
            }

            var all = new Compound("t", [.. members.Select((_, place) => new Variable($"V{place}"))]);
            var mother = new Category(rule.Mother.Name, [all, Variable.Any, Variable.Any]);
            return rule with { Mother = mother, Body = new Group([.. members.Select(Unlabelled)]) };
        }

        return grammar with
        {
            Rules = [.. grammar.Rules.Select(Rewrite)],
        };
    }

    private static int CompareBestValue(Sketch grammar, Parser parser)
    {
        int ambiguous = 0;
        foreach (string text in Comparison.Sentences)
        {
            var readings = new Inversions(grammar.Rules).Of(Sketch.Start, text).ToList();
            if (readings.Count > 1)
            {
                var least = readings.Min(reading => (reading.Cost, reading.Inversions));
                var best = readings.Where(reading => (reading.Cost, reading.Inversions) == least);
                string value = parser.Parse(Words.Spell(text)).Best!.Arguments[0].ToString();
                var meanings = best.Select(reading => reading.Meaning).ToList();
                Assert.True(
                    meanings.Contains(value),
                    $"'{text}' gives {value}, not one of {string.Join(" ", meanings)}."
                );
                ambiguous++;
            }
        }

        return ambiguous;
    }

    private static int CompareOrder(Sketch grammar, Parser parser)
    {
        int ambiguous = 0;
        foreach (string text in Comparison.Sentences)
        {
            var readings = new Inversions(grammar.Rules).Of(Sketch.Start, text).ToDictionary(reading => reading.Tree);
            var result = parser.Parse(Words.Spell(text));
            var trees = result.Trees.ToList();
            Comparison.Same(text, "trees", readings.Keys.Order(), trees.Select(Describe).Order());
            Comparison.Same(
                text,
                "costs and inversions",
                readings.Values.Select(reading => (reading.Cost, reading.Inversions)).Order(),
                trees.Select(tree => (tree.Cost, readings[Describe(tree)].Inversions))
            );
            if (trees.Count > 1)
            {
                Comparison.Same(text, "the best tree", Describe(trees[0]), Describe(result.Best!));
                ambiguous++;
            }
        }

        return ambiguous;
    }

    private static string Describe(ParseTree tree) =>
        tree.IsWord
            ? tree.Text
            : $"{tree.Label}({tree.Category}{string.Concat(tree.Children.Select(child => " " + Describe(child)))})";
}
