namespace Leftcorner.Tool.Building;

/// <summary>Of the assemblies that this process can load, those of .NET itself and Leftcorner's own.</summary>
internal static class ToolAssemblies
{
    private static readonly Lazy<string[]> Found = new(Find);

    public static string[] Paths => Found.Value;

    /// <summary>Whether a parser must share the assembly of this name with the tool.</summary>
    public static bool Has(string name) =>
        Array.Exists(Paths, path =>
            Path.GetFileNameWithoutExtension(path.AsSpan()).Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    private static string[] Find()
    {
        string loadable = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        string? frameworkFolder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        bool IsShared(string path) =>
            Path.GetDirectoryName(path) == frameworkFolder
            || Path.GetFileName(path)
                is "Leftcorner.Runtime.dll"
                    or "Leftcorner.Times.dll"
                    or "Leftcorner.Treebanks.dll";

        return Array.FindAll(loadable.Split(Path.PathSeparator), IsShared);
    }
}
