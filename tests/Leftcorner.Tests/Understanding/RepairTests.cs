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
    [InlineData("lock door", "lock", 4, null, "lock <det> door")]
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

    [Fact]
    public void Either_of_two_words_that_mean_the_same_may_be_supplied() =>
        Assert.Equal("wait 5", Home.Parse("wait 5", Robust).Value);

    [Theory]
    [InlineData("turn lights")]
    [InlineData("the door")]
    [InlineData("wake me at 7")]
    [InlineData("turn on lamp 13")]
    [InlineData("turn on plug b")]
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
                    .Select(result => result.Best!.CorrectedText.Replace(" ", "", StringComparison.Ordinal))
                    .Where(corrected => !corrected.Contains('<'))
                    .ToList();
                Assert.All(repaired, corrected => Assert.True(new NaiveChart(rules, corrected).Accepts, corrected));
                return repaired.Count;
            },
            "relax order, unknown never."
        );
}
