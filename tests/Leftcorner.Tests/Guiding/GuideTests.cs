using Leftcorner.Treebanks;

namespace Leftcorner.Tests.Guiding;

public class GuideTests
{
    private const string Japanese = "太郎 は 壊れた 車 を 修理した";

    private static readonly Parser Parser = Grammars.Load(
        """
        all --> vp | s | chain.
        +vp --> np, ^vp | v.
        +np --> n, ^p.
        +n --> vp, ^n.
        v --> "壊れた" | "修理した". n --> "車" | "太郎". p --> "は" | "を".

        s --> nsubj:thing, ^verb, obj:thing, obl:pp*.
        verb << pp.
        +thing --> noun | ^thing, nmod:pp cost 2.
        +pp --> ~case:prep, ^thing.
        noun --> "I" | "stars" | "glasses". verb --> "see". prep --> "with".

        +chain --> "x" | ^chain, chain.
        """
    );

    [Theory]
    [InlineData(0.8, 6)]
    [InlineData(0.2, 3)]
    public void TheLikeliestArcsBuildOnlyTheirTree(double toMainVerb, int head)
    {
        var result = Parser.Parse(Japanese, Topic((6, toMainVerb), (3, 1 - toMainVerb)));
        Assert.Equal([2, head, 4, 5, 6, 0], Heads(result));
        Assert.Equal(-Math.Log(0.8), result.Best!.Cost, 9);
        Assert.Equal(13, result.Statistics.Constituents);
        Assert.Equal(18, Parser.Parse(Japanese, new() { Start = "vp" }).Statistics.Constituents);
        Assert.Equal("2", result.Count.ToString());
    }

    [Fact]
    public void ATableKeepsEachWordsArcsInTheOrderOfAdding()
    {
        var random = new Random(1);
        var arcs = Enumerable
            .Range(0, 200)
            .Select(_ => (Dependent: random.Next(1, 5), Head: random.Next(5, 9), Probability: random.NextDouble()))
            .ToList();
        var table = new ArcTable(8);
        arcs.ForEach(arc => table.Add(arc.Dependent, arc.Head, arc.Probability));
        for (int word = 1; word <= table.WordCount; word++)
        {
            var own = arcs.Where(arc => arc.Dependent == word).Select(arc => (arc.Head, arc.Probability));
            Assert.Equal(own, table.HeadsOf(word));
        }
    }

    [Fact]
    public void TheNextCandidateIsTakenWhenTheGrammarRefuses() =>
        Assert.Equal([2, 6, 4, 5, 6, 0], Heads(Parser.Parse(Japanese, Topic((4, 0.6), (6, 0.3), (3, 0.1)))));

    [Fact]
    public void AnUnlistedArcIsDearButNotForbidden() =>
        Assert.Equal(-Math.Log(ArcTable.Unlisted), Parser.Parse(Japanese, Topic((4, 1))).Best!.Cost, 9);

    [Fact]
    public void TheGuideSeesTheWordsOfUnspacedText()
    {
        var options = Topic((3, 1));
        Assert.Equal([2, 3, 4, 5, 6, 0], Heads(Parser.Parse("太郎は壊れた車を修理した", options)));
        Assert.Equal(["太郎|は|壊れた|車|を|修理した"], ((ListedArcs)options.Guide!).Asked);
    }

    [Fact]
    public void FinalPunctuationIsPassedOverUnderAGuide() =>
        Assert.Equal([2, 3, 4, 5, 6, 0], Heads(Parser.Parse(Japanese + "。", Topic((3, 1)))));

    [Theory]
    [InlineData(false, 0, 3)]
    [InlineData(false, 1, 2)]
    [InlineData(true, 0, 2)]
    public void RuleCostsOutweighAnArcInExactModeOrWithinTheBeam(bool exact, double beam, int head)
    {
        var guide = new ListedArcs((1, 2, 1), (2, 0, 1), (3, 2, 1), (4, 5, 1), (5, 3, 0.6), (5, 2, 0.4));
        Assert.Equal(
            [2, 0, 2, 5, head],
            Heads(
                Parser.Parse(
                    "I see stars with glasses",
                    new()
                    {
                        Start = "s",
                        Guide = guide,
                        Exact = exact,
                        Beam = beam,
                    }
                )
            )
        );
    }

