namespace Leftcorner.Tests.Text;

/// <summary>Input that is long in some odd way is read in linear time, or stops at a limit.</summary>
public class ScannerLimitTests
{
    private static readonly ParseOptions FewSteps = new() { Limits = new() { Steps = 10_000 } };

    [Fact]
    public void Free_text_pays_for_the_places_where_it_cannot_end()
    {
        var parser = Grammars.Load("""+s --> $text+, "x".""");
        AssertStopsForSteps(() => parser.Recognize(Repeat("a ", 10) + Repeat(",", 5_000), FewSteps));
    }

    [Fact]
    public void Each_match_of_a_pattern_is_a_step()
    {
        var parser = Grammars.Load("""pattern $code: "\d+". +s --> "x", <"a" | $code>+.""");
        AssertStopsForSteps(() => parser.Recognize(Repeat("a ", 1_000), FewSteps));
    }

    [Fact]
    public void Following_a_long_entry_of_a_list_takes_steps()
    {
        var parser = Grammars.Load("""list $name. +s --> "x", <"a" | $name>+.""");
        var names = (WordList<string>)parser.GetType().GetProperty("NameList")!.GetValue(parser)!;
        names.Add(Repeat("a ", 1_000) + "b", "long");
        AssertStopsForSteps(() => parser.Recognize(Repeat("a ", 1_000), FewSteps));
    }

    [Fact]
    public void Reaching_over_ignored_words_from_many_places_takes_steps()
    {
        var parser = Grammars.Load("""ignore "um". +s --> "a", "b".""");
        var lattice = new WordLattice();
        for (int position = 1; position <= 500; position++)
        {
            lattice.Add(0, position, "a").Add(position, position + 1, "um");
        }

        Assert.Contains("limit Steps", parser.Parse(lattice, FewSteps).Error!.Message);
    }

    [Theory]
    [InlineData("!")]
    [InlineData(" um")]
    public void A_sentence_may_have_a_very_long_tail(string tail)
    {
        var parser = Grammars.Load("""ignore "um". +s --> "a".""");
        Assert.True(parser.Recognize("a" + Repeat(tail, 600_000)));
    }

    [Fact]
    public void An_error_names_a_pretokenized_word_of_very_many_pieces()
    {
        string word = Repeat("ก", 600_000);
        var error = Grammars.Load("""+s --> "a".""").Parse(word, new() { Pretokenized = true }).Error!;
        Assert.Equal(word, error.Found);
    }

    [Theory]
    [InlineData("""+s --> $word & "s".""")]
    [InlineData("""+s(T) --> $text(T) & "s".""")]
    [InlineData("""+s --> $token & "s".""")]
    [InlineData("""+s --> "x"+ & "s" | $token & "s".""")]
    [InlineData("""pattern $p: "x+". +s --> "x"+ & $p & "s".""")]
    public void A_very_long_word_that_could_be_joined_has_an_error(string grammar) =>
        Assert.NotNull(
            Grammars.Load(grammar).Parse(Repeat("x", 100_000), new() { Limits = new() { Steps = 2_000_000 } }).Error
        );

    [Fact]
    public void No_tokens_are_not_mistaken_for_the_text_before()
    {
        var parser = Grammars.Load("""+s --> "a", "b".""");
        var result = parser.Parse(Array.Empty<Token>());
        Assert.True(parser.Recognize("    a b"));

        Assert.Equal((ParseErrorKind.Unfinished, 0), (result.Error!.Kind, result.Error.Offset));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertStopsForSteps(Func<bool> recognize) =>
        Assert.Contains("limit Steps", Assert.Throws<ParseLimitException>(() => recognize()).Message);
}
