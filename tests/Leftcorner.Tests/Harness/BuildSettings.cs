using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Tests.Harness;

/// <summary>What MSBuild tells a generator about a project and its files.</summary>
internal sealed class BuildSettings(
    string rootNamespace,
    IReadOnlyList<(string Path, string Name, string Value)> metadata,
    string codePage = "",
    string helpPage = ""
) : AnalyzerConfigOptionsProvider
{
    public const string ProjectFolder = "/project/";

    public override AnalyzerConfigOptions GlobalOptions { get; } =
        new Options(
            new()
            {
                ["build_property.RootNamespace"] = rootNamespace,
                ["build_property.ProjectDir"] = ProjectFolder,
                ["build_property.CodePage"] = codePage,
                ["build_property.LeftcornerHelpPage"] = helpPage,
            }
        );

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
        new Options(
            metadata
                .Where(item => ProjectFolder + item.Path == textFile.Path)
                .ToDictionary(item => "build_metadata.AdditionalFiles." + item.Name, item => item.Value)
        );

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            values.TryGetValue(key, out value);
    }
}
