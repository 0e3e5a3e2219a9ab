using System.Text.Json;
using System.Text.Json.Nodes;
using Tomlyn.Model;

namespace Leftcorner.Tool.Tests;

/// <summary>Misheard, padded and embedded commands, and what a call brings with it.</summary>
public class UnderstandingTests
{
    private static readonly Dictionary<string, TomlTable> Cases = CaseFile.Read("understanding.toml");

    private static readonly string Lamps = Scratch.Save(
        "G.idlp",
        """
        context User. list $lamp. type s: string.
        +s --> "dim", $lamp, ("to", $integer) => { $"{context.Name} dims {lamp}" }.
        """
    );

    private static readonly string[] Files =
    [
        Lamps,
        Scratch.Beside(Lamps, "User.cs", """class User { public string Name { get; set; } = "nobody"; }"""),
        "--list",
        $"lamp={Scratch.Save("lamps.txt", "lamp\tL1\ndesk lamp\tL2\n")}",
    ];

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void A_case_gives_its_answers(string name)
    {
        var given = Cases[name];
        string[] files = [Scratch.Save("G.idlp", (string)given["grammar"])];
        var check = Run("", ["check", .. files]);
        string said = check.Output + check.Error;
        foreach (var (list, text) in Table("lists"))
        {
            files = [.. files, "--list", $"{list}={Scratch.Save(list, (string)text)}"];
        }

        Assert.Contains(given.Keys, key => key is "repaired" or "found" or "values" or "diagnostic" or "clean");
        Same("repaired", text =>
            Best(text, "--robust") is var best ? new JsonArray(best["arguments"]!.DeepClone(), Kinds(best)) : null
        );
        Same("values", text => Best(text)["arguments"]);
        Same("counts", text => Answer("parse", text)["count"]);
        Same("found", text => new JsonArray([
            .. Answer("find", text)["matches"]!.AsArray().Select(match => Found(text, match!)),
        ]));
        Assert.True(!given.ContainsKey("clean") || said == "", said);
        if (Table("diagnostic") is { Count: > 0 } wanted)
        {
            Assert.Matches($@"\({((TomlArray)wanted["lines"])[0]},\d+\): {wanted["severity"]} LC", said);
            Assert.All((TomlArray)wanted["mentions"], mention => Assert.Contains((string)mention!, said));
        }

        TomlTable Table(string key) => given.TryGetValue(key, out object? table) ? (TomlTable)table : [];
        JsonNode Answer(string command, string text, params string[] options) =>
            Run(text, [command, .. files, "--format", "json", .. options]).Json.Single();
        JsonNode Best(string text, params string[] options) => Answer("parse", text, options)["analyses"]![0]!;
        void Same(string key, Func<string, JsonNode?> answer) =>
            Assert.All(Table(key), pair =>
                Assert.Equal(JsonSerializer.Serialize(pair.Value), answer(pair.Key)!.ToJsonString())
            );
    }

    [Fact]
    public void Find_prints_a_line_for_each_line()
    {
        Assert.Equal(
            ["dim lamp\tDim desk lamp to 4", ""],
            Run("so dim lamp, Dim desk lamp to 4!\nnothing\n", ["find", .. Files]).Expect(0).Lines
        );
        var match = Run("so dim lamp", ["find", .. Files, "--format", "json"]).Json.Single()["matches"]![0]!;
        Assert.Equal(
            (3, 11, "nobody dims L1", 7),
            ((int)match["start"]!, (int)match["end"]!, (string)match["value"]!, (int)match["entries"]![0]!["start"]!)
        );
    }

    [Fact]
    public void A_context_is_read_from_json()
    {
        var ran = Run("dim lamp", ["parse", .. Files, "--format", "json", "--context", """{"name": "Ann"}"""]);
        Assert.Equal("Ann dims L1", (string)ran.Json.Single()["analyses"]![0]!["value"]!);
        Assert.Contains(
            "'nmae'",
            Run("dim lamp", ["parse", .. Files, "--context", """{"nmae": "Ann"}"""]).Expect(2).Error
        );
        Assert.Contains("'context' statement", Run("", ["parse", Examples.Dogs, "--context", "{}"]).Expect(2).Error);
    }

    [Fact]
    public void A_repaired_analysis_says_whether_it_has_a_value()
    {
        var lines = Run("dim dsek lamp\ndim garage lamp\n", ["parse", .. Files, "--format", "json", "--robust"]).Json;
        var analyses = lines.Select(line => line["analyses"]![0]!);
        Assert.Equal(
            [(true, "nobody dims L2"), (false, null)],
            analyses.Select(best => ((bool)best["hasValue"]!, (string?)best["value"]))
        );
    }

    [Fact]
    public void Completion_has_items_with_their_edits() =>
        Assert.Equal(
            """{"kind":"entry","label":"desk lamp","openWord":"lamp","value":"L2","start":3,"end":3,"replacement":" desk lamp"}""",
            Run("dim", ["complete", .. Files, "--format", "json"]).Json.Single()["items"]![0]!.ToJsonString()
        );

    private static JsonArray Kinds(JsonNode analysis) =>
        [.. analysis["violations"]!.AsArray().Select(violation => violation!["kind"]!.DeepClone())];

    private static JsonArray Found(string text, JsonNode match) =>
        [
            (JsonNode)text[(int)match["start"]!..(int)match["end"]!],
            .. match["arguments"]!.AsArray().Select(value => value!.DeepClone()),
        ];
}
