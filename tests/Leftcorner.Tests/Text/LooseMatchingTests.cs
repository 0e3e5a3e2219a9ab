namespace Leftcorner.Tests.Text;

public class LooseMatchingTests
{
    private static readonly TestProject Project = new(
        """
        list $name.  pattern $gate: "[A-Z]\d+".  ignore "um", "you know".
        +s(V) --> "on", $name(V) | "set", $number(V) | "gate", $gate(V) | "say", $word(V)
                | "tv", $word(V), {V == "BBC"} | "at", $integer(V), "p.m." | "both", $name(V), $integer, "kg".
        """
    );

    private static readonly Parser Loose = Grammars.Load(
        """
        loose punctuation, accents.
        +s(V) --> "hello", ",", name(V), "!" | "set", $number(V) | "rock'n'roll", {V = music} | "a", "%", {V = part}.
        name(yes) --> "sí".  name(if) --> "si".  name(lodz) --> "Łódź".  name(peace) --> "שָׁלוֹם".  name(ga) --> "が".
        """
    );

    private readonly Parser parser = Project.Load();

    private WordList<string> Names => (WordList<string>)parser.GetType().GetProperty("NameList")!.GetValue(parser)!;

    [Theory]
    [InlineData("wake-up", "wakeup", true)]
    [InlineData("wifi", "Wi‑Fi", true)]
    [InlineData("wifi", "wi fi", false)]
    [InlineData("living room", "livingroom", false)]
    [InlineData("living room", "living um you know room", true)]
    [InlineData("door", "do\u200Bor", true)]
    [InlineData("U.S.A.", "usa", true)]
    [InlineData("usa", "U.S.A.", true)]
    [InlineData(".NET", "net", true)]
    [InlineData("-v", "v", false)]
    [InlineData("level 1.5", "level 15", false)]
    [InlineData("level 15", "level 1.5", false)]
    [InlineData("level 15", "level 1 5", false)]
    [InlineData("level 1", "level -1", false)]
    [InlineData("level -1", "level 1", false)]
    [InlineData("level -1", "level −1", true)]
    [InlineData("flat 2-1", "flat 2 1", true)]
    [InlineData("リビング照明", "ﾘﾋﾞﾝｸﾞ 照明", true)]
    [InlineData("غرفة 2", "غرفة ٢", true)]
    [InlineData("می\u200Cخواهم", "می خواهم", true)]
    [InlineData("\U00010428", "\U00010400", true)]
    [InlineData("office", "oﬃce", true)]
    [InlineData("office", "𝐨𝐟𝐟𝐢𝐜𝐞", true)]
    [InlineData("Málaga", "malaga", false)]
    [InlineData("a very long name for one lamp", "a very-long name for one lamp", true)]
    public void A_name_may_be_written_in_other_ways(string entry, string typed, bool matches)
    {
        Names.Add(entry, "it");
        Assert.Equal(matches ? 1 : 0, parser.Parse("on " + typed).Count);
        Assert.Equal(matches, parser.Recognize("on " + typed));
        Assert.False(parser.Recognize("on " + typed, new() { Pretokenized = true }));
    }

    [Theory]
    [InlineData("set 10 000", "10000")]
    [InlineData("set 1\u202F234\u202F567.5", "1234567.5")]
    [InlineData("set 1’000.5", "1000.5")]
    [InlineData("set 12,34,56,789", "123456789")]
    [InlineData("set -.5", "-0.5")]
    [InlineData("set \u200E-5", "-5")]
    [InlineData("set ＋１，０００", "1000")]
    [InlineData("set 𝟏𝟐", "12")]
    [InlineData("set 0 500", null)]
    [InlineData("set 1 00", null)]
    [InlineData("set 1,000 000", null)]
    [InlineData("set 123,45,678", null)]
    [InlineData("set 1.000,5", null)]
    [InlineData("set 10²", null)]
    [InlineData("gate Ｂ１２", "\"B12\"")]
    [InlineData("say do\u00ADor\u200E", "\"door\"")]
    [InlineData("say ＢＢＣ", "\"ＢＢＣ\"")]
    [InlineData("tv ＢＢＣ", "\"BBC\"")]
    [InlineData("at7PM.", "7")]
    [InlineData("«at 7 pm»!", "7")]
    [InlineData("at 7 pm»", null)]
    public void An_open_word_has_the_value_that_was_meant(string text, string? value) =>
        Assert.Equal(value, parser.Parse(text).Best?.Arguments[0].ToString());

    [Fact]
    public void Spans_refer_to_the_text_as_it_was_given()
    {
        Names.Add("Straße-ffi", "it");
        Assert.Equal(
            [(2, 6, "both"), (7, 16, "STRASSE ﬃ"), (17, 20, "１００"), (20, 21, "㎏")],
            parser
                .Parse("\u200F“both STRASSE ﬃ １００㎏”")
                .Best!.Children.Select(word => (word.Start, word.End, word.Text))
        );
    }

