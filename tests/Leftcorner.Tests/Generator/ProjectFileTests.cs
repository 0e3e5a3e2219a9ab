namespace Leftcorner.Tests.Generator;

public class ProjectFileTests
{
    private const string Any = """s --> "a", "b".""";

    [Fact]
    public void One_broken_grammar_leaves_the_others()
    {
        var project = new TestProject(("A.idlp", Any), ("B.idlp", "s --> ("), ("C.idlp", Any));
        Assert.Equal(["AParser.g.cs", "CParser.g.cs"], project.Sources.Keys.Order());
        Assert.Equal("B.idlp", Assert.Single(project.Findings).Path);
    }

    [Fact]
    public void The_same_file_name_in_two_folders_gives_two_namespaces()
    {
        var project = new TestProject(("en/Home.idlp", """s --> "on"."""), ("de/2 class/Home.idlp", """s --> "an"."""))
        {
            RootNamespace = "My.App",
        };
        Assert.True(project.Load("My.App.en.HomeParser").Recognize("on"));
        Assert.True(project.Load("My.App.de._2_class.HomeParser").Recognize("an"));
    }

    [Fact]
    public void Files_with_one_name_are_one_grammar() =>
        Assert.Equal(
            ["(s (a x) (b y))"],
            Grammars
                .Load(
                    ("Thai.words.idlp", """a --> "x". b --> "y"."""),
                    ("Thai.lp", "a << b."),
                    ("Thai.id", "s --> b, a.")
                )
                .Trees("x y")
        );

    [Fact]
    public void An_included_file_is_read_once_and_is_no_parser_of_its_own()
    {
        var project = new TestProject(
            ("app/G.idlp", """include "../lib/N.idlp". include "../lib/M.idlp". +s --> n, m."""),
            ("lib/N.idlp", """include "M.idlp". n --> "n"."""),
            ("lib/M.idlp", """include "./N.idlp". m --> "m".""")
        );
        Assert.Empty(project.Findings);
        Assert.Equal(1, project.Load().Parse("n m").Count);
    }

    [Fact]
    public void A_fault_in_an_included_file_is_reported_there()
    {
        var finding = Assert.Single(
            Grammars.Check(("G.idlp", """include "N.idlp". s --> n."""), ("N.idlp", "\nn --> missing."))
        );
        Assert.Equal(("N.idlp", 2, "missing"), (finding.Path, finding.Line, finding.Text));
    }

    [Theory]
    [InlineData("Home.Leftcorner.Generator.additionalfile", true)]
    [InlineData("Home.tg.Leftcorner.Generator.additionalfile", false)]
    [InlineData("Home.IDLP", true)]
    public void Unity_names_and_capitals_tell_the_format(string file, bool isFree) =>
        Assert.Equal(isFree, new TestProject((file, Any)).Load("HomeParser").Recognize("b a"));

    [Fact]
    public void Other_additional_files_are_left_alone() =>
        Assert.Empty(new TestProject(("PublicAPI.txt", Any), ("Home.Other.additionalfile", Any)).Sources);

    [Theory]
    [InlineData("ClassName", "not a name")]
    [InlineData("Namespace", "A..B")]
    [InlineData("Accessibility", "private")]
    [InlineData("MaxTransitions", "many")]
    [InlineData("ClassName", "AParser")]
    public void Wrong_metadata_is_an_error_for_that_grammar_alone(string name, string value)
    {
        var project = new TestProject(("A.idlp", Any), ("B.idlp", Any)) { Metadata = [("B.idlp", name, value)] };
        var finding = Assert.Single(project.Findings);
        Assert.Equal(("LC0010", "B.idlp"), (finding.Id, finding.Path));
        Assert.Equal(["AParser.g.cs"], project.Sources.Keys);
    }

    [Fact]
    public void Output_is_the_same_in_any_culture_and_order_of_files()
    {
        (string, string)[] files =
        [
            ("I.id", """s(1.5) --> "I", n cost 0.25 | n[id=ii]. n --> "title"."""),
            ("I.lp", "\"I\" << n."),
        ];
        string Generate(string culture, (string, string)[] given) =>
            Cultures.In(culture, () => Assert.Single(new TestProject(given).Sources).Value);

        Assert.Equal(Generate("", files), Generate("tr-TR", [files[1], files[0]]));
        Assert.Equal(Generate("", files), Generate("de-DE", files));
    }
}
