namespace Leftcorner.Tool.Lines;

/// <summary>Answers someone at a terminal, with the grammar as it is when each line is entered.</summary>
internal static class Prompt
{
    /// <summary><c>reload</c> gives a new responder if the grammar was edited and is sound.</summary>
    public static Status Run(LineSource lines, Responder responder, Func<Responder?> reload, Host host)
    {
        host.Error.WriteLine(
            $"Type a sentence. An edited grammar is reloaded. {(OperatingSystem.IsWindows() ? "Ctrl+Z" : "Ctrl+D")} ends."
        );
        var status = Status.Success;
        using var output = new Output();
        responder.Begin(output);
        while (Ask() is { } line)
        {
            try
            {
                responder = reload() ?? responder;
            }
            catch (Exception fault) when (fault is ToolException or IOException or UnauthorizedAccessException)
            {
                host.Error.WriteLine($"{fault.Message} The grammar stays as it was.");
            }

            status = (Status)Math.Max((int)status, (int)responder.Respond(line, output, host.Error));
            output.MoveTo(host.Output);
        }

        host.Error.WriteLine();
        responder.End(output);
        output.MoveTo(host.Output);
        return status;

        Line? Ask()
        {
            host.Error.Write("> ");
            return lines.Read();
        }
    }
}
