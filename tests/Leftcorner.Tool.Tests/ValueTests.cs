using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Leftcorner.Tool.Tests;

public class ValueTests
{
    private static readonly string Grammar = Scratch.Save(
        "G.idlp",
        """
        type s: object.  type level: int.
        +s --> "dim", level => { new Dim(Room.Hall, level, ["a", "<b>"]) }
           | "both" => { new List<Command> { new Stop(), new Dim(Room.Hall, 1, []) } }
           | "cycle" => { var link = new Link(); link.Next = link; return link; }
           | "shared" => { var stop = new Stop(); return new[] { stop, stop }; }
           | "throw" => { throw new InvalidOperationException("No\nlamp."); }
           | "getter" => { new Moody() }
           | "terms", $integer(N), {X = f(N, a), Y = [N, "t", b, _]} => { new { N, X, Y } }
           | "trees", plain => { (phrase, plain) }
           | "plain" => { new object?[] { null, double.NaN, new DateOnly(2026, 3, 1), System.Numerics.BigInteger.One, 'c' } }
           | "map" => { new Dictionary<Room, int> { [Room.Hall] = 1 } }
           | "vector" => { new Vector(2) }
           | "endless" => { Enumerable.Range(0, int.MaxValue) }
           | "deep" => { Enumerable.Range(0, 100_000).Aggregate(new Link(), (next, _) => new Link { Next = next }) }.
        +level --> "to", $integer.
        plain --> "x".
        """
    );

    private static readonly string Types = Scratch.Beside(
        Grammar,
        "Types.cs",
        """
        enum Room { Hall }
        abstract record Command;
        record Stop : Command;
        record Dim(Room Room, int Percent, List<string> Tags) : Command;
        class Link { public Link? Next; }
        class Secret(int number) { public override int GetHashCode() => number; }
        record struct Vector(int X) { public Vector Negated => new(-X); }
        class Moody
        {
            public int Bad => throw new FormatException("Not now.");
            [System.Text.Json.Serialization.JsonIgnore] public int Hidden => 1;
            [System.Text.Json.Serialization.JsonPropertyName("good")] public int Good => 2;
        }
        """
    );

    private static readonly string Torches = Scratch.Save(
        "T.idlp",
        """list $thing. +s --> "take", thing. thing --> $thing."""
    );
    private static readonly string Things =
        "thing=" + Scratch.Save("things.txt", "torch\tbrass\ntorch\t<old> & \"dim\"\nkey\n");

    [Theory]
    [InlineData("dim to 40", """{"$type":"Dim","Room":"Hall","Percent":40,"Tags":["a","<b>"]}""")]
    [InlineData("both", """[{"$type":"Stop"},{"$type":"Dim","Room":"Hall","Percent":1,"Tags":[]}]""")]
    [InlineData("cycle", """{"Next":{"$cycle":"Link"}}""")]
    [InlineData("shared", """[{"$type":"Stop"},{"$type":"Stop"}]""")]
    [InlineData("getter", """{"Bad":{"$error":"FormatException: Not now."},"good":2}""")]
    [InlineData("terms 3", """{"N":3,"X":"f(3, a)","Y":[3,"t","b",null]}""")]
    [InlineData("trees x", """{"Item1":"(s trees (plain x))","Item2":"(plain x)"}""")]
    [InlineData("plain", """[null,"NaN","2026-03-01","1","c"]""")]
    [InlineData("map", """{"Hall":1}""")]
    [InlineData("vector", """{"X":2}""")]
    public void Json_has_the_object(string sentence, string value) =>
        Assert.Contains(
            $"\"value\":{value}}}]",
            Run(sentence, "parse", Grammar, Types, "--format", "json").Expect(0).Output
        );

    [Theory]
    [InlineData("endless", "over 100000 parts")]
    [InlineData("deep", "over 200 levels")]
    public void An_object_without_end_is_cut(string sentence, string reason) =>
        Assert.Contains(
            $$"""{"$cut":"{{reason}}"}""",
            Run(sentence, "parse", Grammar, Types, "--format", "json").Expect(0).Output
        );

    [Fact]
    public void A_builder_that_throws_spoils_only_its_value()
    {
        var analysis = Analyses(Run("throw", "parse", Grammar, Types, "--format", "json").Expect(0))[0]!.AsObject();

        Assert.Equal("(s throw)", (string?)analysis["tree"]);
        Assert.Equal("InvalidOperationException: No lamp.", (string?)analysis["valueError"]);
        Assert.False(analysis.ContainsKey("value"));
    }

