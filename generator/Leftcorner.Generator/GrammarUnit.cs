using System.Collections.Immutable;
using System.Globalization;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Generator;

/// <summary>All that one parser is compiled from. Two units are equal if they give the same output, so an edit reruns only the grammars that it touches.</summary>
internal sealed record GrammarUnit(
    SourceFile[] Files,
    SourceFile[] Included,
    ParserName Name,
    CompilerLimits Limits,
    string HintName,
    string? Fault
)
{
    /// <summary>Groups files into grammars. One that another includes is only a part, unless it has a <c>start</c> statement or a class name of its own.</summary>
    public static IEnumerable<GrammarUnit> Group(ImmutableArray<ProjectFile> all)
    {
        var byPath = all.GroupBy(file => file.Path).ToDictionary(same => same.Key, same => same.Last());
        IEnumerable<ProjectFile> Includes(ProjectFile file) =>
            file.Survey.Includes.Where(byPath.ContainsKey).Select(path => byPath[path]);
        HashSet<ProjectFile> Reach(IEnumerable<ProjectFile> files) => Graph.Reach(files, Includes);

        // The file with the plainest name comes first, since the first rule gives the start.
        var groups = byPath
            .Values.OrderBy(file => Path.GetFileName(file.Path).Count(c => c == '.'))
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .GroupBy(file => file.Grammar)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => (Files: group.ToList(), Reach: Reach(group)))
            .ToList();
        Dictionary<string, string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (files, reach) in groups)
        {
            bool isPart = groups.Exists(other => other.Reach.Overlaps(files) && !reach.Overlaps(other.Files));
            if (!isPart || files.Exists(file => file.Survey.HasStart || file.Settings.ClassName is not null))
            {
                yield return Of(
                    files,
                    [
                        .. reach
                            .Except(files)
                            .Select(file => file.Source)
                            .OrderBy(file => file.Path, StringComparer.Ordinal),
                    ],
                    taken
                );
            }
        }
    }

    public CompilationResult Compile(CancellationToken cancellation) =>
        Fault is not null
            ? new([new(Descriptors.BadName, new(Files[0], 0, 0), Fault)], null)
            : GrammarCompiler.Compile(
                new(
                    Files,
                    path => Files.Concat(Included).FirstOrDefault(file => GrammarFiles.Resolve("", file.Path) == path),
                    Name
                )
                {
                    Limits = Limits,
                },
                cancellation
            );

    public bool Equals(GrammarUnit? other) =>
        other is not null
        && (Name, Limits, HintName, Fault) == (other.Name, other.Limits, other.HintName, other.Fault)
        && Files.SequenceEqual(other.Files)
        && Included.SequenceEqual(other.Included);

    public override int GetHashCode() => HintName.GetHashCode();

    private static GrammarUnit Of(List<ProjectFile> files, SourceFile[] included, Dictionary<string, string> taken)
    {
        string? Given(Func<FileSettings, string?> part) =>
            files.Select(file => part(file.Settings)).FirstOrDefault(value => value is not null);

        var name = new ParserName(
            Given(s => s.Namespace) ?? files[0].Settings.DefaultNamespace,
            Given(s => s.ClassName) ?? CSharpNames.Pascal(GrammarFiles.GrammarName(files[0].Path) + "_parser"),
            Given(s => s.Accessibility)?.ToLowerInvariant()
        );
        string fullName = $"{name.Namespace}.{name.Class}".TrimStart('.').Replace("@", "");
        int transitions = CompilerLimits.Default.Transitions;
        string? fault =
            !CSharpNames.IsIdentifier(name.Class) || !fullName.Split('.').All(CSharpNames.IsIdentifier)
                ? $"'{fullName}' is not a C# name. Correct the ClassName or Namespace metadata."
            : name.Accessibility is not (null or "public" or "internal")
                ? $"'{name.Accessibility}' is not an accessibility. Set the Accessibility metadata to public or internal."
            : Given(s => s.MaxTransitions) is { } most
            && !int.TryParse(most, NumberStyles.None, CultureInfo.InvariantCulture, out transitions)
                ? $"'{most}' is not a whole number. Correct the MaxTransitions metadata."
            : taken.TryGetValue(fullName, out string? owner)
                ? $"'{fullName}' is also the parser of {owner}. Rename a file, or give one ClassName or Namespace metadata."
            : null;
        taken[fullName] = files[0].Source.Path;
        return new(
            [.. files.Select(file => file.Source)],
            included,
            name with
            {
                Class = CSharpNames.Identifier(name.Class),
            },
            new() { Transitions = transitions },
            fullName + ".g.cs",
            fault
        );
    }
}
