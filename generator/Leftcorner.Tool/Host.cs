using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Leftcorner.Tool;

/// <summary>All that the tool knows of its process, so that tests can run it in theirs. Without a cache folder, nothing is cached.</summary>
internal sealed record Host(Stream Input, Stream Output, TextWriter Error, string? CacheFolder)
{
    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>The columns that a drawing may take.</summary>
    public int Width => OutputIsTerminal && Console.WindowWidth is > 0 and var width ? width : 160;

    public static Host OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.InputEncoding = Console.OutputEncoding = new UTF8Encoding(false);
        }

        var error = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError()) { AutoFlush = true });
        return new(OpenInput(), OpenOutput(), error, FindCache())
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Whether whoever read the output has gone, as <c>head</c> does.</summary>
    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: 32 };

    /// <summary>The console's own stream hides a file's length, and replaces the terminal's line editing.</summary>
    private static Stream OpenInput() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardInput() : Open(0, FileAccess.Read);

    /// <summary>The console's own stream hides a closed pipe, but only it moves the position of a file that other processes share.</summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows() && Open(1, FileAccess.Write) is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();

    private static FileStream Open(int descriptor, FileAccess access) =>
        new(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0);

    private static string? FindCache()
    {
        string? shared = OperatingSystem.IsWindows()
            ? Variable("LOCALAPPDATA")
            : Variable("XDG_CACHE_HOME") ?? (Variable("HOME") is { } home ? Path.Combine(home, ".cache") : null);
        return Variable("LEFTCORNER_CACHE") ?? (shared is null ? null : Path.Combine(shared, "leftcorner"));

        static string? Variable(string name) =>
            Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
    }
}
