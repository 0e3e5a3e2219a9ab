using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Abandons a statement whose fault has been reported.</summary>
internal sealed class SyntaxException : Exception;

/// <summary>The handling of errors that all readers share.</summary>
internal static class ReadingErrors
{
    /// <summary>What a wrong encoding leaves in a text: the replacement character, or NUL.</summary>
    private static readonly char[] Garbled = ['\uFFFD', '\0'];

    /// <summary>Reports an error, and gives the exception by which to abandon its statement.</summary>
    public static SyntaxException Fail(
        this DiagnosticBag diagnostics,
        Descriptor descriptor,
        Location location,
        string message
    )
    {
        diagnostics.Report(descriptor, location, message);
        return new();
    }

    /// <summary>Whether there are so many errors that the text is probably no grammar, and reading can stop.</summary>
    public static bool HasTooManyToReadOn(this DiagnosticBag diagnostics) =>
        diagnostics.IsFull(Descriptors.Syntax) || diagnostics.IsFull(Descriptors.Encoding);

    /// <summary>The statement that stands for the rest of a file when reading stops early.</summary>
    public static BrokenStatement Unread(SourceFile file, int start) =>
        new(new Location(file, start, file.Text.Length - start)) { HidesNames = true };

    public static bool IsGarbled(Location location) => FirstGarbled(location) >= 0;

    /// <summary>Reports text that a wrong encoding has garbled, and says whether there was any.</summary>
    public static bool ReportGarbled(this DiagnosticBag diagnostics, Location location)
    {
        const string NulMessage =
            "The file has NUL characters, so it is probably UTF-16 without a byte order mark. Save it as UTF-8.";
        const string UndecodedMessage =
            "The file is not UTF-8 here; it may be in Shift-JIS, Windows-874 or Latin-1. Save it as UTF-8, "
            + "or name its encoding with <CodePage> in the project or --encoding in the tool.";

        int index = FirstGarbled(location);
        if (index < 0)
        {
            return false;
        }

        string message = location.File.Text[index] == '\0' ? NulMessage : UndecodedMessage;
        diagnostics.Report(Descriptors.Encoding, new(location.File, index, 1), message);
        return true;
    }

    private static int FirstGarbled(Location location) =>
        location.File.Text.IndexOfAny(Garbled, location.Start, location.Length);
}
