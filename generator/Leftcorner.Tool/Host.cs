using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Leftcorner.Tool;

/// <summary>
/// All that the tool knows of its process, so that tests can run it in theirs. Without a cache folder, nothing is
/// cached.
/// </summary>
internal sealed record Host(Stream Input, Stream Output, TextWriter Error, string? CacheFolder)
{
    private const int InputDescriptor = 0;
    private const int OutputDescriptor = 1;
    private const int WidthWithoutTerminal = 160;

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>The columns that a drawing may take.</summary>
    public int Width => OutputIsTerminal ? Terminal.WindowWidthOr(WidthWithoutTerminal) : WidthWithoutTerminal;

    public static Host OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            Console.OutputEncoding = utf8;
            Console.InputEncoding = utf8;
        }

        var error = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
        return new(OpenInput(), OpenOutput(), TextWriter.Synchronized(error), FindCacheFolder())
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };
    }

    private static Stream OpenInput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardInput();
        }

        // The console's own stream hides a file's length, and replaces the terminal's line editing.
        return OpenDescriptor(InputDescriptor, FileAccess.Read);
    }

    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardOutput();
        }

        // The console's own stream hides a closed pipe, but only it moves the position of a file that other processes
        // share. So it serves for files alone.
        var stream = OpenDescriptor(OutputDescriptor, FileAccess.Write);
        return stream.CanSeek ? Console.OpenStandardOutput() : stream;
    }

    private static FileStream OpenDescriptor(int descriptor, FileAccess access) =>
        new(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0);

    private static string? FindCacheFolder()
    {
        if (Variable("LEFTCORNER_CACHE") is { } named)
        {
            return named;
        }

        bool isWindows = OperatingSystem.IsWindows();
        if (Variable(isWindows ? "LOCALAPPDATA" : "XDG_CACHE_HOME") is { } caches)
        {
            return Path.Combine(caches, "leftcorner");
        }

        if (!isWindows && Variable("HOME") is { } home)
        {
            return Path.Combine(home, ".cache", "leftcorner");
        }

        return null;
    }

    /// <summary>An environment variable, or null if it is not set or is empty.</summary>
    private static string? Variable(string name)
    {
        string? value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value) ? null : value;
    }
}
