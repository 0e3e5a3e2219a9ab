namespace Leftcorner.Tests.Guiding;

public class RobustTests
{
    [Theory]
    [InlineData("this teacher watch every student", ViolationKind.Value, "watch every student", 1, 0.5)]
    [InlineData("1 teachers watch every student", ViolationKind.Condition, "1", 6, 0.5)]
    [InlineData(
        "watches every student this teacher",
        ViolationKind.Order,
        "watches every student this teacher",
        2,
        0.5
    )]
    [InlineData("this teacher watches every student this garden near", ViolationKind.Order, "this garden near", 7, 0.5)]
    [InlineData("this teacher quiet watches every student", ViolationKind.Extra, "quiet", 0, 0.75)]
    [InlineData("near this teacher watches every student", ViolationKind.Extra, "near", 0, 0.75)]
    [InlineData("this teacher watches every student near.", ViolationKind.Extra, "near", 0, 0.75)]
    [InlineData("this plumber watches every student", ViolationKind.Unknown, "plumber", 0, 0.625)]
    [InlineData("this teacher watches every studnet", ViolationKind.Spelling, "studnet", 0, 0.25)]
    public void AViolationHasItsKindSpanLineAndCost(string text, ViolationKind kind, string span, int line, double cost)
    {
        Assert.False(Checker.Parser.Parse(text).Success);
        foreach (var options in (ParseOptions[])[Checker.Robust, Checker.Robust with { Guide = new Indifferent() }])
        {
            var result = Checker.Parser.Parse(text, options);
            var violation = Assert.Single(result.Violations);
            Assert.Equal(
                (kind, span, line, line == 0 ? null : "G.idlp"),
                (violation.Kind, text[violation.Start..violation.End], violation.Line, violation.File)
            );
            Assert.Equal(("s", cost, "0"), (result.Best!.Category, result.Best.Cost, result.Count.ToString()));
            Assert.Equal(kind == ViolationKind.Spelling ? "student" : null, violation.Correction);
        }
    }

    [Fact]
    public void ViolationsComeInTheOrderOfTheText() =>
        Assert.Equal(
            [ViolationKind.Spelling, ViolationKind.Condition, ViolationKind.Unknown],
            Checker
                .Parser.Parse("evry teacher watches 1 students near this pond", Checker.Robust)
                .Violations.Select(violation => violation.Kind)
        );

    [Fact]
    public void TokensGetSpansThatCountTokens() =>
        Assert.Equal(
            (2, 3),
            Checker
                .Parser.Parse(
                    [.. "this teacher quiet watches every student".Split(' ').Select(word => new Token(word))],
                    Checker.Robust
                )
                .Violations
                is [var only]
                ? (only.Start, only.End)
                : default
        );

    [Fact]
    public void TheLastResortIsACoverByFragments()
    {
        const string Text =
            "this teacher watches every student these gardens follow this teacher near near behind every garden watches";
        var result = Checker.Parser.Parse(Text, Checker.Robust);
        Assert.Equal("fragments", result.Best!.Category);
        Assert.Equal(
            Text,
            string.Join(
                ' ',
                result
                    .Violations.Where(violation => violation.Kind == ViolationKind.Fragment)
                    .Select(violation => Text[violation.Start..violation.End])
            )
        );
        Assert.Single(result.Best.ToDependencies(), word => word.Head == 0);
    }

    [Fact]
    public void PastTheMostThatViolationsMayCostThereAreFragments() =>
        Assert.Equal(
            ["this teacher", "watch every student"],
            Checker
                .Parser.Parse("this teacher watch every student", Checker.Robust with { MaxViolationCost = 0.5 })
                .Best!.Children.Select(piece => piece.Text)
        );

    [Fact]
    public void APhraseIsAFragmentOfItsOwnRatherThanWordsPassedOver()
    {
        var result = Checker.Parser.Parse("this teacher near near", Checker.Robust);
        Assert.Equal(["this teacher", "near", "near"], result.Best!.Children.Select(piece => piece.Text));
        Assert.All(result.Violations, violation => Assert.Equal(ViolationKind.Fragment, violation.Kind));
    }

    [Fact]
    public void TheGrammarSetsTheCosts()
    {
        var parser = Grammars.Load(Checker.Grammar + "relax value cost 3. relax spelling, extra, fragment never.");
        Assert.Equal(1.5, parser.Parse("this teacher watch every student", Checker.Robust).Best!.Cost);
        Assert.Equal(
            ViolationKind.Unknown,
            Assert.Single(parser.Parse("this teacher watches every studnet", Checker.Robust).Violations).Kind
        );
        Assert.False(parser.Parse("this teacher quiet watches every student", Checker.Robust).Success);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(0)]
    public void AlphaSharesTheCostBetweenViolationsAndArcs(double alpha)
    {
        var guide = new ListedArcs((1, 2, 1), (2, 3, 0.5), (3, 0, 1), (4, 5, 0.25), (5, 3, 1));
        var result = Checker.Parser.Parse(
            "this teacher watch every student",
            Checker.Robust with
            {
                Guide = guide,
                ViolationWeight = alpha,
            }
        );
        Assert.Equal((alpha * 1) + ((1 - alpha) * Math.Log(8)), result.Best!.Cost, 6);
    }

    [Fact]
    public void FurtherAnalysesComeCheapestFirst()
    {
        double[] costs =
        [
            .. Checker
                .Parser.Parse("this teacher watches every studnet", Checker.Robust)
                .Trees.Take(3)
                .Select(tree => tree.Cost),
        ];
        Assert.Equal(3, costs.Length);
        Assert.Equal(costs.Order(), costs);
    }

    [Fact]
    public void AnyTextGetsAnAnalysisWithOneRoot()
    {
        var random = new Random(3);
        string[] words =
        [
            "this",
            "these",
            "teacher",
            "gardens",
            "watch",
            "near",
            "quiet",
            "1",
            "7",
            "zzz",
            "studnet",
            ".",
            ",",
            "猫",
        ];
        for (int i = 0; i < 300; i++)
        {
            string text = string.Join(' ', random.GetItems(words, i % 15));
            var guide = i % 2 == 0 ? null : new Indifferent();
            var result = Checker.Parser.Parse(text, Checker.Robust with { Guide = guide });
            Assert.True(result.Success, text);
            Assert.Equal(Checker.Parser.Recognize(text), result.Violations.Count == 0);
            Assert.InRange(
                result.Best.ToDependencies().Count(word => word.Head == 0),
                result.Best.HeadWord is null ? 0 : 1,
                1
            );
        }
    }

    private sealed class Indifferent : IDependencyGuide
    {
        public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
        {
            foreach (
                var (word, head) in from word in Enumerable.Range(1, words.Count)
                from head in Enumerable.Range(0, words.Count + 1)
                where head != word
                select (word, head)
            )
            {
                arcs.Add(word, head, 1);
            }
        }
    }
}
