using System.Text.RegularExpressions;

namespace Leftcorner.Tests.Docs;

/// <summary>The order of stages and layers that docs/architecture.md gives.</summary>
public partial class ArchitectureTests
{
    [Fact]
    public void A_stage_of_the_compiler_uses_only_earlier_ones()
    {
        string[] stages = ["Diagnostics", "Syntax", "Model", "Expansion", "Analysis", "Tables", "Emit"];
        Assert.Equal(
            stages.Order(),
            Directory
                .GetDirectories(Repository.PathOf("generator/Leftcorner.Compiler"))
                .Select(Path.GetFileName)
                .Except(["bin", "obj"])
                .Order()
        );
        Assert.All(stages, (stage, i) =>
            Assert.Empty(Used($"generator/Leftcorner.Compiler/{stage}").Intersect(stages[(i + 1)..]))
        );
    }

    [Theory]
    [InlineData("Text")]
    [InlineData("Terms")]
    [InlineData("Chart")]
    [InlineData("Forest")]
    public void The_core_of_the_runtime_knows_nothing_that_is_built_on_it(string layer)
    {
        string[] core = ["Shared", "CodeGeneration", "Collections", "Text", "Terms", "Chart", "Forest"];
        var used = Used($"runtime/Leftcorner.Runtime/{layer}");
        Assert.Contains("Shared", used);
        Assert.Empty(used.Except(core));
    }

    private static HashSet<string> Used(string folder) =>
        [
            .. Directory
                .GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
                .SelectMany(path => Using().Matches(File.ReadAllText(path)))
                .Select(match => match.Groups[1].Value),
        ];

    [GeneratedRegex(@"^using (?:\w+ = )?Leftcorner\.(?:Compiler\.)?(\w+)", RegexOptions.Multiline)]
    private static partial Regex Using();
}
