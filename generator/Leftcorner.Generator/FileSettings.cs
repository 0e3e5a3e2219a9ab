using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>
/// What a project says about one grammar file. Each part but the first is null unless item metadata gives it.
/// </summary>
internal sealed record FileSettings(
    string DefaultNamespace,
    string? ClassName,
    string? Namespace,
    string? Accessibility,
    string? MaxTransitions,
    string? Recognizer,
    string? GrammarLibrary
)
{
    /// <summary>Whether the project hands the file on to those that reference it.</summary>
    public bool IsOffered => string.Equals(GrammarLibrary, "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the file is not the project's own, but came with a package or another project.</summary>
    public bool IsReferenced => GrammarLibrary == "referenced";

    public static FileSettings Read(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        return new(
            DefaultNamespaceOf(file.Path, Property("ProjectDir"), Property("RootNamespace")),
            Metadata(nameof(ClassName)),
            Metadata(nameof(Namespace)),
            Metadata(nameof(Accessibility)),
            Metadata(nameof(MaxTransitions)),
            Metadata(nameof(Recognizer)),
            Metadata(nameof(GrammarLibrary))
        );

        string? Property(string name) => ValueOf("build_property." + name, file, options);

        string? Metadata(string name) => ValueOf("build_metadata.AdditionalFiles." + name, file, options);
    }

    /// <summary>The settings of a grammar of several files: for each part, the first that is given.</summary>
    public static FileSettings Merge(FileSettings first, FileSettings second) =>
        new(
            first.DefaultNamespace,
            first.ClassName ?? second.ClassName,
            first.Namespace ?? second.Namespace,
            first.Accessibility ?? second.Accessibility,
            first.MaxTransitions ?? second.MaxTransitions,
            first.Recognizer ?? second.Recognizer,
            first.GrammarLibrary ?? second.GrammarLibrary
        );

    /// <summary>The root namespace, and then the folders from the project down to the file.</summary>
    private static string DefaultNamespaceOf(string path, string? projectFolder, string? rootNamespace)
    {
        string folder = GrammarFiles.Resolve(path, "");
        string project = GrammarFiles.Resolve("", projectFolder ?? folder);
        bool isInProject = folder.StartsWith(project, StringComparison.Ordinal);
        string subfolders = isInProject ? folder.Substring(project.Length) : "";
        string[] parts = $"{rootNamespace}/{subfolders}".Split(['.', '/'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(".", parts.Select(CSharpNames.Identifier));
    }

    /// <summary>MSBuild passes what is not set as an empty value, which counts as none.</summary>
    private static string? ValueOf(string key, AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        if (!options.GetOptions(file).TryGetValue(key, out string? value))
        {
            options.GlobalOptions.TryGetValue(key, out value);
        }

        string? trimmed = value?.Trim();
        return string.IsNullOrEmpty(trimmed) ? null : trimmed;
    }
}
