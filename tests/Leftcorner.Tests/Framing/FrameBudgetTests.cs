using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Framing;

/// <summary>Frames are weighed and filled after the parse has returned, under the same limits and token.</summary>
public sealed class FrameBudgetTests
{
    private const string Ordinary = "the judge presented the prize to the boy";

    private static readonly Parser Court = Grammars.Load(
        """
        +s  --> subject:np, ^vp.
        +vp --> ^v, ((indirect:np), object:np), oblique:pp*.
        +np --> "the", ^n | ^np, oblique:pp.
        +pp --> ~p, ^np.
        v --> "presented"@present.
        n --> "judge" | "boy" | "prize".
        p --> "to" | "with".
        class person: judge, boy.
        frame v@present: subject(#person) => agent, object, ["to" => goal], ["with" => goal swap(object)].
        frame v@present: subject(#person) => agent, indirect(#person) => goal, object.
        """
    );

    // Each sentence has one tree, but any set of the slots can take its objects.
    private static readonly Parser Crowded = Grammars.Load(
        """
        +s --> ^v, object:n*.
        v --> "take".
        n --> "it".
        frame v: (object => a), (object(n) => b), (object("it") => c), (object(n@it) => d), (object(n | v) => e),
          (object("it" | v) => f), (object(n@it | v) => g), (object(n | "take") => h).
        """
    );

    private static readonly string CrowdedSentence = "take" + Repeated(" it", 12);

    [Fact]
    public void ACancelledTokenStopsTheChoiceOfTheBestTree()
    {
        using var source = new CancellationTokenSource();
        var result = Court.Parse(Attachments(60), cancellation: source.Token);
        source.Cancel();
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<OperationCanceledException>(() => result.Best);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 50_000_000);
    }

    [Fact]
    public void WeighingFramesCountsItsSteps() =>
        AssertBestGoesPast(nameof(ParseLimits.Steps), Court, Attachments(60), new() { Steps = 3_000_000 });

    [Fact]
    public void WeighingFramesCountsItsForest() =>
        AssertBestGoesPast(nameof(ParseLimits.ChartSize), Court, Attachments(60), new() { ChartSize = 500_000 });

    [Fact]
    public void WeighingFramesCountsItsListsOfArguments() =>
        AssertBestGoesPast(
            nameof(ParseLimits.ChartSize),
            Crowded,
            "take" + Repeated(" it", 100),
            new() { ChartSize = 700 }
        );

    [Fact]
    public void WeighingFramesCountsTheSearchOverFillings() =>
        AssertBestGoesPast(nameof(ParseLimits.Steps), Crowded, CrowdedSentence, new() { Steps = 5_000 });

    [Fact]
    public void FillingFramesCountsItsSteps() =>
        AssertFillingGoesPast(nameof(ParseLimits.Steps), new() { Steps = 5_000 });

    [Fact]
    public void FillingFramesCountsWhatItHolds() =>
        AssertFillingGoesPast(nameof(ParseLimits.ChartSize), new() { ChartSize = 1_000 });

    [Fact]
    public void EachReadingHasTheLimitsAnew()
    {
        var options = new ParseOptions { Limits = new() { Steps = 20_000 } };
        string sentence = Attachments(4);
        Assert.Equal(1_000, Court.Parse(sentence, options).Readings.Take(1_000).Count());
    }

    [Fact]
    public void ACancelledTokenStopsTheWorkOnATree()
    {
        using var source = new CancellationTokenSource();
        Token[] tokens = [.. Ordinary.Split(' ').Select(word => new Token(word))];
        var tree = Court.Parse(tokens, cancellation: source.Token).Best!;
        var frame = tree.ToFrames()[0];
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => tree.ToFrames());
        Assert.Throws<OperationCanceledException>(() => frame.Distribute().First());
        Assert.Throws<OperationCanceledException>(() => frame.Roles[0].Text);
    }

    [Fact]
    public void ACancelledTokenStopsTheNextReadingOfATree()
    {
        using var source = new CancellationTokenSource();
        using var readings = Crowded.Parse("take it it", cancellation: source.Token).Readings.GetEnumerator();
        Assert.True(readings.MoveNext());
        Assert.True(readings.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => readings.MoveNext());
    }

    [Fact]
    public void AnOrdinarySentenceIsFarInsideTheLimits()
    {
        var options = new ParseOptions
        {
            Limits = new() { Steps = 2_000, ChartSize = 500 },
        };
        var frame = Assert.Single(Court.Parse(Ordinary, options).Best!.ToFrames());
        Assert.Equal("present(agent: the judge, object: the prize, goal: the boy)", frame.ToString());
    }

    [Fact]
    public void ThreadsShareThePass()
    {
        string[] sentences = [.. Enumerable.Range(0, 32).Select(i => Attachments(i % 4))];
        static string Read(string sentence) => string.Join("\n", Court.Parse(sentence).Readings.Take(5));
        Assert.Equal(sentences.Select(Read), sentences.AsParallel().AsOrdered().Select(Read));
    }

    private static string Repeated(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Attachments(int times) =>
        "the judge presented the prize" + Repeated(" to the boy with the judge", times);

    private static void AssertBestGoesPast(string limit, Parser parser, string sentence, ParseLimits limits)
    {
        var unweighed = parser.Parse(sentence, new() { Limits = limits, FrameWeight = 0 });
        Assert.NotNull(unweighed.Best);

        var result = parser.Parse(sentence, new() { Limits = limits });
        Assert.True(result.Success);
        Assert.Equal(limit, Assert.Throws<ParseLimitException>(() => result.Best).Limit);
    }

    private static void AssertFillingGoesPast(string limit, ParseLimits limits)
    {
        var result = Crowded.Parse(CrowdedSentence, new() { Limits = limits, FrameWeight = 0 });
        var tree = result.Best!;
        Assert.Equal(limit, Assert.Throws<ParseLimitException>(() => tree.ToFrames()).Limit);
        Assert.Equal(limit, Assert.Throws<ParseLimitException>(() => result.Readings.First()).Limit);
    }
}
