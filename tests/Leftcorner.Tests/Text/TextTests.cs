namespace Leftcorner.Tests.Text;

[Trait("Category", "Engine")]
public class TextTests
{
    private static readonly Parser Words = Grammars.Load(
        """
        +s --> w+.
        w --> "ice cream" | "café" | "title" | "σοφός" | "it's" | "why?" | "한글" | "が" | "ตา" | "ตาก" | "กลม" | "ลม" | "テレビ" | "tv".
        """
    );

    [Theory]
    [InlineData("ICE \t\u00A0\u3000\r\n Cream", 1)]
    [InlineData("CAFE\u0301", 1)]
    [InlineData("cafe", 0)]
    [InlineData("ΣΟΦΌΣ", 1)]
    [InlineData("\u1112\u1161\u11AB\u1100\u1173\u11AF", 1)]
    [InlineData("か\u3099", 1)]
    [InlineData("\uFEFFtitle?!", 1)]
    [InlineData("it's title", 1)]
    [InlineData("why?", 1)]
    [InlineData("title. title", 0)]
    [InlineData("title,", 0)]
    [InlineData("titletitle", 0)]
    [InlineData("ตากลม", 2)]
    [InlineData("ตา กลม", 1)]
    [InlineData("テレビがtv。", 1)]
    [InlineData("", 0)]
    [InlineData("\uD800\0", 0)]
    public void Text_is_matched_as_people_type_it(string text, int count) =>
        Assert.Equal(count, Words.Parse(text).Count);

    [Fact]
    public void Leaves_and_spans_refer_to_the_text_as_given() =>
        Assert.Equal(
            [(2, 7, "CAFE\u0301"), (8, 18, "Ice  cream")],
            Words.Parse("  CAFE\u0301 Ice  cream.").Best!.Children.Select(word => (word.Start, word.End, word.Text))
        );

    [Theory]
    [InlineData("ตากลม")]
    [InlineData("title.")]
    public void Pretokenized_text_is_split_only_at_spaces(string text) =>
        Assert.False(Words.Recognize(text, new() { Pretokenized = true }));

    [Fact]
    public void The_machine_has_no_say_in_letter_case() =>
        Assert.True(Cultures.In("tr-TR", () => Words.Recognize("TITLE")));

    [Fact]
    public void A_Turkish_grammar_keeps_its_two_kinds_of_i_apart()
    {
        var parser = Grammars.Load("""language tr. s --> "ışık" | "iki".""");
        Assert.Equal(
            [true, true, true, false, false],
            new[] { "IŞIK", "İKİ", "I\u0307ki", "IKI", "işik" }.Select(text => parser.Recognize(text))
        );
    }

    [Fact]
    public void A_grammar_can_be_case_sensitive()
    {
        var parser = Grammars.Load("""case sensitive. s --> "Café".""");
        Assert.Equal([true, false], new[] { "Cafe\u0301", "café" }.Select(text => parser.Recognize(text)));
    }

    [Fact]
    public void Ignored_words_may_stand_anywhere_and_add_no_analysis()
    {
        var parser = Grammars.Load("""ignore "um", "you know". +s --> "play", gap, $word. gap --> [].""");
        Assert.Equal(["(s play (gap) jude)"], parser.Trees("um you know play um um jude you know."));
        Assert.Equal(ParseErrorKind.Unfinished, parser.Parse("play um").Error!.Kind);
    }

    [Theory]
    [InlineData("titel", ParseErrorKind.UnknownWord, 0, "titel", "title")]
    [InlineData("tv ice", ParseErrorKind.Unfinished, 6, null, null)]
    [InlineData("tv ice creem", ParseErrorKind.UnknownWord, 7, "creem", "cream")]
    [InlineData("ice title", ParseErrorKind.UnexpectedWord, 4, "title", null)]
    [InlineData("ตาขขลม", ParseErrorKind.UnknownWord, 2, "ขข", null)]
    public void An_error_tells_unfinished_from_wrong(
        string text,
        ParseErrorKind kind,
        int offset,
        string? found,
        string? suggestion
    )
    {
        var error = Words.Parse(text).Error!;
        Assert.Equal((kind, offset, found, suggestion), (error.Kind, error.Offset, error.Found, error.Suggestion));
    }

    [Fact]
    public void A_text_may_end_in_a_phrase_that_holds_the_beginning_of_another() =>
        Assert.Equal(["d"], Grammars.Load("""s --> "a b c d" | "b x".""").Parse("a b c").Error!.Expected);

    [Fact]
    public void Completion_finishes_words_and_phrases()
    {
        Assert.Equal(["cream"], Words.Complete("ice ").Next);
        Assert.Equal([new(3, "ice cream")], Words.Complete("tv ice cr").Suggestions);
    }
}