    [Fact]
    public void People_see_the_object_and_brackets_stay_as_they_are()
    {
        const string Line = """Value: Dim { Room = Hall, Percent = 40, Tags = ["a", "<b>"] }""";

        Assert.Equal(Line, Run("dim to 40", "parse", Grammar, Types, "--format", "tree").Lines[^2]);
        Assert.Contains(
            "&quot;&lt;b&gt;&quot;] }</li>",
            Run("dim to 40", "parse", Grammar, Types, "--format", "html").Output
        );
        Assert.Equal("(s dim (level to 40))\n", Run("dim to 40", "parse", Grammar, Types).Output);
    }

    [Fact]
    public void Another_start_gives_its_own_object_or_none()
    {
        Assert.Equal(
            7,
            (int?)Analyses(Run("to 7", "parse", Grammar, Types, "--format", "json", "--start", "level"))[0]!["value"]
        );
        Assert.DoesNotContain(
            "value",
            Run("x", "parse", Grammar, Types, "--format", "json", "--start", "plain").Expect(0).Output
        );
    }

    [Fact]
    public void Without_CSharp_files_only_what_needs_none_is_built()
    {
        string sums = Scratch.Save(
            "S.idlp",
            "type s: List<int>. +s --> n:$integer+ => { n.Select(i => i * 2).ToList() }."
        );
        Assert.Equal("[2,4]", Analyses(Run("1 2", "parse", sums, "--format", "json"))[0]!["value"]!.ToJsonString());

        var untyped = Run("dim to 40", "parse", Grammar, "--format", "json").Expect(0);
        Assert.Equal("", untyped.Error);
        Assert.DoesNotContain("value", untyped.Output);
    }

    [Fact]
    public void A_typed_list_still_holds_strings_without_CSharp_files()
    {
        string grammar = Scratch.Save("S.idlp", "list $n: int. type s: int. s(N) --> $n(N).");
        string list = "n=" + Scratch.Save("n.txt", "five\t5\n");

        var analysis = Analyses(Run("five", "parse", grammar, "--list", list, "--format", "json"))[0]!;
        Assert.Equal("[\"5\"]", analysis["arguments"]!.ToJsonString());
    }

    [Fact]
    public void Json_tells_two_entries_of_one_name_apart()
    {
        var analyses = Analyses(Take("torch", "json"));

        Assert.All(analyses, analysis => Assert.Equal("(s take (thing torch))", (string?)analysis!["tree"]));
        Assert.Equal(
            ["<old> & \"dim\"", "brass"],
            analyses.Select(each => (string)each!["entries"]![0]!["value"]!).Order(StringComparer.Ordinal)
        );
        Assert.Contains("""[{"list":"thing","start":5,"end":10,"value":"brass"}]""", Take("torch", "json").Output);
    }

    [Fact]
    public void Drawings_tell_two_entries_of_one_name_apart()
    {
        string[] labels = ["torch = \"<old> & \\\"dim\\\"\"", "torch = \"brass\""];
        var texts = XDocument
            .Parse(Take("torch", "svg").Output)
            .Descendants()
            .Where(node => node.Name.LocalName == "text");

        Assert.Equal(
            labels,
            texts.Select(text => text.Value).Where(text => text.StartsWith("torch")).Order(StringComparer.Ordinal)
        );
        Assert.All(labels, label => Assert.Contains(label, Take("torch", "tree").Output));
        Assert.Contains("""[label="torch = \"brass\""]""", Take("torch", "dot").Output);
        Assert.Contains("<li><span>thing</span> torch = &quot;&lt;old&gt; &amp; ", Take("torch", "html").Output);
        Assert.DoesNotContain("=", Take("key", "tree").Output);
    }

