using System.Text;

namespace Leftcorner.Tool.Tests;

/// <summary>Files as people save them, and lines that cannot be answered.</summary>
public class InputTests
{
    private const string Sentences = "I see the café\nthe น้ำ sees the 表\nI I\nI see I\n";

    private static readonly string HeadFinal = Scratch.Save(
        "G.idlp",
        "+vp --> np, ^vp | v. +np --> n, ^p. +n --> vp, ^n. v --> \"broke\" | \"fixed\". n --> \"car\" | \"Taro\". p --> \"wa\" | \"o\"."
    );

    static InputTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static TheoryData<string> Ways =>
        [
            "utf-8",
            "utf-16",
            "utf-16BE",
            "utf-32",
            "crlf",
            "cr",
            "no final newline",
            "tabs",
            "no-break spaces",
            "full-width spaces",
            "decomposed",
        ];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Sentences_give_the_same_results_however_they_are_saved_and_arrive(string way)
    {
        var plain = Run(Sentences, "parse", Examples.Dogs).Expect(1);
        var whole = Run(Saved(Sentences, way), "parse", Examples.Dogs);
        var dripped = Run(
            host => host with { Input = new Typist(Saved(Sentences, way).Chunk(1)) },
            "parse",
            Examples.Dogs
        );

        Assert.Equal(plain, whole with { Output = whole.Output.Normalize() });
        Assert.Equal(whole, dripped);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Grammars_give_the_same_rules_however_they_are_saved(string way) =>
        Assert.Equal(
            Run("", "expand", Examples.Dogs).Expect(0),
            Run("", "expand", Scratch.Save("G.idlp", Saved(File.ReadAllText(Examples.Dogs) + "\n", way)))
        );

    [Theory]
    [MemberData(nameof(Ways))]
    public void Guides_choose_the_same_trees_however_they_are_saved(string way)
    {
        string guide = Scratch.Save("arcs.jsonl", Saved($"{Arcs(6, 3)}\n\n{Arcs(3, 6)}\n", way));
        var rows = Run(
                "Taro wa broke car o fixed\nfixed\nTaro wa broke car o fixed\n",
                "parse",
                HeadFinal,
                "--guide",
                guide,
                "--format",
                "json"
            )
            .Expect(0)
            .Json;

        Assert.Equal(
            ["(vp (np (n Taro)", "(vp (v fixed))", "(vp (np (n (vp"],
            rows.Select(row => string.Join(' ', ((string)row["analyses"]![0]!["tree"]!).Split(' ').Take(4)))
        );
        Assert.All(rows, row => Assert.Null(row.AsObject().Single(key => key.Key == "count").Value));

        static string Arcs(int likely, int unlikely) =>
            $"[[1, 2, 1], [2, {likely}, 0.8], [2, {unlikely}, 2e-1], [3, 4, 1], [4.0, 5, 1], [5, 6, 1]]";
    }

    [Theory]
    [InlineData("[[1, 2, 0,5]]\n[]", "(1): The line is not a JSON list")]
    [InlineData("[[1, 9, 0.5]]\n[]", "(1): ")]
    [InlineData("[[1, 2, 7]]\n[]", "(1): ")]
    [InlineData("[\0]\0\n[]", "(1): The line is not UTF-8")]
    [InlineData("[]", "(2): The guide has ended")]
    [InlineData("[]\n[]\n\n[]", "goes on at line 4")]
    public void A_bad_guide_line_is_reported_and_the_rest_go_on(string guide, string cause)
    {
        var ran = Run("I see I\nI see I\n", "parse", Examples.Dogs, "--guide", Scratch.Save("arcs", guide)).Expect(2);

        Assert.Contains(cause, ran.Error);
        Assert.Equal(2, ran.Lines.Length);
        Assert.Contains("(s (np I) (vp (v see) (np I)))", ran.Lines);
    }

    [Theory]
    [InlineData("shift_jis", "Shift-JIS", "表")]
    [InlineData("windows-874", "cp874", "น้ำ")]
    [InlineData("latin1", "Latin-1", "café")]
    [InlineData("utf-16", "utf16le", "表")]
    public void Another_encoding_works_when_it_is_named_and_gets_a_message_when_it_is_not(
        string name,
        string typed,
        string word
    )
    {
        byte[] input = Encoding.GetEncoding(name).GetBytes($"I see the {word}\n");
        string grammar = Scratch.Save("G.idlp", Encoding.GetEncoding(name).GetBytes($"s --> \"{word}\"."));

        Assert.Equal(
            [$"(s (np I) (vp (v see) (np the (n {word}))))"],
            Run(input, "parse", Examples.Dogs, "--encoding", typed).Expect(0).Lines
        );
        Assert.Matches("^error: .*Save it as UTF-8.*--encoding", Run(input, "parse", Examples.Dogs).Expect(1).Output);
        Assert.Contains($"\"{word}\"", Run("", "expand", grammar, "--encoding", typed).Expect(0).Output);
        Assert.Matches("error LC0004: .*Save it as UTF-8", Run("", "check", grammar).Expect(1).Error);
    }

    [Fact]
    public void A_seven_bit_encoding_is_not_taken_for_UTF8() =>
        Assert.Contains(
            "\"猫\"",
            Run(
                    "",
                    "expand",
                    Scratch.Save("G.idlp", Encoding.GetEncoding("iso-2022-jp").GetBytes("s --> \"猫\".")),
                    "--encoding",
                    "iso-2022-jp"
                )
                .Expect(0)
                .Output
        );

    [Theory]
    [InlineData("parse")]
    [InlineData("translate")]
    [InlineData("complete")]
    [InlineData("explain")]
    public void One_bad_line_is_reported_in_its_place(string command)
    {
        var ran = Run(
                [.. "I see I\nI see the caf"u8, 0xE9, .. "\nI see the dog with the scope\n\uFEFFI see I\n"u8],
                command,
                Examples.Dogs,
                "--format",
                "json",
                "--max-text-length",
                "20"
            )
            .Expect(1);

        Assert.Equal([null, "refused", "refused", null], ran.Json.Select(row => (string?)row["error"]?["kind"]));
        Assert.Matches(
            @"^input\(2\): error: .*encoding.*\ninput\(3\): error: .*limit TextLength of 20\.\n$",
            ran.Error
        );
    }

    [Theory]
    [InlineData("--max-chart-size", "ChartSize")]
    [InlineData("--max-steps", "Steps")]
    public void A_limit_is_named_even_where_only_a_count_is_asked_for(string option, string limit) =>
        Assert.Matches(
            $"^error: .*limit {limit}",
            Run(
                    "I see I" + string.Concat(Enumerable.Repeat(" with I", 200)),
                    "parse",
                    Examples.Dogs,
                    option,
                    "50",
                    "--best",
                    "0"
                )
                .Expect(1)
                .Output
        );

    [Fact]
    public void The_limit_of_a_grammar_can_be_set() =>
        Assert.Contains(
            "limit Transitions of 5",
            Run("", "check", Examples.Dogs, "--max-transitions", "5").Expect(1).Error
        );

    [Fact]
    public void A_huge_grammar_or_list_entry_is_refused()
    {
        Assert.Matches(
            "LC0009: .*limit FileLength",
            Run("", "check", Scratch.Save("G.idlp", new string(',', 16_000_001))).Expect(1).Error
        );
        Assert.Matches(
            @"\(1\): .*limit",
            Run(
                    "",
                    ["parse", .. Examples.Lamps, "--list", "device=" + Scratch.Save("list", new string('a', 2_000_001))]
                )
                .Expect(2)
                .Error
        );
    }

    private static byte[] Saved(string text, string way) =>
        way.StartsWith("utf")
            ? [.. Encoding.GetEncoding(way).Preamble, .. Encoding.GetEncoding(way).GetBytes(text)]
            : Encoding.UTF8.GetBytes(
                way switch
                {
                    "crlf" => text.ReplaceLineEndings("\r\n"),
                    "cr" => text.ReplaceLineEndings("\r"),
                    "no final newline" => text.TrimEnd(),
                    "tabs" => text.Replace(' ', '\t'),
                    "no-break spaces" => text.Replace(' ', '\u00A0'),
                    "full-width spaces" => text.Replace(' ', '\u3000'),
                    _ => text.Normalize(NormalizationForm.FormD),
                }
            );
}
