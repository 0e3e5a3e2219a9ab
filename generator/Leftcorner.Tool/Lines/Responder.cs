namespace Leftcorner.Tool.Lines;

/// <summary>Answers lines, on any number of threads at once. An answer never depends on other lines, so a corpus can be split anywhere.</summary>
internal abstract class Responder
{
    public virtual void Begin(Output output) { }

    public virtual void End(Output output) { }

    /// <summary>Writes the answer, and says whether all went well.</summary>
    public abstract bool Answer(Line line, Output output);

    /// <summary>Writes why there is no answer, in its place.</summary>
    public abstract void Refuse(Line line, string message, Output output);

    /// <summary>Answers a line or refuses it. Whatever it does to the parser or to the grammar's C#, the next line can be answered.</summary>
    public Status Respond(Line line, Output output, TextWriter error)
    {
        int before = output.Length;
        try
        {
            return line.Fault is not null ? Report(line.Fault, Status.Failure)
                : Answer(line, output) ? Status.Success
                : Status.Failure;
        }
        catch (ToolException fault)
        {
            return Report(fault.Message, fault.Status);
        }
        catch (Exception fault)
        {
            return Report(Describe(fault), Status.Failure);
        }

        Status Report(string message, Status status)
        {
            output.Length = before;
            Refuse(line, message, output);
            error.WriteLine($"input({line.Number}): error: {message}");
            return status;
        }
    }

    /// <summary>How a line of plain text says that there is no answer.</summary>
    public static Output WriteError(string message, Output output) =>
        output.Write("error: ").Line(Terminal.Printable(message));

    /// <summary>A message of one line for what a parser threw.</summary>
    public static string Describe(Exception fault) =>
        fault switch
        {
            ParseLimitException => fault.Message,
            OutOfMemoryException => "The sentence passed the limit of the process's memory.",
            _ => $"{fault.GetType().Name}: {fault.Message.ReplaceLineEndings(" ")}",
        };
}
