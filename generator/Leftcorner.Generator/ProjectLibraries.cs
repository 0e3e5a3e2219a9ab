using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Generator;

/// <summary>The libraries that a project's grammars can include: its own, and those of its references.</summary>
internal sealed class ProjectLibraries
{
    private const string Advice =
        "Reference the package or project that has it. "
        + "That project must give the library's files the metadata GrammarLibrary=\"true\".";

    private readonly ILookup<string, List<ProjectFile>> byName;

    /// <param name="grammars">The files of each grammar.</param>
    public ProjectLibraries(IEnumerable<List<ProjectFile>> grammars)
    {
        var all = grammars.Where(files => NameOf(files) is not null).ToList();

        // The project's own library stands in for a referenced one of its name.
        HashSet<string?> own = [.. all.Where(files => !files[0].Settings.IsReferenced).Select(NameOf)];
        byName = all.Where(files => !files[0].Settings.IsReferenced || !own.Contains(NameOf(files)))
            .ToLookup(files => NameOf(files)!);
    }

    /// <summary>The name of the library that a grammar's files declare, or null.</summary>
    public static string? NameOf(List<ProjectFile> files) =>
        files.Select(file => file.Libraries.Name).FirstOrDefault(name => name is not null);

    /// <summary>The files of the libraries that one file includes.</summary>
    public IEnumerable<ProjectFile> IncludedBy(ProjectFile file) =>
        file.Libraries.Included.SelectMany(name => byName[name]).SelectMany(files => files);

    /// <summary>
    /// The libraries that some files include. Only if one is missing do the others count, by their names alone, so
    /// that editing a library reruns just the grammars that use it.
    /// </summary>
    public GrammarLibrary[] For(IEnumerable<ProjectFile> reached)
    {
        HashSet<string> wanted = [.. reached.SelectMany(file => file.Libraries.Included)];
        bool listsAll = !wanted.All(byName.Contains);
        List<GrammarLibrary> libraries = [];
        foreach (var same in byName)
        {
            if (wanted.Contains(same.Key))
            {
                libraries.AddRange(
                    same.Select(files => new GrammarLibrary(same.Key, [.. files.Select(file => file.Source)]))
                );
            }
            else if (listsAll)
            {
                libraries.Add(new(same.Key, Files: []));
            }
        }

        return [.. libraries];
    }

    public static KnownLibraries AsKnown(GrammarLibrary[] libraries) => new(libraries, Advice);
}
