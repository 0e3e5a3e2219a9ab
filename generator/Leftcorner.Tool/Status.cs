namespace Leftcorner.Tool;

/// <summary>The exit status. Of several, the highest holds.</summary>
internal enum Status
{
    Success,

    /// <summary>A sentence has no analysis, or the grammar has an error.</summary>
    Failure,

    /// <summary>Wrong usage, or a file that cannot be read.</summary>
    Misuse,
}

/// <summary>Ends a command, or one line of a batch, with a message for the user.</summary>
internal sealed class ToolException(string message, Status status = Status.Misuse) : Exception(message)
{
    public Status Status => status;
}
