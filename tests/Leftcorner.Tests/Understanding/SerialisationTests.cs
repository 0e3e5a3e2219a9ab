using System.Text.Json;
using System.Text.Json.Nodes;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Understanding;

public class SerialisationTests
{
    /// <summary>What ASP.NET's controllers use.</summary>
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web) { MaxDepth = 32 };

    private static readonly Parser Typed = Grammars
        .Load(
            """list $lamp. type s: Command. +s(N) --> "dim", $lamp, to:$integer(N) => { new Dim(lamp, to) }.""",
            "abstract record Command; record Dim(string Lamp, int Level) : Command;"
        )
        .Fill("LampList", "lamp=a", "lamp=<b>");

    [Fact]
    public void A_result_has_its_object_and_its_best_tree()
    {
        var json = Write(Typed.Parse("dim lamp 40"));
        Assert.Equal(
            ["success", "count", "hasValue", "value", "best", "violations"],
            json.AsObject().Select(pair => pair.Key)
        );
        Assert.Equal(("2", 40), ((string)json["count"]!, (int)json["value"]!["level"]!));
        Assert.Equal(
            """{"category":"$integer","label":"to","start":9,"end":11,"text":"40","arguments":[40],"children":[]}""",
            json["best"]!["children"]![2]!.ToJsonString()
        );
    }

    [Fact]
    public void A_failure_has_its_error_and_a_repair_its_violations()
    {
        var failure = Write(Typed.Parse("dim lmap"));
        Assert.Equal(
            (false, "UnknownWord", "lamp"),
            ((bool)failure["success"]!, (string)failure["error"]!["kind"]!, (string)failure["error"]!["suggestion"]!)
        );
        var fragments = Write(Typed.Parse("so what", new() { Robust = true }));
        Assert.Equal(
            (false, null, "Fragment"),
            ((bool)fragments["hasValue"]!, fragments["value"], (string)fragments["violations"]![0]!["kind"]!)
        );
    }

    [Fact]
    public void Names_follow_the_naming_policy() =>
        Assert.StartsWith(
            """{"Success":true,"Count":"2","HasValue":true,"Value":{"Lamp":""",
            JsonSerializer.Serialize(Typed.Parse("dim lamp 40"))
        );

    [Fact]
    public void Matches_items_and_ambiguities_are_written()
    {
        var match = Write(Typed.Find("so dim lamp 4"))[0]!;
        Assert.Equal((3, 4), ((int)match["start"]!, (int)match["result"]!["value"]!["level"]!));
        Assert.Equal("<b>", (string)Write(Typed.Complete("dim"))["items"]![1]!["value"]!);
        Assert.Equal(2, Write(Typed.Parse("dim lamp 4").Ambiguities)[0]!["choices"]!.AsArray().Count);
    }

    [Fact]
    public void A_tree_may_be_deeper_than_the_serialisers_limit()
    {
        var tree = Grammars
            .Load("""+s --> s, "a" | "a".""")
            .Parse(string.Join(' ', Enumerable.Repeat("a", 3_000)))
            .Best;
        Assert.Equal(6_000, JsonSerializer.Serialize(tree, Web).Count(character => character == '{'));
    }

    [Fact]
    public void Nodes_translations_frames_and_coordinations_are_written()
    {
        var parser = Grammars.Load(
            """
            +s --> subject:np, ^verb => verb subject.
            np[num=pl] --> "dogs" | "cats".  verb --> "bark" => "bellen".
            coordinate np with "and".
            frame "bark": subject => agent.
            """
        );
        var result = parser.Parse("dogs and cats bark");
        Assert.Equal("verb", (string)Write(result)["value"]!["verb"]!["tree"]!["category"]!);
        Assert.Equal(2, Write(result.Coordinations)[0]!["conjuncts"]!.AsArray().Count);
        Assert.Contains("agent", Write(result.Readings.First())["frames"]!.ToJsonString());
        Assert.Equal("bellen dogs", (string)Write(parser.Translate("dogs bark"))["best"]!["text"]!);
        Assert.Equal(2, Write(parser.Parse("dogs bark").Best!.ToDependencies()).AsArray().Count);
    }

    [Fact]
    public void A_result_cannot_be_read() =>
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<ParseTree>("{}"));

    private static JsonNode Write(object value) => JsonNode.Parse(JsonSerializer.Serialize(value, Web))!;
}
