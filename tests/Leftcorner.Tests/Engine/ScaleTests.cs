namespace Leftcorner.Tests.Engine;

/// <summary>
/// Long and endless work, on both charts: a grammar with values is parsed with edges, and any other with bit sets.
/// </summary>
[Trait("Category", "Engine")]
public class ScaleTests
{
    [Theory]
    [InlineData("""+s --> s, "a" | "a".""", 100_000)]
    [InlineData("""+s --> "a", s | "a".""", 100_000)]
    [InlineData("""+s --> "a"+.""", 1)]
    [InlineData("""+s(X) --> s(X), "a". s(x) --> "a".""", 100_000)]
    [InlineData("""+s(X) --> "a", s(X). s(x) --> "a".""", 100_000)]
    public void A_sentence_of_100000_words_overflows_nothing_and_takes_linear_work(string grammar, int phrases)
    {
        const int Length = 100_000;
        var (parser, text) = (Grammars.Load(grammar), Repeat(Length));
        var result = parser.Parse(
            text,
            new()
            {
                Limits = new() { ChartSize = 20 * Length, Steps = 50 * Length },
            }
        );

        Assert.True(result.Success, result.Error?.Message);
        Assert.Equal(1, result.Count);
        Assert.Equal(phrases, result.Trees.Single().ToString().Count('('));
        Assert.Equal(Length, result.Best.ToDependencies().Count);
        Assert.All(result.Best.DescendantsAndSelf().Last(tree => !tree.IsWord).Arguments, value =>
            Assert.Equal("x", value.ToString())
        );
        Assert.Equal(text.Length, parser.Parse(text + "b").Error!.Offset);
    }

    [Theory]
    [InlineData("""+s --> "a", s | "b", s | "a".""", 1)]
    [InlineData("""+s --> "a", s | "b", s | t, s | "a". +t --> "b".""", 2)]
    [InlineData("""+s --> "a", s | "b", s | "b", "a", s | "a".""", 2)]
    [InlineData("""+s --> "a", s | "b", s | "b", s cost 1 | "a".""", 2)]
    public void One_choice_in_the_middle_of_a_long_sentence_is_counted(string grammar, int count)
    {
        var result = Grammars.Load(grammar).Parse($"{Repeat(100).Trim()} b {Repeat(100)}");
        Assert.Equal(count, result.Count);
        Assert.Equal(count, result.Trees.Count());
    }

    [Fact]
    public void A_deep_value_overflows_nothing() =>
        Assert.Equal(
            2000,
            Grammars
                .Load("""+s(f(X)) --> s(X), "a". s(x) --> [].""")
                .Parse(Repeat(2000))
                .Best!.Arguments[0]
                .ToString()
                .Count('(')
        );

    [Theory]
    [InlineData(10)]
    [InlineData(70)]
    public void A_long_forest_finds_its_cheapest_tree_and_its_cycles_as_a_short_one_does(int words)
    {
        var result = Grammars
            .Load(
                """+s --> s, s cost 1 | t cost 0.5 | "a" cost 2. +t --> u | "a", "a" cost 0.25. +u --> t | "a" cost 1."""
            )
            .Parse(Repeat(words));
        Assert.Equal((AnalysisCount.Infinite, (words / 2 * 1.75) - 1), (result.Count, result.Best!.Cost));
    }

    [Fact]
    public void Trees_are_listed_lazily()
    {
        var result = Grammars.Load("""+s --> s, s | "a".""").Parse(Repeat(60));
        Assert.Equal("405944995127576985730643443367112", result.Count.ToString());
        Assert.Equal(50, result.Trees.Take(50).Select(tree => tree.ToString()).Distinct().Count());
    }

    [Theory]
    [InlineData("""+s --> s, s | "a".""", 20_000)]
    [InlineData("""+s(X) --> s(X), s(X). s(x) --> "a".""", 20_000)]
    [InlineData("""s(f(X)) --> s(X). s(x) --> "a".""", 1)]
    [InlineData("""+s(f(X, X)) --> s(X), "a". s(_) --> "a".""", 2000)]
    [InlineData("""s(M) --> s(N), {M is N + 1}. s(0) --> "a".""", 1)]
    [InlineData("""s --> "a"+.""", 1_000_001)]
    public void Endless_work_meets_a_limit_and_leaves_the_parser_usable(string grammar, int words)
    {
        var parser = Grammars.Load(grammar);
        var options = new ParseOptions
        {
            Limits = new() { Steps = 5_000_000, ChartSize = 500_000 },
        };
        var error = parser.Parse(Repeat(words), options).Error!;

        Assert.Equal(ParseErrorKind.Limit, error.Kind);
        Assert.Matches("limit (TextLength|ChartSize|Steps|ValueSize|ValueGrowth) of", error.Message);
        Assert.Equal(ParseErrorKind.UnknownWord, parser.Parse("b").Error!.Kind);
    }

    [Fact]
    public void Recognize_throws_at_a_limit_since_it_has_no_error_to_give() =>
        Assert.Equal(
            nameof(ParseLimits.TextLength),
            Assert
                .Throws<ParseLimitException>(() =>
                    Grammars.Load("""s --> "a"+.""").Recognize("a a a", new() { Limits = new() { TextLength = 4 } })
                )
                .Limit
        );

    [Theory]
    [InlineData(4, ParseErrorKind.Limit)]
    [InlineData(5, null)]
    public void Tokens_are_as_long_as_their_text_with_spaces(int longest, ParseErrorKind? expected) =>
        Assert.Equal(
            expected,
            Grammars
                .Load("""s --> "a"+.""")
                .Parse([new Token("a"), new("a"), new("a")], new() { Limits = new() { TextLength = longest } })
                .Error?.Kind
        );

    [Theory]
    [InlineData("""s --> n << v, ("now"). n --> "the café" | "แมว". v --> "opens".""")]
    [InlineData(
        """ignore "um". s --> n[agr=A] << v[agr=A], ("now"), {A \= x}. n[agr=a(sg)] --> "the café" | "แมว". v[agr=a(_)] --> "opens"."""
    )]
    public void A_warm_Recognize_allocates_nothing(string grammar)
    {
        var parser = Grammars.Load(grammar);
        bool Run() =>
            parser.Recognize("Now the CAFE\u0301 opens.")
            && parser.Recognize("แมว opens")
            && !parser.Recognize("opens the zoo");

        Assert.True(Run());
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool again = Run();
        Assert.Equal((0, true), (GC.GetAllocatedBytesForCurrentThread() - before, again));
    }

    private static string Repeat(int words) => string.Concat(Enumerable.Repeat("a ", words));
}
