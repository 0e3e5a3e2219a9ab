using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tool.Building;

/// <summary>Gives the grammar's compiler its files and libraries, and notes which files it has asked for.</summary>
internal sealed class GrammarSources
{
    private readonly Sources sources;
    private readonly List<string> asked = [];
    private readonly List<SourceFile> named;

    public GrammarSources(Sources sources)
    {
        this.sources = sources;
        named = [.. sources.Files.Where(file => !file.IsCSharp).Select(Decode)];
        Own = WithoutIncludedLibraries(named);
    }

    /// <summary>The grammar's own files.</summary>
    public IReadOnlyList<SourceFile> Own { get; }

    public KnownLibraries Libraries => new(FindLibraries(), LibrarySearch.Advice);

    /// <summary>The paths of the files that were asked for, and are not on the command line.</summary>
    public string[] Asked => [.. asked.Distinct()];

    public SourceFile Decode(InputFile file) => new(file.Path, sources.TextOf(file));

    public SourceFile? Find(string path)
    {
        asked.Add(path);
        var file = sources.Find(path);
        return file is null ? null : Decode(file);
    }

    /// <summary>A library that is named beside a grammar that includes it is no part of that grammar.</summary>
    private static List<SourceFile> WithoutIncludedLibraries(List<SourceFile> files)
    {
        if (files.Count == 1)
        {
            return files;
        }

        HashSet<string> wanted = [.. files.SelectMany(file => LibrarySurvey.Of(file).Included)];
        var included = GrammarLibrary.Among(files).Where(library => wanted.Contains(library.Name));
        List<SourceFile> own = [.. files.Except(included.SelectMany(library => library.Files))];
        return own.Count > 0 ? own : files;
    }

    /// <summary>It is lazy, so a grammar that includes no library causes no search.</summary>
    private IEnumerable<GrammarLibrary> FindLibraries()
    {
        HashSet<string> found = [];
        var searched = sources.Libraries.Places.Select(place => place.Select(FindCandidate).OfType<SourceFile>());
        foreach (var files in searched.Prepend(named.Except(Own)))
        {
            var added = GrammarLibrary.Among(files).Where(library => !found.Contains(library.Name)).ToList();
            found.UnionWith(added.Select(library => library.Name));
            foreach (var library in added)
            {
                yield return library;
            }
        }
    }

    /// <summary>A file that may have nothing to do with the grammar is passed over if it cannot be read.</summary>
    private SourceFile? FindCandidate(string path)
    {
        try
        {
            return named.Find(file => Path.GetFullPath(file.Path) == Path.GetFullPath(path)) ?? Find(path);
        }
        catch (Exception fault) when (fault is ToolException || Faults.IsFileFault(fault))
        {
            asked.Remove(path);
            return null;
        }
    }
}
