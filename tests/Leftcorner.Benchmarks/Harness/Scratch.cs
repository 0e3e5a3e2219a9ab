namespace Leftcorner.Benchmarks.Harness;

/// <summary>A folder outside the checkout that lasts for one run.</summary>
internal static class Scratch
{
    private static readonly string Root = Directory.CreateTempSubdirectory("leftcorner-benchmarks").FullName;

    public static string PathOf(string name) => Path.Combine(Root, name);

    public static string Write(string name, params IEnumerable<string> lines)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    public static void Delete() => Directory.Delete(Root, recursive: true);
}
