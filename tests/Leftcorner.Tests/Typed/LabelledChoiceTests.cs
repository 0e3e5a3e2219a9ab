using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.Typed;

public class LabelledChoiceTests
{
    [Fact]
    public void A_builder_gets_the_alternatives_as_their_common_type()
    {
        var project = new TestProject(
            """
            type s: string.  type half: int.  type none: int?.
            +s --> "turn", (x:<"on" | "off">) => { Show(x) }
                 | "add", x:<half | $number>+ => { Show(x) + x.Sum() }
                 | "maybe", x:<half | none> => { Show(x) }
                 | "set", x:<half | "max" | place> => { Show(x) + x.GetType().Name }
                 | "go", x:<place | "home"> => { Show(x) + x.Text }.
            half --> "half" => { 50 }.
            none --> "none" => { null }.
            place --> "hall".
            using System.Linq.
            """
        )
        {
            CSharp = """
                partial class GParser
                {
                    private static string Show<T>(T value) =>
                        typeof(T).Name
                        + string.Concat(typeof(T).GenericTypeArguments.Select(type => type.Name))
                        + $":{(value is string or int ? value : "")} ";
                }
                static class Probe
                {
                    static string Run(string text) => new GParser().Parse(text).Value;
                }
                """,
        };
        string[] texts =
        [
            "turn off",
            "turn",
            "add half 2",
            "maybe half",
            "maybe none",
            "set half",
            "set max",
            "set hall",
            "go hall",
        ];
        Assert.Equal(
            [
                "String:off ",
                "String: ",
                "IReadOnlyList`1Decimal: 52",
                "Nullable`1Int32:50 ",
                "Nullable`1Int32: ",
                "Object:50 Int32",
                "Object:max String",
                "Object: PlaceNode",
                "ParseTree: hall",
            ],
            texts.Select(text => project.Probe(text))
        );
    }

    [Fact]
    public void A_node_has_one_property_for_the_choice()
    {
        var project = new TestProject(
            """
            +s --> state:<"on" | "off">, size:<$integer | $number>, what:<a | b>.
            a --> "a".  b --> "b".
            """
        )
        {
            CSharp = """
                static class Probe
                {
                    static object Run()
                    {
                        var s = new GParser().Parse("off 2.5 b").Value;
                        (string state, decimal size, ParseTree what) = (s.State, s.Size, s.What);
                        return (state, size, what.Category);
                    }
                }
                """,
        };
        Assert.Equal(("off", 2.5m, "b"), project.Probe());
    }

    [Fact]
    public void A_target_names_the_choice()
    {
        var parser = Grammars.Load(
            """+s --> "see", x:<a | b> => x "見る". a --> "cat" => "猫". b --> "dog" => "犬"."""
        );
        Assert.Equal(
            ["猫見る", "犬見る"],
            new[] { "see cat", "see dog" }.Select(text => parser.Translate(text).Best!.Text)
        );
    }

    [Fact]
    public void The_label_and_marks_go_to_whichever_alternative_is_there()
    {
        var parser = Grammars.Load(
            """+s --> obj:<"it" | $integer(N), {N > 1} | <a | "that">>, ^<"falls" | "rises">. a --> "this"."""
        );
        Assert.All(["it falls", "2 rises", "this rises", "that falls"], text =>
        {
            var tree = parser.Parse(text).Best!;
            Assert.Equal(["obj", null], tree.Children.Select(child => child.Label));
            Assert.Same(tree.Children[1], tree.Head);
            Assert.Equal("obj", tree.ToDependencies()[0].Relation);
        });
    }

    [Theory]
    [InlineData("LC0001", "s --> x:<a, b | c>.", "+part --> a, b.")]
    [InlineData("LC0001", "s --> x:<y:a | c>.", "Remove that label or 'y'")]
    [InlineData("LC0001", "s --> x:(a).", "(x:a)")]
    [InlineData("LC0002", "s --> x:(a | b).", "Write <a | b>")]
    public void A_label_that_names_no_one_daughter_is_an_error(string id, string grammar, string advice)
    {
        var result = Compile(grammar);
        Assert.Equal(id, result.Ids());
        Assert.Contains(advice, result.Diagnostics[0].Message);
    }
}
