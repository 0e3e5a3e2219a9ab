using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Translating;

/// <summary>Translations are worked out after the parse has returned, under its limits and its token.</summary>
public class TranslationBudgetTests
{
    private static readonly Lazy<Parser> Shapes = new(() =>
        Grammars.Load(
            (
                "G.tg",
                """
                s --> pairs | doubled | flat | deep | marked.
                pairs --> left:pairs, right:pairs => right left.
                pairs --> "p" => "P".
                flat --> item+ => (item "and").
                item --> "f" => "F".
                deep --> deep, "d" => "D" deep | "d" => "D".
                doubled --> doubled, "t" => doubled doubled | "t" => "T".
                marked --> "m", ^particles => particles~last.
                particles --> ~item+.
                """
            )
        )
    );

    [Fact]
    public void ATokenCancelledAfterTheParseStopsEveryTranslation()
    {
        using var source = new CancellationTokenSource();
        var result = Shapes.Value.Translate(Repeat("p", 6), cancellation: source.Token);
        source.Cancel();

        Assert.True(result.Success);
        Assert.Throws<OperationCanceledException>(() => result.Best);
        Assert.Throws<OperationCanceledException>(() => result.Translations.First());
    }

    [Fact]
    public void CancellingStopsTheNextTranslationAndKeepsThoseAlreadyWritten()
    {
        using var source = new CancellationTokenSource();
        var result = Shapes.Value.Translate(Repeat("p", 6), cancellation: source.Token);
        var best = result.Best;
        using var translations = result.Translations.GetEnumerator();
        Assert.True(translations.MoveNext());
        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => translations.MoveNext());
        Assert.Throws<OperationCanceledException>(() => best!.SpanOf(best.Tree));
        Assert.Same(best, result.Best);
        Assert.Equal(Repeat("P", 6), translations.Current.Text);
    }

    [Fact]
    public void TheScoredForestCountsAgainstTheChartSize()
    {
        var result = Translate(Repeat("p", 100), new() { ChartSize = 60_000 });

        Assert.NotNull(result.Source.Best);
        AssertStopsAt(nameof(ParseLimits.ChartSize), result);
    }

    [Fact]
    public void ScoringCountsAgainstTheSteps()
    {
        var result = Translate(Repeat("p", 100), new() { Steps = 400_000 });

        Assert.NotNull(result.Source.Best);
        AssertStopsAt(nameof(ParseLimits.Steps), result);
    }

    [Fact]
    public void ATextThatDoublesWithEachWordStopsAtEitherLimit()
    {
        Assert.Equal(Repeat("T", 8), Translate(Repeat("t", 4), new()).ToString());
        AssertStopsAt(nameof(ParseLimits.ChartSize), Translate(Repeat("t", 60), new() { ChartSize = 10_000 }));
        AssertStopsAt(nameof(ParseLimits.Steps), Translate(Repeat("t", 60), new() { Steps = 10_000 }));
    }

    [Fact]
    public void EachNextTranslationHasTheStepsAnew()
    {
        const int BinaryTreesOfNineLeaves = 1430;
        var result = Translate(Repeat("p", 9), new() { Steps = 5_000 });

        Assert.Equal(BinaryTreesOfNineLeaves, result.Translations.Count());
    }

    [Theory]
    [InlineData("d", "D")]
    [InlineData("f", "F and")]
    public void ALongSentenceTakesATenthOfTheDefaultLimitsAtMost(string word, string translated)
    {
        const int Words = 50_000;
        var result = Translate(Repeat(word, Words), ATenthOfTheDefaults());

        Assert.Equal(Repeat(translated, Words), result.Best?.Text);
    }

    [Fact]
    public void TheLastOfManyFunctionDaughtersIsFoundInFewSteps()
    {
        const int Words = 50_000;
        var result = Translate("m " + Repeat("f", Words), ATenthOfTheDefaults());

        Assert.Equal(Repeat("F", Words - 1) + " last", result.Best?.Text);
    }

    [Fact]
    public void TheDearestArcThatALatticeAllowsIsTranslated()
    {
        var lattice = new WordLattice();
        lattice.Add(0, 1, new Token("d"), double.MaxValue);

        Assert.Equal("D", Shapes.Value.Translate(lattice).Best?.Text);
    }

    private static ParseLimits ATenthOfTheDefaults() =>
        new() { Steps = ParseLimits.Default.Steps / 10, ChartSize = ParseLimits.Default.ChartSize / 10 };

    private static void AssertStopsAt(string limit, TranslationResult result)
    {
        Assert.True(result.Success);
        Assert.Contains(limit, Assert.Throws<ParseLimitException>(() => result.Best).Message);
        Assert.Contains(limit, Assert.Throws<ParseLimitException>(() => result.Translations.First()).Message);
        Assert.Contains(limit, result.ToString());
    }

    private static TranslationResult Translate(string text, ParseLimits limits) =>
        Shapes.Value.Translate(text, new() { Limits = limits });

    private static string Repeat(string word, int times) => string.Join(' ', Enumerable.Repeat(word, times));
}
