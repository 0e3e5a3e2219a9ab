using Leftcorner.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace Leftcorner.Tests.Generator;

public class IncrementalTests
{
    private readonly TestProject project = new(
        ("A.idlp", """a --> "a"."""),
        ("B.idlp", """include "Part.idlp". b --> part."""),
        ("Part.idlp", """part --> "p".""")
    );

    [Fact]
    public void Editing_CSharp_reruns_nothing()
    {
        var driver = project.Driver.RunGenerators(
            project.UserCode.AddSyntaxTrees(CSharpSyntaxTree.ParseText("partial class AParser { }"))
        );
        Assert.Equal([Cached, Cached], Reasons(driver));
        Assert.All(
            driver
                .GetRunResult()
                .Results[0]
                .TrackedOutputSteps.SelectMany(steps => steps.Value)
                .SelectMany(step => step.Outputs),
            output => Assert.Equal(Cached, output.Reason)
        );
    }

    [Fact]
    public void Editing_a_grammar_reruns_only_it() =>
        Assert.Equal([Modified, Cached], Reasons(Edit(0, """a --> "b".""")));

    [Fact]
    public void Editing_an_included_file_reruns_its_includer() =>
        Assert.Equal([Cached, Modified], Reasons(Edit(2, """part --> "q".""")));

    [Fact]
    public void Saving_the_same_text_or_new_settings_that_say_the_same_reruns_nothing()
    {
        Assert.Equal([Cached, Cached], Reasons(Edit(0, project.Files[0].Text)));
        Assert.Equal(
            [Cached, Cached],
            Reasons(
                project
                    .Driver.WithUpdatedAnalyzerConfigOptions(new BuildSettings("", []))
                    .RunGenerators(project.UserCode)
            )
        );
    }

    private static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorDriver driver) =>
        driver
            .GetRunResult()
            .Results[0]
            .TrackedSteps[ParserGenerator.CompileStep]
            .SelectMany(step => step.Outputs)
            .Select(output => output.Reason);

    private GeneratorDriver Edit(int file, string text) =>
        project
            .Driver.ReplaceAdditionalText(project.Files[file], new GrammarFile(project.Files[file].Path, text))
            .RunGenerators(project.UserCode);
}
