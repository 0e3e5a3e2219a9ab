using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Prediction;

public class GenerationTests
{
    [Fact]
    public void AFiniteLanguageIsListedWholeWithAgreementAndFewestWordsFirst()
    {
        var sentences = Grammars
            .Load(
                """
                s --> n(N) << v(N), ("now").
                n(sg) --> "ice cream" | "it". n(pl) --> "they". v(sg) --> "melts". v(pl) --> "melt".
                """
            )
            .Generate()
            .ToList();

        Assert.Equal(12, sentences.Distinct().Count());
        Assert.Equal(["it melts", "they melt"], sentences.Take(2).Order());
        Assert.Equal(sentences.OrderBy(sentence => sentence.Split(' ').Length), sentences);
    }

    [Fact]
    public void AmbiguityAndCyclesRepeatNothing() =>
        Assert.Equal(
            Enumerable.Range(0, 30).Select(n => string.Join(" ", Enumerable.Repeat("a", n))),
            Grammars.Load("""+n --> n, n | "a" | [].""").Generate().Take(30)
        );

    [Fact]
    public void ValuesThatGrowStillCount() =>
        Assert.Equal(
            ["a b c", "a a b b c c", "a a a b b b c c c"],
            Grammars
                .Load(
                    """
                    +s --> r(a, N), r(b, N), r(c, N).
                    +r(W, 1) --> w(W).  +r(W, N) --> r(W, M), w(W), {N is M + 1}.
                    w(a) --> "a". w(b) --> "b". w(c) --> "c".
                    """
                )
                .Generate()
                .Take(3)
        );

    [Fact]
    public void OpenWordsTakeValuesThatPassTheirConditions() =>
        Assert.Equal(
            ["AB12", "go 12", "go 20"],
            Grammars
                .Load(
                    """pattern $code: "[A-Z]+\d+" like "AB12". list $empty. +s --> "go", $number(N), {N > 10, N < 50} | $code | $empty."""
                )
                .Generate()
        );

    [Fact]
    public void AGrammarWithNoSentenceGivesNone()
    {
        var parser = Grammars.Load("""s --> n(sg). n(pl) --> "a".""");

        Assert.Empty(parser.Generate());
        Assert.Empty(parser.GenerateRandom(1));
    }

    [Fact]
    public void ASeedGivesTheSameVariedSentencesAndAllOfThemParse()
    {
        var parser = Grammars.Load(
            """
            +s(tree(S, V)) --> np(S, N), vp(V, N).
            +np(W, N) --> n(W, N).  +np(and(A, B), pl) --> n(A, _), "and", np(B, _).
            +vp(sees(O), N) --> v(N), np(O, _).
            n(dog, sg) --> "dog". n(cat, sg) --> "cat". n(men, pl) --> "men". v(sg) --> "sees". v(pl) --> "see".
            """
        );
        var sentences = parser.GenerateRandom(7).Take(20).ToList();

        Assert.Equal(sentences.Take(5), parser.GenerateRandom(7).Take(5));
        Assert.NotEqual(sentences.Take(5), parser.GenerateRandom(8).Take(5));
        Assert.True(sentences.Distinct().Count() > 15);
        Assert.All(sentences, sentence => Assert.True(parser.Recognize(sentence)));
    }

    [Fact]
    public void ConstituentsIncludeThoseAfterTheError() =>
        Assert.Equal(
            [new("v", 0, 4), new("n", 5, 10)],
            Grammars.Load("""+s --> n, v. n --> "birds". v --> "sing".""").Parse("sing birds").Constituents
        );
}
