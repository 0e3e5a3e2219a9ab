namespace Leftcorner.Tests.Text;

public class JoinTests
{
    private static readonly TestProject Project = new(
        """
        list $room.
        +s(R, C) --> "valot", $room(R) & case(C).
        case(in) --> "ssä".  case(from) --> "stä".
        """
    );

    private readonly Parser parser = Project.Load();

    public JoinTests() => Rooms.Add("keittiö", "kitchen");

    private WordList<string> Rooms => (WordList<string>)parser.GetType().GetProperty("RoomList")!.GetValue(parser)!;

    [Theory]
    [InlineData("""+s --> "ev" & suffix*. suffix --> "ler" | "de".""", "evlerde", "(s ev (suffix ler) (suffix de))")]
    [InlineData(
        """+s --> part+ & "licht". part --> "wohn" | "zimmer".""",
        "Wohnzimmerlicht",
        "(s (part Wohn) (part zimmer) licht)"
    )]
    [InlineData("""+s --> "전등" & <"을" | "를">, "켜".""", "전등을 켜", "(s 전등 을 켜)")]
    [InlineData("""+s --> $text & "에게".""", "김 철수에게", "(s 김 철수 에게)")]
    [InlineData("""+s --> "लड़क" & "ों".""", "लड़कों", "(s लड़क ों)")]
    [InlineData("""+s --> "و" & "ال" & "باب".""", "والباب", "(s و ال باب)")]
    [InlineData("""+s --> $integer & "st".""", "21st", "(s 21 st)")]
    [InlineData("""pattern $code: "[a-z]\d". +s --> $code & "n".""", "b2n", "(s b2 n)")]
    [InlineData("""+s --> "TV" & "ssä".""", "TV-ssä", "(s TV -ssä)")]
    [InlineData("""+s --> "cafe" & "s".""", "cafe\u0301s", null)]
    [InlineData("""+s --> <"a", "b"> & "s".""", "abs", null)]
    [InlineData("""+s --> "x", p & "n". p --> [] | "h".""", "xn", null)]
    [InlineData("""s --> <"a" & "b">*, "c".""", "ab c ab", "(s a b c a b)")]
    [InlineData("""ignore "the". +s --> "lamp" | "the" & "m".""", "thelamp", null)]
    [InlineData("""+s --> w & "s". +w --> "x", p & p. p --> [] | "h".""", "xs", "(s (w x (p) (p)) s)")]
    public void Words_meet_inside_a_word_only_at_a_join(string grammar, string text, string? tree) =>
        Assert.Equal(tree, Grammars.Load(grammar).Trees(text).SingleOrDefault());

    [Fact]
    public void Joined_daughters_agree_and_take_part_in_the_conventions()
    {
        var nouns = Grammars.Load(
            """
            head feature num: sg, pl.
            s --> n[num=N] << v[num=N].
            n --> stem[vowel=V] & ^ending[vowel=V].
            feature vowel: front, back.
            stem[vowel=front] --> "ev".  stem[vowel=back] --> "at".
            ending[num=sg] --> [].  ending[num=pl, vowel=front] --> "ler".  ending[num=pl, vowel=back] --> "lar".
            v[num=sg] --> "one".  v[num=pl] --> "many".
            """
        );
        Assert.Equal(
            [true, true, true, false, false],
            new[] { "evler many", "atlar many", "at one", "evlar many", "evler one" }.Select(text =>
                nouns.Recognize(text)
            )
        );
    }

    [Fact]
    public void A_join_is_read_in_pretokenized_text_too() =>
        Assert.True(parser.Recognize("valot keittiössä", new() { Pretokenized = true }));

    [Fact]
    public void Completion_offers_an_ending_with_its_stem()
    {
        var completion = parser.Complete("valot keittiö");
        Assert.Equal(["ssä", "stä"], completion.Next);
        Assert.Equal([new(6, "keittiössä"), new(6, "keittiöstä")], completion.Suggestions);
        Assert.Equal([new(13, "stä")], parser.Complete("valot keittiöst").Suggestions);
    }

    [Fact]
    public void Generation_writes_no_space_at_a_join()
    {
        Assert.Equal(["valot keittiössä", "valot keittiöstä"], parser.Generate().Order());
        Assert.Matches("^valot keittiös[st]ä$", parser.GenerateRandom(1).First());
    }

    [Fact]
    public void An_error_inside_a_word_expects_only_what_can_be_joined()
    {
        Assert.Equal(
            """Unknown word "see" at offset 3, in "catsee"; expected "s".""",
            Grammars.Load("""s --> "see", "cat" & ("s").""").Parse("catsee").Error!.Message
        );
        Assert.Equal("valotkeittiö", parser.Parse("valotkeittiö").Error!.Found);
    }

    [Fact]
    public void Robust_parsing_keeps_the_join() =>
        Assert.Equal(
            "(s valot keittiö (case ssä))",
            parser.Parse("valot nyt keittiössä", new() { Robust = true }).ToString()
        );

    [Theory]
    [InlineData("in the kitchen", "keittiössä")]
    [InlineData("kitchens", "keittiös")]
    [InlineData("my big big kitchen", "minun isoisokeittiö")]
    [InlineData("my kitchen", "minun keittiö")]
    [InlineData("kitchen here", "keittiö tässä")]
    public void A_translation_joins_its_pieces(string source, string target)
    {
        const string Grammar = """
            S --> "in", "the", N => N & "ssä".
            S --> N & ("s").
            S --> "my", A*, N => "minun" (A) & N.
            S --> N, (A), "here" => N & (A) "tässä".
            A --> "big" => "iso".
            N --> "kitchen" => "keit" & "tiö".
            """;
        Assert.Equal(target, Grammars.Load(("G.tg", Grammar)).Translate(source).Best!.Text);
    }

    [Theory]
    [InlineData("s --> a & b, c. b << a.", "LC0201")]
    [InlineData("s --> a & b, c. a << c << b.", "LC0201")]
    [InlineData("s --> a & b, c & d. a << d. c << b. d --> \"d\".", "LC0201")]
    [InlineData("s --> a & {1 < 2} & b, c.", "LC0001")]
    [InlineData("s --> a & b, c. a << b << c.", null)]
    [InlineData("s --> <a & b | c>. a << c << b.", null)]
    public void What_would_part_a_join_is_an_error(string rule, string? id) =>
        Assert.Equal(
            id,
            Grammars.Check(rule + """ a --> "a". b --> "b". c --> "c".""").SingleOrDefault(found => found.IsError)?.Id
        );

    [Fact]
    public void A_list_of_100000_entries_costs_a_joined_word_no_more_steps()
    {
        for (int i = 0; i < 100_000; i++)
        {
            Rooms.Add($"keittiö{string.Concat($"{i}".Select(digit => (char)(digit + 'a' - '0')))}", $"{i}");
        }

        var result = parser.Parse("valot keittiöhhhhhssä", new() { Limits = new() { Steps = 500 } });
        Assert.Equal("77777", result.Best!.Arguments[0].As<string>());
    }
}
