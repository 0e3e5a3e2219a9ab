namespace Leftcorner.Tests.Text;

public class FreeTextTests
{
    private static readonly Parser Notes = Grammars.Load(
        """
        ignore "please", "could you", ",".
        +s(T) --> "play", $text(T) | "add", $text(T), "to my list" | "note", {T = nothing} | "note", $text(T).
        """
    );

    private static readonly Parser Search = Grammars.Load(
        """
        +query --> term+.
        +term --> $word | $token | not | phrase.
        +not --> "-", $word.
        +phrase --> "\"", $text, "\"".
        """
    );

    [Theory]
    [InlineData("play could you be loved", "could you be loved", "be loved")]
    [InlineData("play yesterday, please!", "yesterday", "yesterday, please")]
    [InlineData("add milk please to my list", "milk", "milk please")]
    [InlineData("play, yesterday", "yesterday")]
    [InlineData("play please", "please")]
    [InlineData("note please", "nothing")]
    [InlineData("play: .NET rocks", ".NET rocks")]
    [InlineData("play C++.", "C++")]
    [InlineData("play “Help!”", "“Help!”")]
    [InlineData("“play Song 2 (live)”", "Song 2 (live)")]
    [InlineData("add eggs; to my list", "eggs")]
    [InlineData("play 🎵", "🎵")]
    [InlineData("play ?")]
    [InlineData("play-list")]
    public void Free_text_has_its_readings_in_order(string text, params string[] readings) =>
        Assert.Equal(readings, Notes.Parse(text).Trees.Select(tree => tree.Arguments[0].As<string>()));

    [Fact]
    public void Free_text_that_holds_the_last_words_does_not_put_out_another_reading()
    {
        var parser = Grammars.Load("""ignore "please". s --> stop | $text cost 1. stop --> "stop".""");
        Assert.Equal(["(s (stop stop))", "(s stop)", "(s stop please)"], parser.Trees("stop please"));
    }

    [Fact]
    public void No_word_is_read_twice() =>
        Assert.Equal(
            ["(s play jazz please)"],
            Grammars.Load("""ignore "please". +s --> "play", $text, "please".""").Trees("play jazz please")
        );

    [Fact]
    public void Loose_punctuation_takes_none_from_free_text()
    {
        var parser = Grammars.Load("""loose punctuation. +s(T) --> "note", $text(T).""");
        Assert.Equal("\"Help\" (live)", parser.Parse("note: \"Help\" (live).").Best!.Arguments[0].As<string>());
    }

    [Fact]
    public void A_name_is_not_split_to_give_a_number() =>
        Assert.False(Grammars.Load("""+s --> "add", $integer, $text.""").Recognize("add 7up"));

    [Theory]
    [InlineData("c++ -java", "(query (term c++) (term (not - java)))")]
    [InlineData("\"red car", "(query (term \"red) (term car))")]
    [InlineData("\"c++ bugs\" && more?", "(query (term (phrase \" c++ bugs \")) (term &&) (term more))")]
    [InlineData("a \" b", "(query (term a) (term \") (term b))")]
    [InlineData("?", "(query (term ?))")]
    public void A_search_box_takes_any_query(string query, string tree) =>
        Assert.Equal(tree, Search.Parse(query).ToString());

    [Fact]
    public void A_token_leaves_the_final_stop_to_the_sentence() =>
        Assert.Equal(
            ["(s open a/b.txt)"],
            Grammars.Load("""+s --> "open", $token | "x", $token & "!".""").Trees("open a/b.txt.")
        );

    [Fact]
    public void No_query_of_printable_characters_fails()
    {
        var random = new Random(14);
        for (int i = 0; i < 2_000; i++)
        {
            string query = new(random.GetItems("ab1 \"'-+.,?()“¿語😀".AsSpan(), random.Next(1, 9)));
            Assert.True(string.IsNullOrWhiteSpace(query) || Search.Recognize(query), query);
        }
    }
}
