namespace Leftcorner.Tool.Lines;

/// <summary>Answers someone at a terminal, with the grammar as it is when each line is entered.</summary>
/// <param name="reload">Gives a new responder if the grammar was edited and is sound, and otherwise null.</param>
internal sealed class Prompt(LineSource lines, Responder responder, Func<Responder?> reload, Host host)
{
    public Status Run()
    {
        string endKey = OperatingSystem.IsWindows() ? "Ctrl+Z" : "Ctrl+D";
        host.Error.WriteLine($"Type a sentence. An edited grammar is reloaded. {endKey} ends.");

        var worst = Status.Success;
        using var output = new Output();
        responder.Begin(output);
        while (Ask() is { } line)
        {
            ReloadIfEdited();
            var status = responder.Respond(line, output, host.Error);
            output.MoveTo(host.Output);
            if (status > worst)
            {
                worst = status;
            }
        }

        host.Error.WriteLine();
        responder.End(output);
        output.MoveTo(host.Output);
        return worst;
    }

    private Line? Ask()
    {
        host.Error.Write("> ");
        return lines.Read();
    }

    private void ReloadIfEdited()
    {
        try
        {
            responder = reload() ?? responder;
        }
        catch (Exception fault) when (fault is ToolException || Faults.IsFileFault(fault))
        {
            host.Error.WriteLine($"{fault.Message} The grammar stays as it was.");
        }
    }
}
