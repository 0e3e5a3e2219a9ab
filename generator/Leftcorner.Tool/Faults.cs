namespace Leftcorner.Tool;

/// <summary>Tells exceptions apart, and puts them into words for the user.</summary>
internal static class Faults
{
    /// <summary>Unix's EPIPE, which .NET gives as the HResult.</summary>
    private const int BrokenPipe = 32;

    /// <summary>Whether whoever read the output has gone, as <c>head</c> does.</summary>
    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: BrokenPipe };

    /// <summary>Whether a file or a folder could not be read or written.</summary>
    public static bool IsFileFault(Exception fault) => fault is IOException or UnauthorizedAccessException;

    /// <summary>A message of one line for what a parser, or the grammar's C#, threw.</summary>
    public static string Describe(Exception fault) =>
        fault switch
        {
            ParseLimitException => fault.Message,
            OutOfMemoryException => "The sentence passed the limit of the process's memory.",
            _ => $"{fault.GetType().Name}: {fault.Message.ReplaceLineEndings(" ")}",
        };
}
