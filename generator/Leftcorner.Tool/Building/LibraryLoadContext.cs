using System.Reflection;
using System.Runtime.Loader;

namespace Leftcorner.Tool.Building;

/// <summary>Loads a parser with its libraries' assemblies. It keeps none open, so a build can replace them.</summary>
internal sealed class LibraryLoadContext(IReadOnlyDictionary<string, string> assemblies) : AssemblyLoadContext
{
    public Assembly LoadImage(byte[] image) => LoadFromStream(new MemoryStream(image));

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblies.TryGetValue(assemblyName.Name ?? "", out string? path) ? LoadImage(File.ReadAllBytes(path)) : null;
}
