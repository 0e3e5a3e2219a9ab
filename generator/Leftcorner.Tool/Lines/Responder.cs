namespace Leftcorner.Tool.Lines;

/// <summary>
/// Answers lines, on any number of threads at once. An answer never depends on other lines, so a corpus can be split
/// anywhere.
/// </summary>
internal abstract class Responder
{
    /// <summary>Writes what comes before the first answer.</summary>
    public virtual void Begin(Output output) { }

    /// <summary>Writes what comes after the last answer.</summary>
    public virtual void End(Output output) { }

    /// <summary>
    /// Answers a line or refuses it. Whatever the line does to the parser or to the grammar's C#, no half of an answer
    /// is left in the output, and the next line can be answered.
    /// </summary>
    public Status Respond(Line line, Output output, TextWriter error)
    {
        if (line.Fault is not null)
        {
            Report(line, line.Fault, output, error);
            return Status.Failure;
        }

        int lengthBefore = output.Length;
        try
        {
            return Answer(line, output) ? Status.Success : Status.Failure;
        }
        catch (ToolException fault)
        {
            output.Truncate(lengthBefore);
            Report(line, fault.Message, output, error);
            return fault.Status;
        }
        catch (Exception fault)
        {
            output.Truncate(lengthBefore);
            Report(line, Faults.Describe(fault), output, error);
            return Status.Failure;
        }
    }

    /// <summary>Writes the answer, and says whether all went well.</summary>
    protected abstract bool Answer(Line line, Output output);

    /// <summary>Writes why there is no answer, in its place.</summary>
    protected abstract void Refuse(Line line, string message, Output output);

    private void Report(Line line, string message, Output output, TextWriter error)
    {
        Refuse(line, message, output);
        error.WriteLine($"input({line.Number}): error: {message}");
    }
}
