using CsCheck;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Translating;

/// <summary>
/// Random translation grammars, against a reference that lists every tree and scores it by the paper's definition.
/// </summary>
public class ScoreProperties
{
    private static readonly string[] Words = ["a", "b", "c"],
        Categories = ["X", "Y"];

    private static readonly Gen<Part> Parts = Gen.Select(
        Pick(Categories),
        Pick("", "", "", "@a", "@b", "@#ab", "~a"),
        Pick("", "", "@", "~"),
        Gen.Int[0, 7],
        (category, test, choice, place) => new Part(category, test, choice, place)
    );

    private static readonly Gen<Rule> Rules = Gen.Select(
        Pick(Categories),
        Parts.Array[2, 3],
        Gen.Int[0, 1],
        Gen.Int[0, 3],
        Gen.Int[0, 2],
        (mother, parts, head, function, cost) => new Rule(mother, parts, head, function, cost)
    );

    [Fact]
    public void TranslationsComeBestFirstWithTheScoresOfEnumeration()
    {
        var seeded = new PCG(1, 6);

        // Each category has a function word for a pattern to ask about.
        Rule[][] grammars =
        [
            .. Enumerable
                .Range(0, 25)
                .Select(_ =>
                    (Rule[])
                        [
                            .. Rules.Array[3, 6].Generate(seeded, null, out var _),
                            .. Categories.Select(mother => new Rule(
                                mother,
                                [new("Y", "", "", 1), new("X", "", "", 2)],
                                1,
                                0,
                                0
                            )),
                        ]
                ),
        ];
        string lexicon = string.Concat(
            from mother in Categories
            from word in Words
            select $"{mother} --> \"{word}\" => \"{word}{mother}\".\n"
        );

        // Compiling C# is most of the cost, so all the grammars share one project.
        var project = new TestProject([
            .. grammars.Select(
                (rules, g) =>
                    (
                        $"G{g}.tg",
                        $"start X. class ab: a, b.\n{string.Concat(rules.Select((rule, i) => rule.Write(i)))}{lexicon}"
                    )
            ),
        ]);
        foreach (var (g, rules) in grammars.Index())
        {
            var parser = project.Load($"G{g}Parser");
            foreach (string sentence in new[] { "a b", "b a c", "a a b", "c a b a" })
            {
                var expected = Trees(rules, "X", sentence.Split(' '))
                    .Select(tree =>
                        Translate(tree, []) is var (words, score)
                            ? (string.Join(" ", words), score, tree.Cost)
                            : default
                    );
                var found = parser.Translate(sentence).Translations.Select(t => (t.Text, t.Score, t.Cost)).ToList();

                Assert.Equal(expected.Order(), found.Order());
                Assert.Equal(found.OrderByDescending(t => t.Score).ThenBy(t => t.Cost), found);
            }
        }
    }

    private static Gen<string> Pick(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(i => texts[i]);

    private static IEnumerable<Tree> Trees(Rule[] rules, string mother, string[] words) =>
        words.Length == 1
            ? [new(mother, null, 0, [], words[0])]
            : rules.SelectMany(
                (rule, i) =>
                    rule.Mother != mother
                        ? []
                        : Rows(rules, rule.Parts, words).Select(row => new Tree(mother, rule, i, row, null))
            );

    private static IEnumerable<Tree[]> Rows(Rule[] rules, Part[] parts, string[] words) =>
        parts.Length == 0
            ? (
                words.Length == 0
                    ?
                    [
                        [],
                    ]
                    : []
            )
            : from length in Enumerable.Range(1, Math.Max(0, words.Length - parts.Length + 1))
            from first in Trees(rules, parts[0].Category, words[..length]).Where(parts[0].Accepts)
            from rest in Rows(rules, parts[1..], words[length..])
            select (Tree[])[first, .. rest];

    /// <summary>
    /// The definition, word by word: the highest rule that chooses a word's translation gives it, and its score.
    /// </summary>
    private static (List<string> Words, double Score) Translate(Tree root, Dictionary<Tree, (string, double)> chosen)
    {
        if (root.Rule is not { } rule)
        {
            var (word, score) = chosen.GetValueOrDefault(root, (root.Word + root.Category, 1));
            return ([word], score);
        }

        foreach (var (part, child) in rule.Parts.Zip(root.Children))
        {
            if (
                (
                    part.Choice == "@" ? child.Head
                    : part.Choice == "~" ? child.Function
                    : null
                ) is
                { } word
            )
            {
                chosen.TryAdd(
                    word,
                    ($"w{root.RuleIndex}", rule.Parts.Length - (rule.Parts.Any(p => p.Test.Contains('#')) ? 0.5 : 0))
                );
            }
        }

        var pieces = rule.Order.Select(i => Translate(root.Children[i], chosen)).ToList();
        return ([.. pieces.SelectMany(piece => piece.Words), $"r{root.RuleIndex}"], pieces.Sum(piece => piece.Score));
    }

    /// <summary>A daughter. The target lists daughters by their place, and leaves out those whose place is 0.</summary>
    private sealed record Part(string Category, string Test, string Choice, int Place)
    {
        public bool Accepts(Tree tree) =>
            Test switch
            {
                "" => true,
                "@#ab" => tree.Head.Word is "a" or "b",
                _ => (Test[0] == '@' ? tree.Head : tree.Function)?.Word == Test[1..],
            };
    }

    private sealed record Rule(string Mother, Part[] Parts, int Head, int Function, int Cost)
    {
        public IEnumerable<int> Order =>
            Enumerable.Range(0, Parts.Length).Where(i => Parts[i].Place > 0).OrderBy(i => Parts[i].Place);

        public string Write(int index) =>
            $"{Mother} --> {string.Join(", ", Parts.Select((part, i) => $"{(i == Head ? "^" : "")}{(i == Function ? "~" : "")}d{i}:{part.Category}{part.Test}"))} cost {Cost} => "
            + $"{string.Concat(Order.Select(i => $"d{i}{Parts[i].Choice}{(Parts[i].Choice == "" ? "" : $"w{index}")} "))}\"r{index}\".\n";
    }

    private sealed class Tree(string category, Rule? rule, int ruleIndex, Tree[] children, string? word)
    {
        public string Category => category;

        public Rule? Rule => rule;

        public int RuleIndex => ruleIndex;

        public Tree[] Children => children;

        public string? Word => word;

        public double Cost => (rule?.Cost ?? 0) + children.Sum(child => child.Cost);

        public Tree Head => rule is null ? this : children[rule.Head].Head;

        public Tree? Function =>
            rule is null ? null
            : rule.Function < children.Length ? children[rule.Function].Head
            : children[rule.Head].Function;
    }
}
