using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Properties;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Understanding;

public class RepairTests
{
    private const string Grammar = """
        ignore "please".
        list $device.
        type s, state, colour, room: string.
        +s --> "turn", state, ("the"), $device, ("in", room) => { $"{state} {device} {room}".Trim() }
             | "paint it", colour => { colour }
             | "pick", size:"large" => { size }
             | "stop the music" => { "stop" }
             | "lock", det, "door" => { "lock" } | "unlock", det, "door" => { "unlock" }
             | "wake me at", $integer, <"am" | late:"pm"> => { $"{integer} {late}" }
             | "wait", $integer, <"minute" | "minutes"> => { $"wait {integer}" }
             | "count", "window" & (many:"s") => { $"count {many}" }
             | "play", $text => { text }.
        +state --> "on" => { "on" } | "off" => { "off" }.
        +colour --> "dark", "green" | "light blue".
        room --> "kitchen" | "hall".
        det --> "the" | "that".
        """;

    private static readonly ParseOptions Robust = new() { Robust = true };

    private static readonly Parser<string> Home =
        (Parser<string>)
            Grammars
                .Load(Grammar)
                .Fill(
                    "DeviceList",
                    "lights=all",
                    "bedroom lights",
                    "lamp 12",
                    "plug a",
                    "big garden shed heater",
                    "寝室の扇風機"
                );

    [Theory]
    [InlineData("turn on bedrom lights", "on bedroom lights", "bedrom lights>bedroom lights")]
    [InlineData("turn on bedroom lihgts", "on bedroom lights", "bedroom lihgts>bedroom lights")]
    [InlineData("turn on bedrom lihgts", "on bedroom lights", "bedrom lihgts>bedroom lights")]
    [InlineData("turn on bedroomlights", "on bedroom lights", "bedroomlights>bedroom lights")]
    [InlineData("turn on bed room lights", "on bedroom lights", "bed room lights>bedroom lights")]
    [InlineData(
        "turn on big garden shde heater",
        "on big garden shed heater",
        "big garden shde heater>big garden shed heater"
    )]
    [InlineData("turn on 寝室の扇風器", "on 寝室の扇風機", "寝室の扇風器>寝室の扇風機")]
    [InlineData("turn on lmap 12", "on lamp 12", "lmap 12>lamp 12")]
    [InlineData("turnon lights", "on all", "turnon>turn on")]
    [InlineData("turn on thebedroom lights", "on bedroom lights", "thebedroom>the bedroom")]
    [InlineData("turn on lights inbhall", "on all hall", "inbhall>in hall")]
    [InlineData("turn on lights i nhall", "on all hall", "i nhall>in hall")]
    [InlineData("paint it darkg reen", "dark green", "darkg reen>dark green")]
    [InlineData("trun onlights", "on all", "trun>turn|onlights>on lights")]
    [InlineData("wait v5 minutes", "wait 5", "v5>5")]
    [InlineData("paly inthe hall", "inthe hall", "paly>play")]
    [InlineData("stop teh music", "stop", "stop teh music>stop the music")]
    [InlineData("turn of lights", "off all", "of>off")]
    [InlineData("turn in lights", "on all", "in>on")]
    [InlineData("trun please on please lihgts please in hall please", "on all hall", "trun>turn|lihgts>lights")]
    [InlineData("paly jazz", "jazz", "paly>play")]
    [InlineData("count wnidows", "count s", "wnidow>window")]
    [InlineData("pick lrage", "large", "lrage>large")]
    [InlineData("paint it drak green", "dark green", "drak>dark")]
    [InlineData("paint it lihgt blue", "light blue", "lihgt blue>light blue")]
    public void A_slip_is_corrected_and_builders_get_the_corrected_words(string text, string value, string corrections)
    {
        var result = Home.Parse(text, Robust);
        Assert.Equal((true, value), (result.HasValue, result.Value));
        Assert.All(result.Violations, violation => Assert.Equal(ViolationKind.Spelling, violation.Kind));
        Assert.Equal(
            corrections,
            string.Join('|', result.Violations.Select(slip => $"{text[slip.Start..slip.End]}>{slip.Correction}"))
        );
    }

    [Theory]
    [InlineData("cost 1", "play jazz in the kitchn", "jazz@kitchen")]
    [InlineData("cost 1", "play jazz ni the kitchen", "jazz@kitchen")]
    [InlineData("cost 1", "play jazz inthe kitchen", "jazz@kitchen")]
    [InlineData("cost 1", "play jazz in the kithcn", "jazz in the kithcn")]
    [InlineData("cost 1", "play kitten", "kitten")]
    [InlineData("cost 1", "play kitchn", "kitchn")]
    [InlineData("cost 1", "play in my life", "in my life")]
    [InlineData("", "play jazz in the kitchn", "jazz in the kitchn")]
    public void Free_text_gives_up_a_slip_only_for_a_cheaper_reading_with_a_name(string cost, string text, string value)
    {
        var parser = Grammars.Load(
            $$"""
            list $room. type s: string.
            +s --> "play", $text => { text } {{cost}} | "play", $text, "in", "the", $room => { text + "@" + room }
                 | "play", $room => { "@" + room } | "play", a:$text, "by", b:$text => { a + "/" + b }.
            """
        );
        Assert.Equal(value, ((Parser<string>)parser.Fill("RoomList", "kitchen")).Parse(text, Robust).Value);
    }