    [Fact]
    public void ATreeConvertsToDependenciesWithTheGrammarsRelations()
    {
        var tree = Parser
            .Parse("I see stars with glasses", new() { Start = "s" })
            .Trees.First(tree => tree.Children[0].Label == "nsubj");
        (int?, string?)[] expected = [(2, "nsubj"), (0, "root"), (2, "obj"), (5, "case"), (2, "obl")];
        Assert.Equal(expected, tree.ToDependencies().Select(word => ((int?)word.Head, (string?)word.Relation)));
        Assert.Equal(expected, tree.ToConllu().Words.Select(word => (word.Head, word.Deprel)));
        Assert.Equal(("glasses", "with"), (tree.Children[^1].HeadWord!.Text, tree.Children[^1].FunctionWord!.Text));
    }

    [Fact]
    public void WorkGrowsLinearlyWhenTheGuideIsRight()
    {
        long Edges(int words) => Chain(words, word => word - 1).Statistics.Edges;
        Assert.InRange(Edges(1000), 1000, 11 * Edges(100));
    }

    [Fact]
    public void AGuideThatIsWrongEverywhereStillGivesAnAnalysis() =>
        Assert.Equal(60, Heads(Chain(60, word => word == 60 ? 0 : word + 1)).Length);

    [Fact]
    public void ALimitIsReportedEachTimeThatResumingMeetsIt()
    {
        var result = Chain(40, word => word - 1, new() { Steps = 5000 });
        Assert.True(result.Success);
        Assert.Throws<ParseLimitException>(() => result.Trees.Take(2).Count());
        Assert.Throws<ParseLimitException>(() => result.Trees.Take(2).Count());
    }

    [Fact]
    public void ResultsResumeOnOtherThreadsWhileTheirOwnParsesOn()
    {
        var counts = new System.Collections.Concurrent.ConcurrentBag<int>();
        var results = Enumerable.Range(0, 200).Select(_ => Chain(6, word => word - 1));
        Parallel.ForEach(results, new ParallelOptions { MaxDegreeOfParallelism = 4 }, result =>
            counts.Add(result.Trees.Count())
        );
        Assert.Equal(Enumerable.Repeat(42, 200), counts);
    }

    [Theory]
    [InlineData(0, 1, 1, "no arc from word 0")]
    [InlineData(1, 3, 1, "to word 3")]
    [InlineData(1, 1, 1, "no arc from word 1")]
    [InlineData(1, 2, 1.5, "between 0 and 1")]
    [InlineData(1, 2, double.NaN, "between 0 and 1")]
    public void ABadArcIsRefused(int dependent, int head, double probability, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentOutOfRangeException>(() => new ArcTable(2).Add(dependent, head, probability)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("")]
    [InlineData(" 。")]
    [InlineData("は を")]
    public void RejectedTextGetsTheSameErrorWithAGuide(string text) =>
        Assert.Equal(
            Parser.Parse(text).Error!.ToString(),
            Parser.Parse(text, new() { Guide = new ListedArcs() }).Error!.ToString()
        );

    private static ParseResult Chain(int words, Func<int, int> headOf, ParseLimits? limits = null) =>
        Parser.Parse(
            string.Join(' ', Enumerable.Repeat("x", words)),
            new()
            {
                Start = "chain",
                Limits = limits ?? ParseLimits.Default,
                Guide = new ListedArcs([.. Enumerable.Range(1, words).Select(word => (word, headOf(word), 1.0))]),
            }
        );

    /// <summary>The arcs of the paper's figure 3, with these heads for は.</summary>
    private static ParseOptions Topic(params (int Head, double Probability)[] heads) =>
        new()
        {
            Start = "vp",
            Guide = new ListedArcs([
                (1, 2, 1),
                (3, 4, 1),
                (4, 5, 1),
                (5, 6, 1),
                .. heads.Select(arc => (2, arc.Head, arc.Probability)),
            ]),
        };

    private static int[] Heads(ParseResult result) => [.. result.Best!.ToDependencies().Select(word => word.Head)];
}
