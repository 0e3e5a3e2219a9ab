using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>The work of coordination obeys the limits and the cancellation token of its parse.</summary>
public sealed class BudgetTests
{
    private const string Rules = """
        +np --> ^n | ^np, pp.
        +pp --> ~p, ^np.
        n --> "a" | "b" | "c" | "d".
        p --> "of" | "by".
        coordinate np with "and" separator ",".
        """;

    private static readonly Parser Lists = Grammars.Load(Rules);

    // Every bracketing is possible, so judging it takes far more than finding its forest.
    private static readonly string NestedLists = string.Concat(Enumerable.Repeat("a, b, c and ", 15)) + "d";

    public static TheoryData<string> Parts => ["Coordinations", "Costs", "Rival", "DecidedBy"];

    [Fact]
    public void ThePassSeesCancellation()
    {
        using var source = new CancellationTokenSource();
        var result = Lists.Parse(List(10), cancellation: source.Token);
        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => result.Best);
    }

    [Theory]
    [MemberData(nameof(Parts))]
    public void LaterWorkSeesCancellation(string part)
    {
        using var source = new CancellationTokenSource();
        var best = Lists.Parse(List(4), cancellation: source.Token).Best!;
        var coordination = part == "Coordinations" ? null : best.Coordinations[0];
        if (part == "DecidedBy")
        {
            Assert.NotNull(coordination!.Rival);
        }

        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            part switch
            {
                "Coordinations" => best.Coordinations,
                "Costs" => coordination!.Costs,
                "Rival" => coordination!.Rival,
                _ => (object)coordination!.DecidedBy,
            }
        );
    }

    [Fact]
    public void JudgingPairsCountsAsSteps()
    {
        var result = ParseWithinLeast(NestedLists, steps => new() { Steps = steps });
        Assert.Equal("Steps", Assert.Throws<ParseLimitException>(() => result.Best).Limit);
    }

    [Fact]
    public void TheRescoredForestCountsAsChartSize()
    {
        var result = ParseWithinLeast(NestedLists, size => new() { ChartSize = size });
        Assert.Equal("ChartSize", Assert.Throws<ParseLimitException>(() => result.Best).Limit);
    }

    [Fact]
    public void RestoringGapsCountsAsSteps()
    {
        // Each of many remnants is looked for in the whole of a long conjunct.
        var parser = Grammars.Load(
            """
            +s --> n, ^"goes", pp*.
            +pp --> ~"to", ^n.
            n --> "a".
            coordinate s with "and" gapping n, ..., pp+.
            """
        );
        string phrases = string.Concat(Enumerable.Repeat(" to a", 2_000));
        string sentence = $"a goes{phrases} and a{phrases}";
        Assert.Single(parser.Parse(sentence).Coordinations);

        var best = parser.Parse(sentence, new() { Limits = new() { Steps = 1_000_000 } }).Best!;
        Assert.Throws<ParseLimitException>(() => best.Coordinations);
    }

    [Fact]
    public void FiftyConjunctsTakeAFractionOfTheDefaultLimits()
    {
        var limits = new ParseLimits
        {
            Steps = ParseLimits.Default.Steps / 10,
            ChartSize = ParseLimits.Default.ChartSize / 4,
        };
        var coordination = Assert.Single(Lists.Parse(List(50), new() { Limits = limits }).Coordinations);
        Assert.Equal(50, coordination.Conjuncts.Count);
        Assert.NotEmpty(coordination.DecidedBy);
    }

    [Fact]
    public void NestedListsTakeAFractionOfTheDefaultLimits()
    {
        var limits = new ParseLimits { Steps = ParseLimits.Default.Steps / 10 };
        Assert.NotEmpty(Lists.Parse(NestedLists, new() { Limits = limits }).Coordinations);
    }

    private static string List(int conjuncts)
    {
        string[] all = [.. Enumerable.Range(0, conjuncts).Select(i => $"{"abcd"[i % 4]} of {"abc"[i % 3]} by d")];
        return $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>Parses under nearly the least limit that lets the chart and its forest be built.</summary>
    private static ParseResult ParseWithinLeast(string sentence, Func<int, ParseLimits> limitsOf)
    {
        for (int limit = 100; ; limit += limit / 10)
        {
            var result = Lists.Parse(sentence, new() { Limits = limitsOf(limit) });
            if (result.Success || limit > ParseLimits.Default.ChartSize)
            {
                return result;
            }
        }
    }
}