    [Fact]
    public void Tokens_are_corrected_as_a_phrase()
    {
        var result = Home.Parse([.. "turn on bedrom lights".Split(' ').Select(word => new Token(word))], Robust);
        Assert.Equal(("on bedroom lights", 2, 4), (result.Value, result.Violations[0].Start, result.Violations[0].End));
        Assert.Equal(
            ("turn on bedrom lights", "turn on bedroom lights"),
            (result.Best!.Text, result.Best.CorrectedText)
        );
    }

    [Fact]
    public void An_entry_is_corrected_as_soon_as_it_is_added_and_no_longer_once_it_is_removed()
    {
        var parser = Grammars.Load("""list $name. +s(N) --> "call", $name(N).""").Fill("NameList", "ann");
        Assert.False(parser.Parse("call robret", Robust).HasValue);
        parser.List<string>("NameList").Add("robert");
        Assert.Equal("robert", parser.Parse("call robret", Robust).Best!.Arguments[0].Value);
        parser.List<string>("NameList").Remove("robert");
        Assert.False(parser.Parse("call robret", Robust).HasValue);
    }

    [Theory]
    [InlineData("turn on lights kitchen", "on all kitchen", 14, "in", "turn on lights in kitchen")]
    [InlineData("on lights", "on all", 0, "turn", "turn on lights")]
    [InlineData("stop music", "stop", 4, "the", "stop the music")]
    [InlineData("lock door", "lock", 4, null, "lock door")]
    public void A_missing_word_is_supplied(string text, string value, int offset, string? word, string corrected)
    {
        var result = Home.Parse(text, Robust);
        var violation = Assert.Single(result.Violations);
        Assert.Equal(
            (ViolationKind.Missing, offset, offset, word),
            (violation.Kind, violation.Start, violation.End, violation.Correction)
        );
        Assert.Equal(
            (true, value, text, corrected),
            (result.HasValue, result.Value, result.Best!.Text, result.Best.CorrectedText)
        );
        Assert.Equal(
            text.Split(' ').Length,
            result.Best.ToDependencies().Sum(leaf => leaf.Word.Text.Split(' ').Length)
        );
    }

    [Theory]
    [InlineData("""+s --> "mail", ("about", $word). relax extra never.""", "mail about")]
    [InlineData(
        """+s --> "take", "lamp", ("and", verb, $text). verb --> "drop". relax extra never.""",
        "take lamp and sword"
    )]
    [InlineData(
        """+s --> "take", "the", "lamp", ("then", $text). relax extra never.""",
        "take the lamp the big old sword"
    )]
    public void No_word_is_made_up_so_that_any_text_may_follow(string grammar, string text) =>
        Assert.False(Grammars.Load(grammar).Parse(text, Robust).HasValue);

    [Theory]
    [InlineData("go pm")]
    [InlineData("go umum")]
    public void A_slip_is_not_corrected_to_an_ignored_word_and_so_lost(string text) =>
        Assert.Equal(
            ViolationKind.Extra,
            Grammars.Load("""ignore "um". +s --> "go" | "say", "um".""").Parse(text, Robust).Violations.Single().Kind
        );

    [Fact]
    public void A_first_repair_stands_if_the_search_for_a_better_one_passes_a_limit()
    {
        var parser = Grammars.Load("""+s --> "a", "b", "c" | "a".""");
        var kinds = Enumerable
            .Range(1, 400)
            .Select(steps => parser.Parse("a c", Robust with { Limits = new() { Steps = steps } }))
            .Select(result => result.Success ? $"{result.Violations.Single().Kind}" : $"{result.Error.Kind}");
        Assert.Equal(["Limit", "Extra", "Missing"], kinds.Distinct());
    }

    [Fact]
    public void The_rest_of_a_phrase_is_no_unknown_word() =>
        Assert.Equal(
            "the",
            Grammars.Load("""s --> "the usual".""").Parse("usual", Robust).Violations.Single().Correction
        );

    [Fact]
    public void One_rule_may_lack_two_words()
    {
        var result = Grammars.Load("""+s --> "the", "log", "was", "deleted".""").Parse("log deleted", Robust);
        Assert.Equal(["the", "was"], result.Violations.Select(violation => violation.Correction));
    }

    [Fact]
    public void Either_of_two_words_that_mean_the_same_may_be_supplied() =>
        Assert.Equal("wait 5", Home.Parse("wait 5", Robust).Value);

