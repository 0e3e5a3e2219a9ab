using System.Text;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Building;

/// <summary>
/// All that a parser is made from. Each file is read once, so what is hashed is what is compiled, even while someone
/// edits it.
/// </summary>
internal sealed class Sources
{
    /// <summary>The included files and word lists by their paths, with null for one that was not there.</summary>
    private readonly Dictionary<string, InputFile?> others = [];

    private readonly string[] libraryPaths;
    private LibrarySearch? libraries;

    public Sources(string[] paths, Encoding? encoding, int? maxTransitions, params string[] libraryPaths)
    {
        this.libraryPaths = libraryPaths;
        Array.ForEach(libraryPaths, LibrarySearch.Require);
        Files = Array.ConvertAll(paths, InputFile.Read);
        Encoding = encoding;
        MaxTransitions = maxTransitions;
        if (Array.TrueForAll(Files, file => file.IsCSharp))
        {
            throw new ToolException("There are only C# files. Name a grammar too.");
        }
    }

    /// <summary>The files of the command line.</summary>
    public InputFile[] Files { get; }

    public Encoding? Encoding { get; }

    public int? MaxTransitions { get; }

    /// <summary>Whether the objects that tests expect are compiled too. Set it before a parser is built.</summary>
    public bool WithExpectedObjects { get; set; }

    /// <summary>Where libraries are. The search is made when it is first needed.</summary>
    public LibrarySearch Libraries => libraries ??= SearchForLibraries();

    /// <summary>Reads a file that is included or holds a word list, if there is one.</summary>
    public InputFile? Find(string path)
    {
        if (!others.TryGetValue(path, out var file))
        {
            file = ReadIfThere(path);
            others[path] = file;
        }

        return file;
    }

    public string TextOf(InputFile file) => Encodings.Decode(file.Bytes, Encoding);

    /// <summary>Whether any file that was asked for has been edited, made or deleted since.</summary>
    public bool HaveChanged() =>
        Files.Any(file => HasChanged(file.Path, file))
        || others.Any(other => HasChanged(other.Key, other.Value))
        || (libraries is not null && libraries.Stamp != SearchForLibraries().Stamp);

    private static InputFile? ReadIfThere(string path) => File.Exists(path) ? InputFile.Read(path) : null;

    private LibrarySearch SearchForLibraries() => new(libraryPaths, Files.First(file => !file.IsCSharp).Path);

    private static bool HasChanged(string path, InputFile? before)
    {
        if (before is null)
        {
            return File.Exists(path);
        }

        var now = ReadIfThere(path);
        return now is null || !now.Bytes.AsSpan().SequenceEqual(before.Bytes);
    }
}
