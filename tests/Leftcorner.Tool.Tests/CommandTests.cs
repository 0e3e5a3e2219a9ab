namespace Leftcorner.Tool.Tests;

public class CommandTests
{
    private static readonly string Orders = Scratch.Save(
        "G.idlp",
        """a --> b, "w", (c), {1 < 2}. b << "w". b --> "b". c --> "c"."""
    );

    [Theory]
    [InlineData("Required command")]
    [InlineData("nonsense", "nonsense")]
    [InlineData("parse --help", "parse")]
    [InlineData("no file 'Missing.idlp'", "check", "Missing.idlp")]
    [InlineData("is a folder", "check", ".")]
    [InlineData("no option --fromat", "parse", "G", "--fromat", "json")]
    [InlineData("'yaml'", "parse", "G", "--format", "yaml")]
    [InlineData("--best takes a number", "parse", "G", "--best", "-1")]
    [InlineData("--threads takes a number", "parse", "G", "--threads", "0")]
    [InlineData("no encoding 'klingon'", "parse", "G", "--encoding", "klingon")]
    [InlineData("no category 'clause'", "parse", "G", "--start", "clause")]
    [InlineData("no file 'arcs'", "parse", "G", "--guide", "arcs")]
    [InlineData("not a Leftcorner model", "parse", "G", "--model", "G")]
    [InlineData("Leave one out", "parse", "G", "--model", "G", "--guide", "G")]
    [InlineData("no word list 'toys'", "parse", "G", "--list", "toys=x")]
    [InlineData("cannot be written", "train", "G", "-o", "G")]
    public void Wrong_usage_is_status_2_with_one_line_that_names_the_cause(string cause, params string[] args)
    {
        var ran = Run("I see I\n", [.. args.Select(arg => arg == "G" ? Examples.Dogs : arg)]).Expect(2);
        Assert.Contains(cause, ran.Error);
        Assert.Equal(("", "leftcorner: "), (ran.Output, ran.Error[..12]));
        Assert.DoesNotContain("   at ", ran.Error);
    }

    [Fact]
    public void The_manual_names_every_command_and_option()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/tool.md"));
        string[] commands =
        [
            .. Run("", "--help")
                .Expect(0)
                .Lines.SkipWhile(line => line != "Commands:")
                .Where(line => line.Contains("<FILE>"))
                .Select(line => line.Trim().Split(' ')[0]),
        ];
        var options = commands
            .SelectMany(command => Run("", command, "--help").Expect(0).Output.Split())
            .Where(word => word.StartsWith("--"))
            .Select(word => word.TrimEnd(',', '.', '\''));

