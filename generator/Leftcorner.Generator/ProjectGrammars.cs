using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Generator;

/// <summary>Groups the grammar files of a project into grammars, and names the parser of each.</summary>
internal sealed class ProjectGrammars
{
    private readonly Dictionary<string, ProjectFile> filesByPath = [];
    private readonly List<FileGroup> groups;
    private readonly ProjectLibraries libraries;

    // For each parser's full name, a file of its grammar. Case is ignored, as it is in the names of generated files.
    private readonly Dictionary<string, string> ownerOfName = new(StringComparer.OrdinalIgnoreCase);

    private ProjectGrammars(IEnumerable<ProjectFile> files)
    {
        foreach (var file in files)
        {
            filesByPath[file.Path] = file;
        }

        groups = Groups();
        libraries = new(groups.Select(group => group.Files));
    }

    /// <summary>
    /// A grammar that another includes is only a part, and gets no parser, unless it has a <c>start</c> statement or a
    /// class name of its own, or is a library. The files of a referenced library get none.
    /// </summary>
    public static List<GrammarUnit> Find(IEnumerable<ProjectFile> files)
    {
        var project = new ProjectGrammars(files);
        var groups = project.groups.FindAll(group => !group.Files[0].Settings.IsReferenced);
        List<GrammarUnit> units = [];
        foreach (var group in groups)
        {
            bool isPart = groups.Exists(other => other.Includes(group) && !group.Includes(other));
            bool standsAlone = group.Files.Exists(file =>
                file.HasStart || file.Settings.ClassName is not null || file.Libraries.Name is not null
            );
            if (!isPart || standsAlone)
            {
                units.Add(project.UnitOf(group));
            }
        }

        return units;
    }

    private static ParserName NameOf(ProjectFile first, FileSettings settings) =>
        new(
            settings.Namespace ?? settings.DefaultNamespace,
            settings.ClassName ?? CSharpNames.Pascal(GrammarFiles.GrammarName(first.Path) + "_parser"),
            settings.Accessibility?.ToLowerInvariant()
        );

    /// <summary>Null if the metadata is not a number.</summary>
    private static CompilerLimits? LimitsOf(FileSettings settings)
    {
        if (settings.MaxTransitions is not { } text)
        {
            return CompilerLimits.Default;
        }

        bool isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int transitions);
        return isNumber ? new() { Transitions = transitions } : null;
    }

    /// <summary>Null if the metadata names none.</summary>
    private static RecognizerKind? RecognizerOf(FileSettings settings) =>
        settings.Recognizer?.ToLowerInvariant() switch
        {
            null or "auto" => RecognizerKind.Auto,
            "code" => RecognizerKind.Code,
            "tables" => RecognizerKind.Tables,
            "chart" => RecognizerKind.Chart,
            _ => null,
        };

    /// <summary>Otherwise the library would build here, and fail only for those who use it.</summary>
    private UnitFault? FaultOfLibrary(FileGroup group)
    {
        if (
            ProjectLibraries.NameOf(group.Files) is not { } name
            || !group.Files.Exists(file => file.Settings.IsOffered)
        )
        {
            return null;
        }

        var needed = group.Reached.Concat(group.Reached.SelectMany(libraries.IncludedBy));
        if (needed.FirstOrDefault(file => file.Settings is { IsOffered: false, IsReferenced: false }) is not { } left)
        {
            return null;
        }

        return new(
            Descriptors.BadLibrary,
            $"The library {name} needs {left.Source.Path}, which would not go with it. "
                + "Give that file the metadata GrammarLibrary=\"true\" too."
        );
    }

    private List<FileGroup> Groups()
    {
        var files = filesByPath.Values.OrderBy(file => file.Path, GrammarFiles.PlainestFirst);
        var grammars = files.GroupBy(file => file.GrammarPath).OrderBy(grammar => grammar.Key, StringComparer.Ordinal);
        return [.. grammars.Select(grammar => new FileGroup([.. grammar], Graph.Reach(grammar, IncludedBy)))];
    }

    private IEnumerable<ProjectFile> IncludedBy(ProjectFile file) =>
        file.Includes.Where(filesByPath.ContainsKey).Select(path => filesByPath[path]);

    private GrammarUnit UnitOf(FileGroup group)
    {
        var settings = group.Files.Select(file => file.Settings).Aggregate(FileSettings.Merge);
        var name = NameOf(group.Files[0], settings);
        string fullName = $"{name.Namespace}.{name.Class}".TrimStart('.').Replace("@", "");
        UnitFault? fault = FaultOf(name, fullName, settings) is { } message
            ? new(Descriptors.BadName, message)
            : FaultOfLibrary(group);
        ownerOfName[fullName] = group.Files[0].Source.Path;

        var reached = Graph.Reach(group.Reached, file => IncludedBy(file).Concat(libraries.IncludedBy(file)));
        var included = reached.Except(group.Files).Select(file => file.Source);
        return new(
            Files: [.. group.Files.Select(file => file.Source)],
            Included: [.. included.OrderBy(file => file.Path, StringComparer.Ordinal)],
            Libraries: libraries.For(reached),
            Name: name with
            {
                Class = CSharpNames.Identifier(name.Class),
            },
            Limits: LimitsOf(settings) ?? CompilerLimits.Default,
            Recognizer: RecognizerOf(settings) ?? RecognizerKind.Auto,
            HintName: fullName + ".g.cs",
            fault
        );
    }

    private string? FaultOf(ParserName name, string fullName, FileSettings settings)
    {
        if (!CSharpNames.IsIdentifier(name.Class) || !fullName.Split('.').All(CSharpNames.IsIdentifier))
        {
            return $"'{fullName}' is not a C# name. Correct the ClassName or Namespace metadata.";
        }

        if (name.Accessibility is not (null or "public" or "internal"))
        {
            return $"'{name.Accessibility}' is not an accessibility. "
                + "Set the Accessibility metadata to public or internal.";
        }

        if (LimitsOf(settings) is null)
        {
            return $"'{settings.MaxTransitions}' is not a whole number. Correct the MaxTransitions metadata.";
        }

        if (RecognizerOf(settings) is null)
        {
            return $"'{settings.Recognizer}' is not a recognizer. Set the Recognizer metadata to code, tables, chart or auto.";
        }

        if (ownerOfName.TryGetValue(fullName, out string? owner))
        {
            return $"'{fullName}' is also the parser of {owner}. "
                + "Rename a file, or give one ClassName or Namespace metadata.";
        }

        return null;
    }

    /// <summary>The files of one grammar, and those together with all that they include.</summary>
    private sealed record FileGroup(List<ProjectFile> Files, HashSet<ProjectFile> Reached)
    {
        public bool Includes(FileGroup other) => Reached.Overlaps(other.Files);
    }
}