    [Theory]
    [InlineData("turn lights")]
    [InlineData("the door")]
    [InlineData("wake me at 7")]
    [InlineData("turn on lamp 13")]
    [InlineData("turn on plug b")]
    [InlineData("turn on garage lights")]
    [InlineData("turn on garage lihgts")]
    [InlineData("turn xyzzy lights")]
    [InlineData("what a nice day")]
    [InlineData("paint it")]
    [InlineData("")]
    public void Nothing_that_was_not_said_becomes_a_value(string text)
    {
        var result = Home.Parse(text, Robust);
        Assert.Equal((true, false), (result.Success, result.HasValue));
        Assert.False(result.TryGetValue(out _));
        Assert.False(Home.TryParse(text, Robust, out _));
    }

    [Theory]
    [InlineData("turn on the damn bedroom lights", "on bedroom lights")]
    [InlineData("turn on lights now", "on all")]
    public void A_word_that_can_be_part_of_no_name_is_passed_over(string text, string value)
    {
        var result = Home.Parse(text, Robust);
        Assert.Equal(
            (true, value, ViolationKind.Extra),
            (result.HasValue, result.Value, result.Violations.Single().Kind)
        );
    }

    [Fact]
    public void An_argument_that_a_guess_leaves_unbound_is_no_value()
    {
        var parser = Grammars.Load("""+s(C) --> "paint", "it", colour(C). colour(red) --> "red".""");
        Assert.Equal(
            (false, false),
            (parser.Parse("paint it mauve", Robust).HasValue, parser.Parse("paint it", Robust).HasValue)
        );
        Assert.Equal((true, false), (parser.Parse("paint red", Robust).HasValue, parser.Parse("paint red").HasValue));
    }

    [Theory]
    [InlineData("", 0.7)]
    [InlineData("relax missing cost 3.", 1.5)]
    [InlineData("relax missing never.", null)]
    [InlineData("relax unknown, spelling never.", null)]
    [InlineData("relax unknown, spelling never. relax missing cost 1.", 0.5)]
    public void The_grammar_sets_the_cost_of_a_missing_word(string statement, double? cost)
    {
        var result = Grammars.Load($"""+s --> "a", "b", "c". relax fragment never. {statement}""").Parse("a c", Robust);
        Assert.Equal(cost, result.Success ? Math.Round(result.Best.Cost, 5) : null);
    }

    [Fact]
    public void A_name_is_corrected_to_the_nearest_entry_that_comparing_all_finds()
    {
        var random = new Random(1);
        string Word() => string.Concat(random.GetItems<char>("abcde", random.Next(7, 10)));
        string[] names = [.. Enumerable.Range(0, 3_000).Select(_ => Word()).Distinct()];
        var parser = Grammars.Load("list $name. s(N) --> $name(N).").Fill("NameList", names);
        foreach (string typed in Enumerable.Range(0, 200).Select(_ => Word()).Except(names))
        {
            var oneEdit = Edits(typed).ToHashSet();
            string[] nearest = [.. names.Where(oneEdit.Contains)];
            var result = parser.Parse(typed, Robust);
            var found = result.Trees.TakeWhile(tree => tree.Cost < 0.3).Select(tree => tree.Arguments[0].As<string>());
            Assert.Equal(nearest.Order(), found.Order());
        }

        static IEnumerable<string> Edits(string word) =>
            from at in Enumerable.Range(0, word.Length + 1)
            from letter in "abcde"
            let rest = word[at..]
            from edited in (string[])
                [
                    letter + rest,
                    letter + rest[Math.Min(1, rest.Length)..],
                    rest[Math.Min(1, rest.Length)..],
                    rest.Length > 1 ? $"{rest[1]}{rest[0]}{rest[2..]}" : rest,
                ]
            select word[..at] + edited;
    }

    [Fact]
    public void What_missing_words_make_of_a_text_is_a_sentence_for_a_naive_parser() =>
        Trial.Run(
            RandomGrammars.Finite,
            Comparison.CanJudge,
            60,
            (grammar, parser) =>
            {
                var rules = new EveryOrder(grammar).Rules;
                var repaired = Comparison
                    .Sentences.Select(text => parser.Parse(Words.Spell(text), Robust))
                    .Where(result => result.Violations.Any(violation => violation.Kind == ViolationKind.Missing))
                    .Where(result =>
                        !result.Violations.Any(violation =>
                            violation is { Kind: ViolationKind.Missing, Correction: null }
                        )
                    )
                    .Select(result => result.Best!.CorrectedText.Replace(" ", "", StringComparison.Ordinal))
                    .ToList();
                Assert.All(repaired, corrected => Assert.True(new NaiveChart(rules, corrected).Accepts, corrected));
                return repaired.Count;
            },
            "relax order, unknown never."
        );
}
