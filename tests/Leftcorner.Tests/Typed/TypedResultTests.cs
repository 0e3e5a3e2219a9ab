using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Typed;

public class TypedResultTests
{
    private const string Grammar = """
        type command: Command.  type device: Device.  type room: string.  type level: int.
        list $device: Device.
        command --> "dim" << device, (place:room), level => { new Dim(device, place, level) }
                  | "off" << device+ => { new Off(device.Count) }
                  | "please" << ^command.
        +device --> "the", $device.
        +room --> "in the", <name:"kitchen" | name:"hall"> => { name }.
        +level --> "to", $integer, "percent" | "half way" => { 50 }.
        """;

    private const string Types = """
        abstract record Command;
        record Dim(Device Device, string? Room, int Level) : Command;
        record Off(int Devices) : Command;
        record Device(int Id);
        """;

    private static readonly Lazy<TestProject> House = new(() =>
        new(Grammar)
        {
            CSharp =
                Types
                + """
                    static class Probe
                    {
                        static object Run(string text)
                        {
                            var parser = new GParser();
                            parser.DeviceList.Add("lamp", new Device(7));
                            return parser.TryParse(text, out Command? command) ? command.ToString() : "no";
                        }
                    }
                    """,
        }
    );

    [Theory]
    [InlineData(
        "in the kitchen dim the lamp to 40 percent",
        "Dim { Device = Device { Id = 7 }, Room = kitchen, Level = 40 }"
    )]
    [InlineData(
        "dim to 40 percent the lamp in the kitchen",
        "Dim { Device = Device { Id = 7 }, Room = kitchen, Level = 40 }"
    )]
    [InlineData("please dim the lamp half way", "Dim { Device = Device { Id = 7 }, Room = , Level = 50 }")]
    [InlineData("off the lamp the lamp", "Off { Devices = 2 }")]
    [InlineData("dim the lamp to 4.5 percent", "no")]
    public void EveryOrderBuildsTheSameObject(string text, string expected) =>
        Assert.Equal(expected, House.Value.Probe(text));

    [Fact]
    public void NodesGiveDaughtersAndValuesTheirTypes() =>
        Assert.Equal(
            "dogs|pl|3|loudly,often|True|s",
            new TestProject(
                """
                s --> subject:np[num=N] << ^vp(N, _), (when:"today"), how:adv*.
                np[num=pl] --> "dogs". vp(_, 3) --> "bark". adv --> "loudly" | "often".
                """
            )
            {
                CSharp = """
                static class Probe
                {
                    static object Run()
                    {
                        GParser.SNode s = new GParser().Parse("loudly dogs bark often").Value;
                        IReadOnlyList<GParser.AdvNode> how = s.How;
                        string? when = s.When;
                        return $"{s.Subject}|{s.Vp.Argument1}|{s.Vp.Argument2.As<int>()}|{string.Join(",", how)}|{when is null && s.Subject.Num.Equals(Term.Atom("pl"))}|{GParser.SNode.Category}";
                    }
                }
                """,
            }.Probe()
        );

    [Fact]
    public void ABuilderSeesVariablesItsPhraseAndTheParserAndRunsOnlyWhenAsked() =>
        Assert.Equal(
            "0 Big:2 a b|Small:2 a b 2",
            new TestProject(
                """
                using System.Globalization.
                type s: string.
                s --> size(S), "b" => { Calls++; return S.As<Size>() + ":" + 2.ToString(CultureInfo.InvariantCulture) + " " + phrase.Text; }.
                size(big) --> "a". size(small) --> "a" cost 1.
                """
            )
            {
                CSharp = """
                enum Size { Small, Big }
                partial class GParser { public int Calls; }
                static class Probe
                {
                    static object Run()
                    {
                        var parser = new GParser();
                        var result = parser.Parse("a b");
                        return $"{parser.Calls} {string.Join("|", result.Values)} {parser.Calls}";
                    }
                }
                """,
            }.Probe()
        );

    [Fact]
    public void ObjectsNestAsDeepAsTheInputIsLong() =>
        Assert.Equal(
            50_000,
            new TestProject("""type n: int. +n --> "a", n => { n + 1 } | "a" => { 1 }.""")
            {
                CSharp =
                    """static class Probe { static object Run() => new GParser().Parse(string.Join(" ", Enumerable.Repeat("a", 50_000))).Value; }""",
            }.Probe()
        );

    [Fact]
    public void RenamingALabelBreaksTheBuildAtTheBuilder()
    {
        string renamed = Grammar.Replace("(place:room)", "(location:room)");
        var fault = Assert.Single(new TestProject(renamed) { CSharp = Types }.CSharpFindings);

        Assert.Equal(
            ("CS0103", "G.idlp", 3, renamed.Split('\n')[2].IndexOf("place, level", StringComparison.Ordinal) + 1),
            (fault.Id, fault.Path, fault.Line, fault.Column)
        );
    }

    [Fact]
    public void PassingOnAnObjectOfTheWrongTypeBreaksTheBuildAtTheDaughter()
    {
        var fault = Assert.Single(new TestProject("type s: int.\ns --> \"say\",\n  $text.").CSharpFindings);

        Assert.Equal(("CS0029", "G.idlp", 3), (fault.Id, fault.Path, fault.Line));
    }

    [Fact]
    public void NamesThatClashInCSharpStillCompile() =>
        Assert.Empty(
            new TestProject(
                """
                type s: object.
                s --> tree:a_b, value:aB, class:"x", ("y", g_parser), 名詞, 3rd => { (tree, value, @class, 名詞, _3rd) }.
                a_b[value=1, to_string=2] --> "a". aB --> "b". g_parser --> "g". 名詞 --> "名". 3rd --> "3".
                """
            ).CSharpFindings
        );

    [Theory]
    [InlineData("""s --> "a" => { 1 }.""", "LC0401", "{ 1 }")]
    [InlineData("""type s: int. s --> "a".""", "LC0402", "s --> \"a\"")]
    [InlineData("""type s: int. s --> $integer, $integer.""", "LC0402", "s --> $integer, $integer")]
    [InlineData("""type t: int. s --> "a".""", "LC0101", "t")]
    public void ARuleThatCannotGiveItsObjectIsReported(string grammar, string id, string text)
    {
        var finding = Assert.Single(Grammars.Check(grammar));

        Assert.Equal((id, text), (finding.Id, finding.Text));
    }
}
