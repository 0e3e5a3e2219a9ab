using System.Text.Json;
using System.Text.Json.Nodes;
using Tomlyn.Model;

namespace Leftcorner.Tool.Tests;

/// <summary>Text as people type it, and files as their programs save them.</summary>
public class WordTests
{
    private static readonly Dictionary<string, TomlTable> Cases = CaseFile.Read("words.toml");

    private static readonly string Names = Scratch.Save("G.idlp", "+s(V) --> $name(V). list $name.");

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void A_case_gives_its_answers(string name)
    {
        var given = Cases[name];
        string[] command = ["parse", Scratch.Save("G.idlp", (string)given["grammar"]), "--format", "json"];
        foreach (var (file, text) in Table("lists"))
        {
            command = [.. command, "--list", $"{file.Split('.')[0]}={Scratch.Save(file, (string)text)}"];
        }

        Assert.NotEmpty(Table("counts").Concat(Table("values")));
        Assert.All(Table("counts"), count => Assert.Equal(count.Value, (string?)Answer(count.Key)["count"]));
        Assert.All(Table("values"), values =>
            Assert.Equal(
                JsonSerializer.Serialize(((TomlArray)values.Value).ToArray()),
                Answer(values.Key)["analyses"]![0]!["arguments"]!.ToJsonString()
            )
        );

        TomlTable Table(string key) => given.TryGetValue(key, out object? table) ? (TomlTable)table : [];
        JsonNode Answer(string sentence) => Run(sentence, command).Json.Single();
    }

    [Theory]
    [InlineData("G.idlp", """s(N, "t", f(a, [1]), _) --> $number(N).""", "2.50", """[2.5,"t","f(a, [1])","_"]""")]
    [InlineData("G.idlp", """s --> "a".""", "a", "[]")]
    [InlineData("G.fcfg", "S[num=sg, case=nom, per=3] -> 'a'", "a", """["nom","sg",3]""")]
    public void Json_has_the_values_of_the_root(string file, string grammar, string sentence, string values)
    {
        var answer = Run(sentence, "parse", Scratch.Save(file, grammar), "--format", "json").Expect(0).Json.Single();
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(values), answer["analyses"]![0]!["arguments"]), $"{answer}");
    }

    [Theory]
    [InlineData("n.csv", "\uFEFFfan,\"a \"\"big\"\" one\"\r\n,\r\n\r\n", "fan", "a \"big\" one")]
    [InlineData("n.csv", "fan;2,5\n", "fan", "2,5")]
    [InlineData("n.csv", "hall, upstairs;one\nfan;two\n", "hall, upstairs", "one")]
    [InlineData("n.csv", "fan,a;b\nlamp,c\n", "fan", "a;b")]
    [InlineData("n.csv", "sep=|\nfan|a,b\n", "fan", "a,b")]
    [InlineData("n.CSV", "\"desk\r\nlamp\", \"one\",,\r\n", "desk lamp", "one")]
    [InlineData("n.csv", "fan\nlamp\n", "lamp", "lamp")]
    [InlineData("n.csv", "hall, upstairs\tone\n", "hall, upstairs", "one")]
    [InlineData("n.tsv", "12\" speaker\tone\nfan\ttwo\n", "12\" speaker", "one")]
    [InlineData("n.tsv", "\"Weird Al\" Yankovic\tone\n", "\"Weird Al\" Yankovic", "one")]
    [InlineData("n.txt", "\"a\",b\tone\n", "\"a\",b", "one")]
    public void A_list_is_read_as_its_name_says(string file, string text, string phrase, string value)
    {
        var ran = Run(
            phrase,
            "parse",
            Names,
            "--tokens",
            "--format",
            "json",
            "--list",
            "name=" + Scratch.Save(file, text)
        );
        Assert.Equal(value, (string?)ran.Expect(0).Json.Single()["analyses"]![0]!["arguments"]![0]);
    }

    [Theory]
    [InlineData("a,1\n\"b,2\nc,3\n", "n.csv(2): A quotation mark opens a cell")]
    [InlineData("\"a\nb\",1\nc,2,3\n", "n.csv(3): The row has 3 cells")]
    [InlineData("a,1\n\n,2\n", "n.csv(3): The row has no phrase")]
    public void A_sheet_that_is_no_list_is_refused_at_its_line(string text, string message) =>
        Assert.Contains(
            message,
            Run("a", "parse", Names, "--list", "name=" + Scratch.Save("n.csv", text)).Expect(2).Error
        );

    [Theory]
    [InlineData("a\n\n \r\n\n", 0)]
    [InlineData("a\n\na\n", 1)]
    [InlineData("b\n\n", 1)]
    [InlineData("\n", 1)]
    public void Blank_lines_after_the_last_sentence_are_answered_and_fail_nothing(string input, int status)
    {
        var ran = Run(input, "parse", Scratch.Save("G.idlp", """s --> "a"."""), "--format", "json", "--threads", "2");
        Assert.Equal(input.Count(character => character == '\n'), ran.Expect(status).Lines.Length);
    }

    [Fact]
    public void Expanded_rules_keep_their_joins()
    {
        string grammar = Scratch.Save("G.idlp", """s --> n & ("s"), "x" => n & "e" "y". n --> "a".""");
        string expanded = Run("", "expand", grammar).Expect(0).Output;

        Assert.Contains("""+s --> "x", n & "s" => n & "e" "y".""", expanded);
        Assert.Equal(["ae y"], Run("x as", "translate", Scratch.Save("G.tg", expanded)).Expect(0).Lines);
    }

    [SkippableFact]
    public void Nothing_needs_the_machine_s_Unicode_library()
    {
        string grammar = Scratch.Save(
            "G.idlp",
            "+s --> cafe\u0301, $word(W), $code, {W == \"ze\u0301\"}. café --> \"straße\". pattern $code: \"[が]+\"."
        );
        var ran = Shell(
            """echo "$2" | DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 LEFTCORNER_CACHE=$PWD/cache leftcorner parse "$1" """,
            grammar,
            "STRASSE ze\u0301 か\u3099"
        );
        Assert.StartsWith("(s (café STRASSE)", ran.Expect(0).Output);
    }
}