        Assert.Equal(
            ["check", "expand", "parse", "find", "translate", "generate", "complete", "explain", "test", "train"],
            commands
        );
        Assert.All(commands.Concat(options).Distinct(), name => Assert.Contains($"`{name}", manual));
    }

    [Fact]
    public void The_session_in_the_manual_is_what_the_tool_prints()
    {
        var fences = Fence.Read("docs/tool.md").FindAll(fence => fence.Heading == "Working on a grammar");
        string grammar = Scratch.Save("Dogs.idlp", fences.Single(fence => fence.FileName == "Dogs.idlp").Text);
        string printed =
            Run("bark the dogs", "explain", grammar).Output.Replace(grammar, "Dogs.idlp")
            + Run("", "test", grammar).Output;

        Assert.Equal(
            fences.Single(fence => fence.Language == "console").Text.Split('\n').Where(line => !line.StartsWith('$')),
            printed.Split('\n')
        );
    }

    [Fact]
    public void Check_fails_for_an_error_and_not_for_a_warning()
    {
        string broken = Scratch.Save("G.idlp", "s --> \"a\".\ns --> nuon.\nnoun --> \"b\"."),
            unused = Scratch.Save("G.idlp", "s --> \"a\".\nt --> \"b\".");

        Assert.Equal(new(0, "", ""), Run("", "check", Examples.Dogs));
        Assert.Matches(@"G\.idlp\(2,1\): warning LC\d{4}: ", Run("", "check", unused).Expect(0).Error);
        Assert.All(["check", "expand", "parse", "translate", "generate", "complete", "explain", "test"], command =>
        {
            var ran = Run("a\n", command, broken).Expect(1);
            Assert.Matches(@"G\.idlp\(2,7\): error LC\d{4}: .*'noun'", ran.Error);
            Assert.Equal("", ran.Output);
        });
    }

    [Fact]
    public void All_files_on_a_command_line_are_one_grammar() =>
        Assert.Equal(
            ["a --> \"y\", \"x\"."],
            Run("", "expand", Scratch.Save("A.id", "a --> \"x\", \"y\"."), Scratch.Save("B.lp", "\"y\" << \"x\"."))
                .Expect(0)
                .Lines.Select(line => line.TrimStart('+'))
        );

    [Fact]
    public void Expand_lists_and_counts_the_ordered_rules()
    {
        var rules = Run("", "expand", Orders, "--format", "json")
            .Expect(0)
            .Json.Where(rule => (string?)rule["mother"] == "a");

        Assert.Equal(
            ["b \"w\" c {}", "b \"w\" {}", "b c \"w\" {}", "c b \"w\" {}"],
            rules.Select(rule => string.Join(' ', rule["daughters"]!.AsArray())).Order(StringComparer.Ordinal)
        );
        Assert.Equal("6\n", Run("", "expand", Orders, "--count").Expect(0).Output);
        Assert.Equal(
            "infinite\n",
            Run("", "expand", Scratch.Save("G.idlp", "a --> \"b\"+."), "--count").Expect(0).Output
        );
    }

    [Fact]
    public void The_text_of_expand_is_a_grammar_with_the_same_rules()
    {
        string[] rules = Run("", "expand", Examples.Dogs).Expect(0).Lines;
        Assert.Equal(
            rules.Order(),
            Run("", "expand", Scratch.Save("G.tg", string.Join('\n', rules))).Expect(0).Lines.Order()
        );
    }

    [Fact]
    public void Translate_prints_the_best_translations()
    {
        Assert.Equal("私は風呂に入る\n", Run("I take a bath\n", "translate", Examples.Bath).Expect(0).Output);
        Assert.Equal(
            ["私は風呂に入る", "私は浴槽を取る", ""],
            Run("I take a bath\n", "translate", Examples.Bath, "--best", "5").Expect(0).Lines
        );
        Assert.StartsWith(
            "error: Unknown word \"yodel\"",
            Run("I take a yodel\n", "translate", Examples.Bath).Expect(1).Output
        );
    }

    [Fact]
    public void Generate_prints_sentences_that_parse()
    {
        string[] shortest = Run("", "generate", Examples.Dogs, "--limit", "40").Expect(0).Lines;
        string random = Run("", "generate", Examples.Dogs, "--seed", "7").Expect(0).Output;

        Assert.Equal(40, shortest.Distinct().Count());
        Assert.Equal(shortest.OrderBy(sentence => sentence.Split(' ').Length), shortest);
        Assert.Equal(random, Run("", "generate", Examples.Dogs, "--seed", "7").Output);
        Assert.Equal(60, Run(random + string.Join('\n', shortest), "parse", Examples.Dogs).Expect(0).Lines.Length);
    }

    [Fact]
    public void Complete_prints_what_can_follow()
    {
        const string Input = "the dog\nI see I\nsees\n";
        var rows = Run(Input, "complete", Examples.Dogs, "--format", "json").Expect(1).Json;

        Assert.Equal(
            ["count sees with False", "with True", " False"],
            rows.Select(row => $"{string.Join(' ', row["next"]!.AsArray())} {(bool)row["complete"]!}")
        );
        Assert.Equal(["count\tsees\twith\t…dogs", "with\t<end>", ""], Run(Input, "complete", Examples.Dogs).Lines);
    }

    [Theory]
    [InlineData("see the dog I", "order", 2, "np << vp")]
    [InlineData("the dogs sees the dog", "value", 1, "sg where pl")]
    [InlineData("I count 12", "condition", 5, "{X < 10}")]
    public void Explain_names_what_stopped_the_nearest_analysis(string sentence, string kind, int line, string cause)
    {
        var violation = Run(sentence, "explain", Examples.Dogs, "--format", "json").Expect(1).Json.Single()[
            "violations"
        ]!
            .AsArray()
            .Single()!;

        Assert.Equal((kind, line), ((string)violation["kind"]!, (int)violation["line"]!));
        Assert.Contains(Run(sentence, "explain", Examples.Dogs).Expect(1).Lines, said =>
            said.Contains($"Dogs.idlp({line},") && said.Contains(cause)
        );
    }

    [Fact]
    public void Explain_says_when_nothing_is_wrong() =>
        Assert.Contains("This is a sentence: (s ", Run("I see I", "explain", Examples.Dogs).Expect(0).Output);

    [Fact]
    public void Test_reports_each_failure_with_its_line()
    {
        string grammar = Scratch.Save(
            "G.idlp",
            """
            s --> w, (w). w --> "a".
            test "a a" count 1 tree "(s (w a)  (w a))". test not "a a a". test w: "a". test not w: "a a".
            test "b".
            test not "a".
            test "a" count 2.
            test "a" tree "(s a)".
            """
        );
        var ran = Run("", "test", grammar).Expect(1);

        Assert.Collection(
            ran.Lines,
            line => Assert.StartsWith($"{grammar}(3,1): failed: \"b\" does not parse.", line),
            line => Assert.StartsWith($"{grammar}(4,1): failed: \"a\" should not parse", line),
            line => Assert.Equal($"{grammar}(5,1): failed: \"a\" has the count 1, not 2.", line),
            line => Assert.Equal($"{grammar}(6,1): failed: \"a\" has the best tree (s (w a)), not (s a).", line),
            line => Assert.Equal("4 passed, 4 failed", line)
        );
        Assert.StartsWith("The grammar has no tests.", Run("", "test", Examples.Dogs).Expect(0).Output);
    }

    [Theory]
    [InlineData("Home.idlp")]
    [InlineData("Ie.idlp")]
    public void The_tests_of_the_Home_sample_pass(string grammar)
    {
        string[] files = [grammar, "Commands.cs", "Things.cs", "Parsers.cs"];
        Assert.EndsWith(
            " passed, 0 failed\n",
            Run("", ["test", .. files.Select(file => Repository.PathOf("samples/Home/" + file))]).Expect(0).Output
        );
    }

    [Fact]
    public void Test_checks_translations() =>
        Assert.Equal(
            [
                $"{Examples.Bath}(7,1): failed: \"I take a bath\" has the translation 私は風呂に入る, not 私は浴槽を取る.",
                "1 passed, 1 failed",
            ],
            Run("", "test", Examples.Bath).Expect(1).Lines
        );

    [Fact]
    public void CSharp_files_give_goals_and_files_fill_word_lists()
    {
        string list = "device=" + Scratch.Save("devices.txt", "desk lamp\tlight\r\n\r\nfan\tmotor");
        Assert.Equal(
            ["1", "0"],
            Run("dim desk lamp\ndim fan", ["parse", .. Examples.Lamps, "--list", list, "--best", "0"]).Expect(1).Lines
        );
    }

    [Fact]
    public void A_goal_without_its_method_is_reported_at_the_grammar_line() =>
        Assert.Matches(
            @"Lamps\.idlp\(2,\d+\): error CS8795: .*\.cs file",
            Run("", "parse", Examples.Lamps[0]).Expect(1).Error
        );

    [Fact]
    public void An_exception_in_a_goal_costs_only_its_line()
    {
        var ran = Run("say hi\nsay boom\nsay bye", ["parse", .. Examples.Lamps]).Expect(1);

        Assert.Equal(["(s say hi)", "error: InvalidOperationException: It blew up.", "(s say bye)"], ran.Lines);
        Assert.Equal("input(2): error: InvalidOperationException: It blew up.\n", ran.Error);
    }
}
