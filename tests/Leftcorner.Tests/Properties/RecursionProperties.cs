using CsCheck;
using Leftcorner.Tests.Properties.Reference;
using static Leftcorner.Tests.Properties.Comparison;

namespace Leftcorner.Tests.Properties;

/// <summary>
/// Random right-recursive grammars against the naive parser, on sentences long enough for the charts to take shortcuts.
/// </summary>
[Trait("Category", "Engine")]
public class RecursionProperties
{
    /// <summary>Shortcuts begin after 128 words.</summary>
    private const int Length = 150;
    private const int MostTreesListed = 8;

    private static readonly string[] Lists = ["l", "m"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Counts_trees_and_errors_are_those_of_the_naive_parser(bool hasEmptyRule) =>
        Trial.Run(Grammars(hasEmptyRule, hasValues: false), CanJudge, 25, (grammar, parser) =>
        {
            var rules = new EveryOrder(grammar).Rules;
            return Texts(rules)
                .Count(text =>
                {
                    var (chart, result) = (new NaiveChart(rules, text), parser.Parse(Words.Spell(text)));
                    Same(text, "Recognize", chart.Accepts, parser.Recognize(Words.Spell(text)));
                    Same(text, "the count", CountOf(chart), result.Count.ToString());
                    if (!chart.Accepts)
                    {
                        CompareError(text, result.Error!, new Prefixes(grammar));
                    }
                    else if (chart.Count() <= MostTreesListed)
                    {
                        SameTrees(text, Analyses(grammar, chart), result, hasValues: false);
                    }

                    return chart.Accepts;
                });
        });

    [Fact]
    public void Values_are_those_of_naive_unification() =>
        Trial.Run(Grammars(hasEmptyRule: true, hasValues: true), CanJudge, 50, (grammar, parser) =>
        {
            var rules = new EveryOrder(grammar).Rules;
            int accepted = 0;
            foreach (string text in Texts(rules))
            {
                var chart = new NaiveChart(rules, text);
                if (chart.Count() <= MostTreesListed)
                {
                    var trees = Analyses(grammar, chart);
                    SameTrees(text, trees, parser.Parse(Words.Spell(text)), hasValues: true);
                    Same(text, "Recognize", trees.Count > 0, parser.Recognize(Words.Spell(text)));
                    accepted += trees.Count > 0 ? 1 : 0;
                }
            }

            return accepted;
        });

    private static List<(string Tree, double Cost)> Analyses(Sketch grammar, NaiveChart chart) =>
        [
            .. chart
                .Trees()!
                .Select(tree => (Tree: Evaluation.Describe(grammar, tree)!, tree.Cost))
                .Where(tree => tree.Tree is not null),
        ];

    private static void CompareError(string text, ParseError error, Prefixes prefixes)
    {
        int good = error.Kind == ParseErrorKind.Unfinished ? text.Length : error.Offset / 2;
        bool isFirstFault =
            prefixes.Contains(text[..good]) && (good == text.Length || !prefixes.Contains(text[..(good + 1)]));
        Assert.True(isFirstFault, $"\"{Words.Spell(text)}\" does not go wrong at {error.Offset}.");
        Same(text, "the expected words", prefixes.Next(text[..good]), Initials(error.Expected));
    }

    /// <summary>
    /// l and m end in each other, or in a tail after that, and s has words after l that could also go on with it.
    /// </summary>
    private static Gen<Sketch> Grammars(bool hasEmptyRule, bool hasValues)
    {
        var value = Gen.OneOf<Value>(
            new Variable("X"),
            new Variable("X"),
            Variable.Any,
            Variable.Any,
            new Compound("x"),
            new Compound("y")
        );
        Gen<Category> Use(params string[] names) =>
            Gen.Select(Gen.OneOf(names), value, (name, argument) =>
                new Category(name, hasValues ? [argument, Variable.Any, Variable.Any] : [])
            );

        Gen<Part[]> Parts(params Gen<Part[]>[] parts) =>
            parts.Aggregate((first, second) => Gen.Select(first, second, (left, right) => (Part[])[.. left, .. right]));

        Gen<Rule> RuleOf(string mother, Gen<Part[]> body) =>
            Gen.Select(Use(mother), body, Gen.OneOf(0, 0, 1.0), (head, parts, cost) =>
                new Rule(head, new Group(parts), true, cost)
            );

        Gen<Part[]> Daughter(params string[] names) => Use(names).Select(use => (Part[])[use]);
        Gen<Part[]> Word(params string[] letters) => Gen.OneOf(letters).Select(letter => (Part[])[new Words(letter)]);

        var nothing = Gen.Const<Part[]>([]);
        var member = Gen.OneOf(Word("a", "b"), Word("a", "b"), Daughter("w"));
        var condition = Gen.Select(Gen.OneOf("=", "\\=="), value, (relation, other) =>
            (Part[])[new Condition(relation, [new Variable("X"), other], false)]
        );
        var tail = Gen.Frequency(
            (4, nothing),
            (1, Word("b", "c").Select(word => (Part[])[new Option(word[0])])),
            (hasEmptyRule ? 2 : 0, Daughter("t")),
            (hasValues ? 1 : 0, condition)
        );
        var head = Gen.Frequency((6, member), (2, Parts(member, member)), (1, nothing));
        var recursion = Parts(head, Daughter(Lists), tail);
        Gen<Rule[]>[] rules =
        [
            RuleOf(Sketch.Start, Parts(Gen.OneOf(nothing, member), Daughter(Lists), member, Word("b", "c"))).Array[
                1,
                2
            ],
            RuleOf(Sketch.Start, Parts(Daughter("l"), Word("a"), Word("c"))).Array[1],
            RuleOf("l", Parts(member, Daughter(Lists), tail)).Array[1],
            RuleOf("l", recursion).Array[0, 1],
            RuleOf("m", recursion).Array[1, 2],
            RuleOf("l", member).Array[1],
            RuleOf("m", member).Array[1],
            RuleOf("w", Word("a", "b")).Array[1, 2],
            RuleOf("t", Word("c")).Array[1],
            RuleOf("t", nothing).Array[hasEmptyRule ? 1 : 0],
        ];
        return rules
            .Aggregate((first, second) => Gen.Select(first, second, (left, right) => (Rule[])[.. left, .. right]))
            .Select(all => new Sketch([.. all.DistinctBy(rule => $"{rule.Mother.Name}{rule.Body}")], []));
    }

    /// <summary>Long sentences, and one of them with a late word changed.</summary>
    private static string[] Texts(IReadOnlyList<OrderedRule> rules)
    {
        var random = new Random(rules.Count);
        string[] texts = [.. Enumerable.Range(0, 3).Select(_ => Derive(rules, random))];
        int place = Math.Max(0, texts[0].Length - random.Next(1, 12));
        return [.. texts, texts[0][..place] + "c" + texts[0][place..]];
    }

    /// <summary>
    /// Recurses until the text is long. A category mostly keeps to one rule, so that values have a chance to agree.
    /// </summary>
    private static string Derive(IReadOnlyList<OrderedRule> rules, Random random)
    {
        static bool Recurses(OrderedRule rule) => rule.Daughters.Any(daughter => Lists.Contains(daughter.Name));

        var usual = rules.OrderBy(_ => random.Next()).ToList();
        var open = new Stack<Leaf>([new Category(Sketch.Start, [])]);
        string text = "";
        for (int round = 0; open.TryPop(out var leaf); round++)
        {
            if (leaf is Words words)
            {
                text += words.Letters;
                continue;
            }

            bool goesOn = text.Length < Length && round < 8 * Length;
            var choices = random.Next(30) == 0 ? usual.OrderBy(_ => random.Next()).ToList() : usual;
            var rule = choices
                .Where(rule => rule.Mother.Name == leaf.Name)
                .OrderBy(rule => Recurses(rule) != goesOn)
                .ThenBy(rule => goesOn && Recurses(rule) && rule.Daughters[^1] is Words)
                .First();
            foreach (var daughter in round < 16 * Length ? rule.Daughters.AsEnumerable().Reverse() : [])
            {
                open.Push(daughter);
            }
        }

        return text;
    }
}
