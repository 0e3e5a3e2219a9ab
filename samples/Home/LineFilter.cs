using Microsoft.Win32.SafeHandles;

namespace Home;

/// <summary>
/// Writes what each line asks for, and carries nothing out. No answer depends on another line,
/// so a corpus can be split among processes anywhere.
/// </summary>
internal static class LineFilter
{
    private const int ClosedPipe = 32;

    public static int Run(Assistant assistant)
    {
        bool understood = true;
        try
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            using var output = new StreamWriter(OpenOutput()) { AutoFlush = true };
            while (input.ReadLine() is { } line)
            {
                var result = assistant.ParserFor(line).Parse(line);
                output.WriteLine(result.Success ? string.Join("; ", result.Value) : $"error: {result.Error}");
                understood &= result.Success;
            }
        }
        catch (IOException fault) when (fault.HResult == ClosedPipe)
        {
            return 0;
        }

        return understood ? 0 : 1;
    }

    /// <summary>
    /// The console's own stream hides a closed pipe, so the program would go on after <c>head</c> had ended.
    /// </summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows()
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
