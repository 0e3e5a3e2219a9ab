namespace Leftcorner.Tests.Text;

public class OpenWordTests
{
    private static readonly TestProject Project = new(
        """
        list $device: System.Version.  pattern $flight: "[A-Z]{2} ?\d+".
        +s --> "set", $number | "board", $flight | "say", $word | "meet", <$unknown | "bob"> | "play", $text, ("by", $text) | "dim", $device.
        """
    );

    private readonly Parser parser = Project.Load();

    private WordList<Version> Devices =>
        (WordList<Version>)parser.GetType().GetProperty("DeviceList")!.GetValue(parser)!;

    [Theory]
    [InlineData("set 40", "40")]
    [InlineData("set -1,234.5.", "-1234.5")]
    [InlineData("set ๔๐", "40")]
    [InlineData("set ４０", "40")]
    [InlineData("set 1,23", null)]
    [InlineData("set forty", null)]
    [InlineData("board ba 117", "\"ba 117\"")]
    [InlineData("board BA117x", null)]
    [InlineData("say Bob", "\"Bob\"")]
    [InlineData("say two words", null)]
    [InlineData("meet Zoë", "\"Zoë\"")]
    [InlineData("meet dim", null)]
    public void An_open_word_has_its_value(string text, string? value) =>
        Assert.Equal(
            value,
            Cultures.In("de-DE", () => parser.Parse(text).Trees.SingleOrDefault()?.Children[1].Arguments[0].ToString())
        );

    [Fact]
    public void A_grammar_can_choose_the_decimal_comma() =>
        Assert.Equal(
            1234.5m,
            Grammars.Load("""decimal ",". s(N) --> $number(N).""").Parse("1.234,5").Best!.Arguments[0].As<decimal>()
        );

    [Fact]
    public void A_long_list_is_offered_by_its_name_and_by_what_is_begun()
    {
        for (int i = 0; i < 100_000; i++)
        {
            Devices.Add($"lamp {i}", new(i, 0));
        }

        var few = new ParseOptions { Limits = new() { ChartSize = 1_000 } };
        Assert.Equal(["<device>"], parser.Complete("dim ", few).Next);
        Assert.Equal(
            Enumerable.Range(99_990, 10).Select(i => $"lamp {i}"),
            parser.Complete("dim lamp 9999", few).Suggestions.Select(suggestion => suggestion.Text)
        );
        Assert.Equal(["<device>"], parser.Parse("dim fan", few).Error!.Expected);
    }

    [Fact]
    public void An_error_says_when_only_the_value_is_wrong() =>
        Assert.Equal(
            "Unexpected \"12\" at offset 4; expected another <integer>.",
            Grammars.Load("""+s --> "set", $integer(N), {N < 10}.""").Parse("set 12").Error!.Message
        );

    [Fact]
    public void A_fraction_is_never_read_as_an_integer()
    {
        Assert.Equal((4L, 4.5), (Term.Of(4.0m).As<long>(), Term.Of(4.5m).As<double>()));
        Assert.Throws<InvalidCastException>(() => Term.Of(4.5m).As<int>());
    }

    [Fact]
    public void Free_text_is_tried_only_where_it_can_stand_so_a_long_one_takes_linear_room()
    {
        var notes = Grammars.Load(
            """ignore "um". +s --> verb, gap, {1 < 2}, body | body, "!". +verb --> "take", "note" | $integer. gap --> []. body --> $text."""
        );
        var options = new ParseOptions { Limits = new() { ChartSize = 200_000 } };
        string text = string.Join(' ', Enumerable.Repeat("la", 5_000));
        Assert.All([$"take note {text}", $"take um note {text}", $"7 {text}", $"{text}!"], sentence =>
            Assert.Equal(1, notes.Parse(sentence, options).Count)
        );
        Assert.Equal(2, notes.Parse($"take note um {text}", options).Count);
    }

    [Fact]
    public void A_runaway_pattern_meets_a_limit() =>
        Assert.Contains(
            "limit PatternSeconds",
            Grammars.Load("""pattern $x: "(a|aa|a?)+(?=c)b". s --> $x.""").Parse(new string('a', 200)).Error!.Message
        );

    [Fact]
    public void Free_text_gives_every_reading() =>
        Assert.Equal(
            ["stand by me|owls", "stand|me by owls"],
            Grammars
                .Load("""+s --> "play", $text, "by", $text.""")
                .Parse("play stand by me by owls")
                .Trees.Select(tree => $"{tree.Children[1].Text}|{tree.Children[3].Text}")
                .Order(StringComparer.Ordinal)
        );

    [Fact]
    public void A_word_list_carries_objects_and_changes_without_a_rebuild()
    {
        var (lamp, fan) = (new Version(1, 0), new Version(2, 0));
        Assert.DoesNotContain("dim", parser.Complete("").Next);

        Devices.Add("Desk Lamp", lamp);
        Devices.Add("desk", fan);
        var before = parser.Parse("dim desk  LAMP");
        Assert.Equal(["Desk Lamp", "desk"], parser.Complete("dim ").Next);
        Assert.False(Project.Load().Recognize("dim desk"));

        Devices.Add("desk", lamp);
        Assert.Equal(2, parser.Parse("dim desk").Count);
        Assert.True(Devices.Remove("desk lamp"));
        Assert.False(parser.Recognize("dim desk lamp"));
        Assert.Same(lamp, before.Best!.Children[1].Arguments[0].Value);
    }

    [Fact]
    public void A_list_of_100000_entries_costs_a_parse_no_more_work()
    {
        Devices.Add("lamp number 77777", new(77777, 0));
        var few = parser.Parse("dim lamp number 77777").Statistics;
        for (int i = 0; i < 100_000; i++)
        {
            Devices.Add($"lamp number {i}", new(i, 0));
        }

        var result = parser.Parse("dim lamp number 77777");
        Assert.Equal((100_000, 1, few), (Devices.Count, result.Count, result.Statistics));
        Assert.Equal(new(77777, 0), result.Best!.Children[1].Arguments[0].As<Version>());
    }
}
