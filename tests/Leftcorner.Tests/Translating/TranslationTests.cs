using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Translating;

public class TranslationTests
{
    private const string Bath = """
        S --> NP, ^VP => NP "は" VP.
        VP --> ^VT, NP => NP "を" VT.
        VP --> ^VT@take, NP@bath => NP@風呂 "に" VT@入る.
        NP --> DET, ^N.
        NP --> "I" => "私".
        VT --> "take" => "取る".
        DET --> "a" => "".
        N --> "bath" => "浴槽" | $unknown.
        """;

    private static readonly Lazy<Parser> BathParser = new(() =>
        Load(Bath + "relax value, condition, order, extra, unknown, spelling never.")
    );

    [Fact]
    public void ThePatternOfThePaperBeatsTheGeneralRule() =>
        Assert.Equal([("私は風呂に入る", 6), ("私は浴槽を取る", 4)], All(BathParser.Value, "I take a bath."));

    [Fact]
    public void AlignmentNamesTheRuleThatChoseEachWord()
    {
        var best = BathParser.Value.Translate("I take a bath").Best!;

        Assert.Equal(
            [
                ("私", "I", 5, false),
                ("は", "I take a bath", 1, true),
                ("", "a", 7, false),
                ("風呂", "bath", 3, false),
                ("に", "take a bath", 3, true),
                ("入る", "take", 3, false),
            ],
            best.Alignment.Select(word =>
                (best.Text[word.Start..word.End], word.Source.Text, word.Line, word.IsInserted)
            )
        );
        Assert.Equal((2, 7), best.SpanOf(best.Tree.Children[1]));
    }

    [Fact]
    public void AnUnknownWordPassesThrough()
    {
        var best = BathParser.Value.Translate("I take a Xyz").Best!;

        Assert.Equal("私はXyzを取る", best.Text);
        Assert.Null(best.Alignment.Single(word => word.Source.Text == "Xyz").Rule);
    }

    [Fact]
    public void TargetsWorkOnIdRulesWithOptionalAndRepeatedDaughters()
    {
        var parser = Grammars.Load(
            """
            s --> ^v[tense=T], (place), adv[tense=T]* => (place "de") (adv ",") v "!".
            v[tense=past] --> "ran" => "hashitta". place --> "home" => "ie".
            adv --> "fast" => "hayaku". adv[tense=past] --> "once" => "katsute". adv[tense=future] --> "soon".
            """
        );

        Assert.Equal("hashitta!", parser.Translate("ran").ToString());
        Assert.Equal("ie de katsute, hayaku, hashitta!", parser.Translate("once ran fast home").ToString());
        Assert.False(parser.Translate("soon ran").Success);
    }

    [Fact]
    public void AWordScoresTheDaughtersThatItsRuleHasInThisSentence()
    {
        var parser = Load("""S --> ^V@go, A* => V@x A. V --> "go". A --> "a".""");

        Assert.Equal([("x", 1)], All(parser, "go"));
        Assert.Equal([("x a a", 5)], All(parser, "go a a"));
    }

    [Fact]
    public void CostDecidesBetweenEqualScoresAndNeverOutweighsOne() =>
        Assert.Equal(
            [("high b", 3), ("cheap b", 2), ("dear b", 2)],
            All(
                    Load(
                        """S --> ^A, B | ^A@a, B => A@high B cost 900. A --> "a" => "dear" cost 0.002 | "a" => "cheap" cost 0.001. B --> "b"."""
                    ),
                    "a b"
                )
                .Distinct()
        );

    [Fact]
    public void AMethodInflectsByValuesFromAboveEvenWhenAPatternChoseTheWord()
    {
        var parser = new TestProject(
            (
                "G.tg",
                """
                S --> "did", ^VP(past) => VP | "do", ^VP(present) => VP.
                VP(T) --> ^V(T), N => N V | ^V(T)@take, N@bath => N V@hairu.
                V(T) --> "take" => Form("toru", T, 1).
                N --> "bath" | "book".
                """
            )
        )
        {
            CSharp =
                """partial class GParser { private partial string Form(string word, Term t, Term argument2) => $"{word}+{t}{argument2}"; }""",
        }.Load();

        Assert.Equal("book toru+present1", parser.Translate("do take book").ToString());
        Assert.Equal("bath hairu+past1", parser.Translate("did take bath").ToString());
    }

    [Fact]
    public void RobustParsingTranslatesFragments()
    {
        var best = BathParser.Value.Translate("take a bath I", new() { Robust = true }).Best!;

        Assert.True(best.IsFragments);
        Assert.Equal("風呂に入る私", best.Text);
    }

    [Fact]
    public void TheBestOfAstronomicallyManyAnalysesIsFoundWithoutListingThem()
    {
        var result = Load("""N --> ^l:N, r:N => r l | ^l:N@a, r:N@a => l@y r | "a" => "x".""")
            .Translate(string.Join(" ", Enumerable.Repeat("a", 40)));

        // Every word but the last can be the head of a pair that the pattern translates.
        Assert.Equal((39 * 2) + 1, result.Best!.Score);
        Assert.True(result.Source.Count > long.MaxValue);
    }

    [Fact]
    public void PatternsAboutOtherWordsAddNothingToTheChart()
    {
        string patterns = string.Concat(
            Enumerable.Range(0, 20_000).Select(i => $"VP --> ^VT@v{i % 200}, NP@n{i / 200} => NP VT@w{i}.\n")
        );
        string words = string.Concat(Enumerable.Range(0, 200).Select(i => $"VT --> \"v{i}\". N --> \"n{i}\".\n"));
        var many = Load(Bath + words + patterns);

        Assert.Equal(BathParser.Value.Parse("I take a bath").Statistics, many.Parse("I take a bath").Statistics);
        Assert.Equal("私はn7 w1403", many.Translate("I v3 a n7").ToString());
    }

    [Theory]
    [InlineData("""S --> A, B => A Bb. A --> "a". B --> "b".""", "LC0501", "Bb")]
    [InlineData("""S --> A, A => A. A --> "a".""", "LC0502", "A")]
    [InlineData("""S --> A, B => A. A --> "a". B --> "b".""", "LC0503", "B")]
    [InlineData("""S --> A => A "x" A@y. A --> "a".""", "LC0504", "A@y")]
    [InlineData("""S --> P@a. P --> A, A. A --> "a".""", "LC0505", "a")]
    [InlineData("""S --> A => A~x. A --> "a".""", "LC0505", "A~x")]
    [InlineData("""S --> A@tkae. A --> "took"@take.""", "LC0506", "tkae")]
    [InlineData("""S --> A@a => A@x | A@a => A@y. A --> "a".""", "LC0507", "A@a => A@y")]
    [InlineData("""S --> A@#c => A@x | A@#d => A@y. A --> "a". class c: a. class d: #c.""", "LC0507", "A@#d => A@y")]
    [InlineData("""S --> A@#drug. A --> "a". class drugs: a.""", "LC0508", "#drug")]
    [InlineData("""S --> A@#c. A --> "a". class c: a, #d. class d: #c.""", "LC0509", "c")]
    public void AFaultyTargetOrPatternIsReported(string grammar, string id, string text)
    {
        var finding = Assert.Single(Grammars.Check(("G.tg", grammar)));

        Assert.Equal((id, text), (finding.Id, finding.Text));
    }

    private static Parser Load(string grammar) => Grammars.Load(("G.tg", grammar));

    private static IEnumerable<(string, double)> All(Parser parser, string text) =>
        parser.Translate(text).Translations.Select(t => (t.Text, t.Score));
}