    [Fact]
    public void The_exact_name_wins_though_another_word_is_loose()
    {
        Names.Add("Maße", "sizes");
        Names.Add("Masse", "mass");
        Assert.Equal(["\"sizes\""], parser.Parse("both maße 2kg").Trees.Select(tree => $"{tree.Arguments[0]}"));
    }

    [Fact]
    public void Another_word_than_the_one_that_is_spelt_is_the_last_resort() =>
        Assert.Equal(
            ["(s I re sign)"],
            Grammars.Load("""+s --> "I", "re-sign" | "the", "re sign".""").Trees("I re sign")
        );

    [Fact]
    public void Loose_matching_follows_the_changes_to_a_list()
    {
        Names.Add("wake-up", "one");
        Assert.True(parser.Recognize("on wake up"));
        Names.Add("wake-up call", "two");
        Assert.True(Names.Remove("wake-up"));
        Assert.Equal((false, true), (parser.Recognize("on wake up"), parser.Recognize("on wake up call")));
        Names.Clear();
        Assert.False(parser.Recognize("on wake up call"));
    }

    [Theory]
    [InlineData("hello si", "if")]
    [InlineData("¡Hello; (sí)?", "yes")]
    [InlineData("hello, sì!", "yes")]
    [InlineData("hello lodz", "lodz")]
    [InlineData("hello, שלום!", "peace")]
    [InlineData("hello, か!", null)]
    [InlineData("rock n roll", "music")]
    [InlineData("set: (-2.5)", "-2.5")]
    [InlineData("set 7:30", null)]
    [InlineData("a", null)]
    public void A_grammar_may_say_that_punctuation_and_accents_do_not_matter(string text, string? value) =>
        Assert.Equal(value, Loose.Parse(text).Best?.Arguments[0].ToString());

    [Fact]
    public void A_mark_that_is_supplied_is_no_word_of_the_text() =>
        Assert.Equal(
            ["hello", "lodz"],
            Loose.Parse("hello lodz").Best!.ToDependencies().Select(word => word.Word.Text)
        );

    [Fact]
    public void Completion_is_as_loose_as_parsing()
    {
        Assert.Equal([new(7, "Łódź")], Loose.Complete("hello, lo").Suggestions);
        Assert.Equal(["p.m."], parser.Complete("“at7 ").Next);
        Assert.True(parser.Complete("at 7pm").IsComplete);
        Assert.True(Grammars.Load("loose accents. s --> $word.").Complete("\u200D").IsComplete);

        Names.Add("wake-up call", "it");
        Assert.Equal([new(3, "wake-up call")], parser.Complete("on wake up c").Suggestions);
    }

    [Fact]
    public void An_error_or_a_repair_is_at_the_word_that_is_wrong()
    {
        Assert.Equal("now", parser.Parse("at 7pm now").Error!.Found);
        var violation = Assert.Single(parser.Parse("at 7pm now", new() { Robust = true }).Violations);
        Assert.Equal((ViolationKind.Extra, 7), (violation.Kind, violation.Start));
    }

    [Fact]
    public void A_guide_is_shown_whole_words()
    {
        var guide = new Guiding.ListedArcs((2, 1, 0.9));
        Assert.Equal("(s at 7 pm)", parser.Parse("at 7pm", new() { Guide = guide }).ToString());
        Assert.All(guide.Asked, asked => Assert.Contains("7pm", asked));
    }

    [Fact]
    public void A_bracket_of_the_grammar_must_be_closed()
    {
        var sums = Grammars.Load("""+e --> $integer | "(", e, "+", e, ")".""");
        Assert.Equal([false, true, true], new[] { "(1", "(1)", "[1" }.Select(text => sums.Recognize(text)));
    }

    [Theory]
    [InlineData(
        "\u043Epen",
        "Unknown word \"\u043Epen\" at offset 0; expected \"cop\" or \"open\". It has U+043E where \"open\" has U+006F."
    )]
    [InlineData("\u0441\u043E\u0440", "It has U+0441 where \"cop\" has U+0063.")]
    [InlineData("op\u00ADen", "Unknown word \"op<U+00AD>en\"")]
    [InlineData("open\u200E", "It has U+200E at its end.")]
    [InlineData("ｏpen", "It has U+FF4F where \"open\" has U+006F.")]
    [InlineData("opne", "Did you mean \"open\"?")]
    public void An_NLTK_grammar_stays_strict_and_its_error_shows_the_character_that_differs(
        string text,
        string message
    ) => Assert.Contains(message, Grammars.Load(("G.cfg", "S -> 'open' | 'cop'")).Parse(text).Error!.Message);
}
