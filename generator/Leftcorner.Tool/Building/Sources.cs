using System.Text;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Building;

/// <summary>All that a parser is made from. Each file is read once, so what is hashed is what is compiled, even while someone edits it.</summary>
internal sealed class Sources
{
    private readonly Dictionary<string, InputFile?> others = [];

    public Sources(string[] paths, Encoding? encoding, int? maxTransitions)
    {
        (Files, Encoding, MaxTransitions) = (Array.ConvertAll(paths, InputFile.Read), encoding, maxTransitions);
        if (Array.TrueForAll(Files, file => file.IsCSharp))
        {
            throw new ToolException("There are only C# files. Name a grammar too.");
        }
    }

    /// <summary>The files of the command line.</summary>
    public InputFile[] Files { get; }

    public Encoding? Encoding { get; }

    public int? MaxTransitions { get; }

    /// <summary>Reads a file that is included or holds a word list, if there is one.</summary>
    public InputFile? Find(string path) =>
        others.TryGetValue(path, out var file) ? file : others[path] = File.Exists(path) ? InputFile.Read(path) : null;

    public string TextOf(InputFile file) => Encodings.Decode(file.Bytes, Encoding);

    public bool HaveChanged() =>
        Files.Any(file => Differs(file.Path, file)) || others.Any(other => Differs(other.Key, other.Value));

    private static bool Differs(string path, InputFile? was) =>
        File.Exists(path)
            ? was is null || !InputFile.Read(path).Bytes.AsSpan().SequenceEqual(was.Bytes)
            : was is not null;
}
