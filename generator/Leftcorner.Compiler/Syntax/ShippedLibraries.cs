using System.Collections.Concurrent;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// The libraries that come with the compiler, as its resources. <c>Leftcorner.Times.English</c> is the file
/// <c>Leftcorner/Times/English.idlp</c>, with any other whose name agrees up to the first dot. A file whose name
/// begins with an underscore is no library, and is only included by others.
/// </summary>
internal static class ShippedLibraries
{
    private static readonly ConcurrentDictionary<string, SourceFile> Files = new();

    private static readonly ILookup<string, string> PathsByName = typeof(ShippedLibraries)
        .Assembly.GetManifestResourceNames()
        .Where(path => GrammarFiles.IsGrammar(path) && !path.Contains("/_"))
        .OrderBy(path => path, GrammarFiles.PlainestFirst)
        .ToLookup(path => path.Substring(0, path.IndexOf('.')).Replace('/', '.'));

    public static IEnumerable<string> Names => PathsByName.Select(paths => paths.Key);

    public static GrammarLibrary? Find(string name) =>
        PathsByName.Contains(name) ? new(name, [.. PathsByName[name].Select(FileAt)]) : null;

    public static bool Owns(SourceFile file) =>
        Files.TryGetValue(file.Path, out var shipped) && ReferenceEquals(shipped, file);

    /// <summary>A resource, which is read only once.</summary>
    public static SourceFile FileAt(string path) => Files.GetOrAdd(path, Read);

    private static SourceFile Read(string path)
    {
        using var reader = new StreamReader(typeof(ShippedLibraries).Assembly.GetManifestResourceStream(path)!);
        return new(path, reader.ReadToEnd());
    }
}
