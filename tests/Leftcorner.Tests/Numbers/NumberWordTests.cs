namespace Leftcorner.Tests.Numbers;

/// <summary>How <c>$cardinal</c> and <c>$ordinal</c> fit into a grammar.</summary>
public class NumberWordTests
{
    private const string Waiting = """
        +s(N) --> "wait", $cardinal(N), "minutes" | "the", $ordinal(N), "floor" | "level", $cardinal(N), {N =< 100}.
        """;

    private static readonly Parser Parser = Grammars.Load(Waiting);

    [Fact]
    public void A_tree_shows_a_numbers_words_and_not_its_parts() =>
        Assert.Equal(
            ["(s wait ($cardinal a hundred and ten) minutes)"],
            Parser.Trees("wait a hundred and ten minutes")
        );

    [Theory]
    [InlineData("wait", "<number>")]
    [InlineData("wait twenty", "minutes")]
    [InlineData("wait a hundred and", "<number>")]
    [InlineData("the", "<ordinal>")]
    public void Completion_names_the_number(string prefix, string next) =>
        Assert.Equal([next], Parser.Complete(prefix).Next);

    [Fact]
    public void A_half_typed_number_is_finished() =>
        Assert.Contains(Parser.Complete("wait sevente").Items, item => item.Label == "seventeen");

    [Theory]
    [InlineData("wait minutes", 5, "<number>")]
    [InlineData("the five floor", 9, "<ordinal>")]
    [InlineData("wait twenty five hours", 17, "minutes")]
    [InlineData("level a hundred and ten", 6, "<number>")]
    public void An_error_names_the_number(string text, int offset, string expected)
    {
        var error = Parser.Parse(text).Error!;
        Assert.Equal((offset, expected), (error.Offset, Assert.Single(error.Expected)));
    }

    [Fact]
    public void Generation_writes_numbers_in_words()
    {
        var sentences = Parser.Generate().Take(300).Concat(Parser.GenerateRandom(1).Take(30)).ToList();
        Assert.Contains("level seven", sentences);
        Assert.All(sentences, sentence => Assert.True(Parser.Recognize(sentence), sentence));
    }

    [Fact]
    public void Finding_takes_the_whole_number() =>
        Assert.Equal(
            ["level twenty one"],
            Parser.Find("go to level twenty one and stay").Select(match => match.Text.ToString())
        );

    [Fact]
    public void Repair_mends_a_numbers_spelling_and_invents_no_number()
    {
        ParseOptions robust = new() { Robust = true };
        Assert.Equal(25, Parser.Parse("wait twnety five minutes", robust).Best!.Arguments[0].As<int>());
        Assert.All(Parser.Parse("wait minutes", robust).Violations, each =>
            Assert.Equal(ViolationKind.Fragment, each.Kind)
        );
    }

    [Fact]
    public void A_builder_gets_a_decimal_and_a_long() =>
        Assert.Equal(
            (2.5m, 3L),
            new TestProject(
                "type s: Pair. s --> $cardinal, $ordinal => { new(cardinal, ordinal) }. $ordinal << $cardinal."
            )
            {
                CSharp = """
                record Pair(decimal Amount, long Rank);
                static class Probe
                {
                    static object Run() => new GParser().Parse("third two and a half").Value is var (a, b) ? (a, b) : default;
                }
                """,
            }.Probe()
        );

    [Fact]
    public void A_grammars_own_open_word_wins()
    {
        var parser = Grammars.Load("""pattern $ordinal: "#[0-9]" like "#1". +s --> $ordinal | "n", $cardinal.""");
        Assert.Equal(
            (true, false, true),
            (parser.Recognize("#2"), parser.Recognize("second"), parser.Recognize("n two"))
        );
    }

    [Fact]
    public void Only_the_language_in_use_is_compiled()
    {
        string code = string.Concat(new TestProject("language de. s --> $cardinal.").Sources.Values);
        Assert.Contains("Leftcorner.Numbers.de", code);
        Assert.DoesNotMatch(@"Leftcorner\.Numbers\.(?!de)", code);
        Assert.DoesNotContain("Leftcorner.Numbers", string.Concat(new TestProject("s --> $number.").Sources.Values));
    }

    [Fact]
    public void A_language_with_no_numbers_is_an_error_that_lists_the_others()
    {
        var finding = Assert.Single(Grammars.Check("language tlh.\ns --> $cardinal."));
        Assert.Equal(("LC0111", 2), (finding.Id, finding.Line));
        Assert.Contains("'tlh'", finding.Message);
        Assert.Contains("th, ", finding.Message);
    }

    [Theory]
    [InlineData("language de. +s(N) --> $cardinal(N).", "1,5")]
    [InlineData("""language de. decimal ".". +s(N) --> $cardinal(N).""", "1.5")]
    [InlineData("language de. +s(N) --> $number(N).", "1.5")]
    public void The_decimal_mark_follows_the_language_only_beside_number_words(string grammar, string text) =>
        Assert.Equal(1.5m, Grammars.Load(grammar).Parse(text).Best!.Arguments[0].As<decimal>());

    [Fact]
    public void A_library_reads_numbers_in_its_includers_language() =>
        Assert.True(
            new TestProject(
                ("G.idlp", "language fr. include Acme.Weight. s --> weight."),
                ("Weight.idlp", """library Acme.Weight. export weight. +weight --> $cardinal, "kg".""")
            )
                .Load("GParser")
                .Recognize("vingt et un kg")
        );
}
