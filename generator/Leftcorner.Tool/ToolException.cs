namespace Leftcorner.Tool;

/// <summary>Ends a command, or one line of a batch, with a message for the user.</summary>
internal sealed class ToolException(string message, Status status = Status.Misuse) : Exception(message)
{
    public Status Status => status;
}
