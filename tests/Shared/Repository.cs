using System.Reflection;

namespace Leftcorner.Testing;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = Setting("RepositoryRoot");

    /// <summary>An <c>AssemblyMetadata</c> item of the test project.</summary>
    public static string Setting(string key) =>
        typeof(Repository)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == key)
            .Value!;

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);
}
