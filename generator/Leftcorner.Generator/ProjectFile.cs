using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>What a project says about one grammar file. Each part is null unless item metadata gives it.</summary>
internal sealed record FileSettings(
    string DefaultNamespace,
    string? ClassName,
    string? Namespace,
    string? Accessibility,
    string? MaxTransitions
)
{
    public static FileSettings Read(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        string folder = GrammarFiles.Resolve(file.Path, ""),
            project = GrammarFiles.Resolve("", Value("build_property.ProjectDir") ?? folder);
        string below = folder.StartsWith(project, StringComparison.Ordinal) ? folder.Substring(project.Length) : "";
        var parts = $"{Value("build_property.RootNamespace")}/{below}"
            .Split(['.', '/'], StringSplitOptions.RemoveEmptyEntries)
            .Select(CSharpNames.Identifier);
        return new(
            string.Join(".", parts),
            Metadata("ClassName"),
            Metadata("Namespace"),
            Metadata("Accessibility"),
            Metadata("MaxTransitions")
        );

        string? Metadata(string name) => Value("build_metadata.AdditionalFiles." + name);

        string? Value(string key) =>
            (
                options.GetOptions(file).TryGetValue(key, out string? value)
                || options.GlobalOptions.TryGetValue(key, out value)
            )
            && value.Trim().Length > 0
                ? value.Trim()
                : null;
    }
}

/// <summary>A grammar file of the project. It holds no object of the compiler's, so that the pipeline can cache it.</summary>
internal sealed record ProjectFile(SourceFile Source, FileSettings Settings)
{
    private (IReadOnlyList<string> Includes, bool HasStart)? survey;

    public (IReadOnlyList<string> Includes, bool HasStart) Survey => survey ??= GrammarFiles.Survey(Source);

    /// <summary>The path as an <c>include</c> resolves to it.</summary>
    public string Path => GrammarFiles.Resolve("", Source.Path);

    /// <summary>What the files of one grammar share.</summary>
    public string Grammar => GrammarFiles.Resolve(Source.Path, GrammarFiles.GrammarName(Source.Path));

    public bool Equals(ProjectFile? other) => Source == other?.Source && Settings == other.Settings;

    public override int GetHashCode() => Source.GetHashCode();
}
