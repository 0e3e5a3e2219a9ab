namespace Leftcorner.Tests.Prediction;

public class PlaceholderTests
{
    private static readonly Parser Parser = Grammars.Load(
        """
        placeholder colour, day as date.
        +s --> "paint", colour, (day) | "light", "up" | colour, "it" | "call", "the", "painter" | "call", day.
        +colour --> (<"light" | "dark">), <"red" | "green">, ("-ish").
        +day --> "today" | "the day after" | "the", $integer.
        """
    );

    [Theory]
    [InlineData("", "<colour> call light paint")]
    [InlineData("light", "<colour> up")]
    [InlineData("paint dark", "<colour>")]
    [InlineData("paint dark red", "<date>")]
    [InlineData("call the", "<date> painter")]
    public void A_placeholder_stands_for_its_words(string prefix, string next) =>
        Assert.Equal(next.Split(), Parser.Complete(prefix).Next);

    [Fact]
    public void It_is_an_item_of_its_own_kind() =>
        Assert.Equal(CompletionItemKind.Placeholder, Assert.Single(Parser.Complete("paint ").Items).Kind);

    [Fact]
    public void A_growing_prefix_agrees_with_completion()
    {
        const string Sentence = "paint dark green the day after";
        var prefix = Parser.Begin();
        for (int end = 1; end <= Sentence.Length; end++)
        {
            prefix.Append(Sentence[end - 1].ToString());
            Assert.Equal(Parser.Complete(Sentence[..end]).Items, prefix.Complete().Items);
        }
    }

    [Fact]
    public void As_the_start_it_shows_its_words() =>
        Assert.Equal(["dark", "green", "light", "red"], Parser.Complete("", new() { Start = "colour" }).Next);

    [Fact]
    public void An_error_names_it() => Assert.Equal(["<colour>"], Parser.Parse("paint it").Error!.Expected);

    [Theory]
    [InlineData("", true)]
    [InlineData("placeholder hour.", false)]
    public void Robust_parsing_breaks_no_rule_inside_it(string statement, bool isRelaxed)
    {
        var parser = Grammars.Load(
            statement
                + """
                +s --> "at", hour. hour --> $integer(H), {H < 24}, half(H). $integer << half.
                +half(1) --> "o'clock", "sharp". +half(2) --> "h".
                """
        );
        Assert.All(["at 30 h", "at 3 h", "at h 2", "at 1 o'clock"], text =>
            Assert.Equal(isRelaxed, parser.Parse(text, new() { Robust = true }).Best?.Category == "s")
        );
    }

    [Fact]
    public void A_category_may_still_be_called_placeholder() =>
        Assert.True(Grammars.Load("""s --> placeholder. placeholder --> "a".""").Recognize("a"));

    [Fact]
    public void A_placeholder_with_no_rules_is_an_error() =>
        Assert.Contains(Grammars.Check("""placeholder color. s --> colour. colour --> "red"."""), finding =>
            finding.IsError
        );
}
