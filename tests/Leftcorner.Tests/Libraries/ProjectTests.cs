using Leftcorner.Generator;
using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace Leftcorner.Tests.Libraries;

public class ProjectTests
{
    private const string Library = """library L. export a. a --> "a".""";

    [Fact]
    public void A_projects_own_library_has_a_parser_and_a_referenced_one_has_none()
    {
        Assert.Equal(["GParser.g.cs"], Linking.Project("include L. s --> a.", [Library]).Sources.Keys);
        Assert.Equal(
            ["GParser.g.cs", "LParser.g.cs"],
            new TestProject(("G.idlp", "include L. s --> a."), ("L.idlp", Library)).Sources.Keys.Order()
        );
    }

    [Fact]
    public void A_library_that_only_hands_on_names_starts_with_the_first()
    {
        var parser = Linking.Clean("library All. include L. export a.", Library);
        Assert.Equal(["(a a)"], parser.Trees("a"));
    }

    [Fact]
    public void The_files_of_one_grammar_are_one_library()
    {
        var project = new TestProject(
            ("G.idlp", "include L. s --> a."),
            ("L.idlp", "export a. a --> w."),
            ("L.words.idlp", """library L. w --> "w".""")
        );

        Assert.Equal(["(s (a (L.w w)))"], project.Load("GParser").Trees("w"));
    }

    [Fact]
    public void The_projects_own_library_wins_and_two_referenced_ones_are_an_error()
    {
        var project = new TestProject(
            ("G.idlp", "include L. s --> a."),
            ("Mine.idlp", """library L. export a. a --> "mine"."""),
            ("lib/L.idlp", Library)
        )
        {
            Metadata = [("lib/L.idlp", "GrammarLibrary", "referenced")],
        };
        Assert.True(project.Load("GParser").Recognize("mine"));

        var error = Linking.Only("include L. s --> a.", Library, Library);
        Assert.Equal("LC0008", error.Id);
        Assert.Contains("/project/lib/L0.idlp and /project/lib/L1.idlp", error.Message);
    }

    [Theory]
    [InlineData("include \"Part.idlp\".", "a --> \"a\".")]
    [InlineData("include Part.", "library Part. export a. a --> \"a\".")]
    public void A_file_that_an_offered_library_would_leave_behind_is_an_error(string include, string part)
    {
        var project = new TestProject(("L.idlp", $"library L. export b. {include} b --> a."), ("Part.idlp", part))
        {
            Metadata = [("L.idlp", "GrammarLibrary", "true")],
        };

        var error = Assert.Single(project.Findings);
        Assert.Equal(("LC0013", "L.idlp"), (error.Id, error.Path));
        Assert.Contains("needs /project/Part.idlp", error.Message);
    }

    [Theory]
    [InlineData(1, "library A. include B. export a. a --> b, b.", Modified)]
    [InlineData(2, "library B. export b. b --> \"c\".", Modified)]
    [InlineData(3, "library Renamed. export a. a --> \"b\".", Cached)]
    public void Editing_a_library_reruns_only_the_grammars_that_reach_it(
        int file,
        string text,
        IncrementalStepRunReason reason
    )
    {
        var project = Linking.Project(
            "include A. s --> a.",
            ["library A. include B. export a. a --> b.", "library B. export b. b --> \"b\".", Library]
        );
        var edited = new GrammarFile(project.Files[file].Path, text);
        var driver = project.Driver.ReplaceAdditionalText(project.Files[file], edited).RunGenerators(project.UserCode);

        var step = Assert.Single(driver.GetRunResult().Results[0].TrackedSteps[ParserGenerator.CompileStep]);
        Assert.Equal(reason, Assert.Single(step.Outputs).Reason);
    }
}
