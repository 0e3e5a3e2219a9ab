using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tool.Building;

/// <summary>
/// The files among which the tool looks for libraries, and the assemblies with their C#. It asks nothing of MSBuild:
/// a project's build leaves a list of what it has found.
/// </summary>
internal sealed class LibrarySearch
{
    private const string ListName = "Leftcorner.libraries.txt";

    private static readonly EnumerationOptions AllBelow = new() { RecurseSubdirectories = true };

    private readonly List<string[]> places = [];
    private readonly Dictionary<string, string> assemblies = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="named">The files and folders given with <c>--library</c>.</param>
    /// <param name="grammar">The path of the grammar's first file.</param>
    public LibrarySearch(string[] named, string grammar)
    {
        foreach (string path in named)
        {
            Add(Directory.Exists(path) ? FilesIn(path, "*") : [path, .. OthersOfGrammar(path)]);
        }

        Add(FilesIn(FolderOf(grammar), "*").Where(GrammarFiles.IsGrammar));
        string? project = FindProjectFolder(grammar);
        string[] listed = project is null ? [] : ReadLatestList(project);

        // As in a build, the project's own library stands in for a referenced one.
        Add(listed.Where(path => path.StartsWith(project + Path.DirectorySeparatorChar, StringComparison.Ordinal)));
        Add(listed);

        var built = assemblies.Values.Select(path => new FileInfo(path));
        var versions = built.Select(file => $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}");
        Stamp = string.Join('\n', places.Select(place => string.Join('\0', place)).Concat(versions));
    }

    public static string Advice =>
        "In a project, reference its package or project and build once. Otherwise name its file with --library.";

    /// <summary>The paths of the grammar files in each place. The first place that has a library gives it.</summary>
    public IReadOnlyList<string[]> Places => places;

    /// <summary>The path of each assembly, by its name.</summary>
    public IReadOnlyDictionary<string, string> Assemblies => assemblies;

    /// <summary>A text that changes when a grammar file comes or goes, or an assembly is built again.</summary>
    public string Stamp { get; }

    /// <summary>Ends the command unless a value of <c>--library</c> can hold a library or its C#.</summary>
    public static void Require(string path)
    {
        if (Directory.Exists(path))
        {
            return;
        }

        if (!File.Exists(path) || !(GrammarFiles.IsGrammar(path) || IsAssembly(path)))
        {
            string fault = File.Exists(path) ? $"not '{path}'" : $"and there is no '{path}'";
            throw new ToolException($"--library takes a grammar file, a .dll or a folder of them, {fault}.");
        }
    }

    private static bool IsAssembly(string path) => path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    /// <summary>The paths begin as the folder's does, so messages show them as the user would write them.</summary>
    private static string[] FilesIn(string folder, string pattern)
    {
        try
        {
            var files = Directory.GetFiles(folder.Length == 0 ? "." : folder, pattern).Order(StringComparer.Ordinal);
            return [.. files.Select(file => Path.Combine(folder, Path.GetFileName(file)))];
        }
        catch (Exception fault) when (Faults.IsFileFault(fault))
        {
            return [];
        }
    }

    private static IEnumerable<string> OthersOfGrammar(string path) =>
        FilesIn(FolderOf(path), "*")
            .Where(other => GrammarFiles.IsGrammar(path) && GrammarFiles.IsGrammar(other))
            .Where(other => GrammarFiles.GrammarName(other) == GrammarFiles.GrammarName(path));

    private static string? FindProjectFolder(string grammar)
    {
        string? folder = Path.GetDirectoryName(Path.GetFullPath(grammar));
        while (folder is not null && FilesIn(folder, "*.csproj").Length == 0)
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    /// <summary>There is a list for each configuration and framework that has been built.</summary>
    private static string[] ReadLatestList(string project)
    {
        try
        {
            var lists = new DirectoryInfo(Path.Combine(project, "obj")).GetFiles(ListName, AllBelow);
            return lists.MaxBy(list => list.LastWriteTimeUtc) is { } latest ? File.ReadAllLines(latest.FullName) : [];
        }
        catch (Exception fault) when (Faults.IsFileFault(fault))
        {
            return [];
        }
    }

    private void Add(IEnumerable<string> paths)
    {
        string[] present = [.. paths.Where(File.Exists).DistinctBy(Path.GetFullPath)];
        places.Add(Array.FindAll(present, GrammarFiles.IsGrammar));
        foreach (string path in present.Where(IsAssembly))
        {
            string name = Path.GetFileNameWithoutExtension(path);
            if (!ToolAssemblies.Has(name))
            {
                assemblies.TryAdd(name, Path.GetFullPath(path));
            }
        }
    }
}