    [Theory]
    [InlineData("""values (dim, 40.0, "ann", f([1, b]))""", null)]
    [InlineData("""values (_, _, _, f([1 | _]))[num=pl, agr=[per=3]] count 1""", null)]
    [InlineData("""values [+on]""", null)]
    [InlineData("""values (dim, 41, _, _)""", "(dim, 41, _, _)")]
    [InlineData("""values (dim, 40, ann, _)""", "(dim, 40, ann, _)")]
    [InlineData("""values (dim, 40)""", "(dim, 40)")]
    [InlineData("""values (_, _, _, f([1]))""", "(_, _, _, f([1]))")]
    [InlineData("""values [nmu=pl]""", "[nmu=pl]")]
    public void A_test_can_ask_for_arguments_and_features(string expectation, string? wanted)
    {
        string grammar = Scratch.Save(
            "G.idlp",
            $"+s(dim, N, W, f([1, b]))[num=pl, agr=[per=3], +on] --> $integer(N), $word(W).\n  test \"40 ann\" {expectation}."
        );
        string found = """(dim, 40, "ann", f([1, b]))[agr=[per=3], num=pl, on=true]""";

        Assert.Equal(
            wanted is null
                ? "1 passed, 0 failed"
                : $"{grammar}(2,3): failed: \"40 ann\" has the values {found}, not {wanted}.",
            Run("", "test", grammar).Lines[0]
        );
    }

    [Theory]
    [InlineData("values (Lamp)", "(1,32): error LC0001: 'Lamp' is a variable")]
    [InlineData("values lamp", "(1,31): error LC0001: Expected arguments in parentheses")]
    [InlineData("=> { }", "(1,27): error LC0001: The braces are empty.")]
    [InlineData("=> 40", "(1,27): error LC0001: Expected a translation in quotes, or C# in braces")]
    public void A_mistake_in_an_expectation_is_an_error(string expectation, string error) =>
        Assert.Contains(
            error,
            Run("", "test", Scratch.Save("G.idlp", $"s(a) --> \"a\". test \"a\" {expectation}.")).Expect(1).Error
        );

    [Fact]
    public void A_test_can_ask_for_the_object()
    {
        string tests = Scratch.Save(
            "G.tests.idlp",
            """
            s --> "secret" => { new Secret(1) }.
            test "dim to 40" => { new Dim(Room.Hall, 40, ["a", "<b>"]) }.
            test level: "to 40" => { 4 * 10 }.
            test "cycle" => { new Link { Next = new Link() } }.
            test "dim to 40" => { new Dim(Room.Hall, 40, ["a"]) }.
            test "secret" => { new Secret(2) }.
            test "throw" => { 1 }.
            test plain: "x" => { 1 }.
            """
        );

        Assert.Equal(
            [
                """(4,1): failed: "cycle" has the object Link { Next = <cycle: Link> }, not Link { Next = Link { Next = null } }.""",
                """(5,1): failed: "dim to 40" has the object Dim { Room = Hall, Percent = 40, Tags = ["a", "<b>"] }, not Dim { Room = Hall, Percent = 40, Tags = ["a"] }.""",
                """(6,1): failed: "secret" has the object Secret, which looks like the expected one but is not known to equal it.""",
                """(7,1): failed: "throw" builds no object, because a builder failed. InvalidOperationException: No lamp.""",
                """(8,1): failed: "x" builds no object, because 'plain' has no type. To test its arguments, write values (…).""",
                "2 passed, 5 failed",
            ],
            Run("", "test", Grammar, tests, Types).Expect(1).Lines.Select(line => line.Replace(tests, ""))
        );
        Assert.Contains("Name its .cs files too.", Run("", "test", Grammar, tests).Expect(1).Lines[0]);
    }

    [Fact]
    public void Wrong_CSharp_in_a_test_is_an_error_at_its_place_and_does_not_stop_parsing()
    {
        string tests = Scratch.Save("G.tests.idlp", "\ntest \"both\" => { new Dimm() }.");

        Assert.Contains($"{tests}(2,22): error CS0246", Run("", "test", Grammar, tests, Types).Expect(1).Error);
        Assert.Contains($"{tests}(2,22): error CS0246", Run("", "check", Grammar, tests, Types).Expect(1).Error);
        Run("both", "parse", Grammar, tests, Types).Expect(0);
    }

    [Fact]
    public void The_manuals_tests_of_values_print_what_it_says()
    {
        var fences = Fence.Read("docs/tool.md").FindAll(fence => fence.Heading == "Testing values");
        string grammar = Scratch.Save("Sums.idlp", fences[0].Text);

        string printed = Run("", "test", grammar).Output.Replace(grammar, "Sums.idlp");
        Assert.Equal(fences[1].Text, "$ leftcorner test Sums.idlp\n" + printed);
    }

    private static JsonArray Analyses(Ran ran) => ran.Json[0]["analyses"]!.AsArray();

    private static Ran Take(string thing, string format) =>
        Run("take " + thing, "parse", Torches, "--list", Things, "--best", "2", "--format", format).Expect(0);
}
