using System.Text;

namespace Leftcorner.Tool.Tests.Harness;

/// <summary>Files that last as long as the tests. Every path has a space and Thai in it.</summary>
internal static class Scratch
{
    private static readonly string Root = Directory.CreateTempSubdirectory("leftcorner ทดสอบ ").FullName;
    private static int folders;

    static Scratch() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Directory.Delete(Root, recursive: true);

    public static string Cache { get; } = Path.Combine(Root, "cache");

    public static string Folder() =>
        Directory.CreateDirectory(Path.Combine(Root, $"{Interlocked.Increment(ref folders)}")).FullName;

    public static string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    public static string Save(string name, byte[] bytes)
    {
        string path = Path.Combine(Folder(), name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public static string Beside(string other, string name, string text)
    {
        string path = Path.Combine(Path.GetDirectoryName(other)!, name);
        File.WriteAllText(path, text);
        return path;
    }
}
