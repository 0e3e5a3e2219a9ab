using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

/// <summary>Makes a command's responder for one version of the grammar. The prompt calls it after each edit.</summary>
internal delegate Responder ResponderFactory(LoadedParser loaded);

/// <summary>A command that answers each line of standard input.</summary>
internal abstract class SentenceCommand : ParserCommand
{
    private const int MostThreads = 1024;

    private readonly Option<string> threads;

    protected SentenceCommand(string name, string description)
        : base(name, description)
    {
        threads = DeclareText("--threads", "N", "Works on N sentences at once. The output keeps the input's order.");
    }

    public sealed override Status Run(Arguments arguments, Host host)
    {
        // Compiling the grammar is slow, so whatever is wrong with the command line is found first.
        var sources = ReadSources(arguments);
        var options = ReadOptions(arguments);
        int workers = ReadNumber(arguments, threads, 1, MostThreads) ?? 1;
        var createResponder = Prepare(arguments, options, host);
        string? guidePath = ReadGuidePath(arguments);
        using var guideFile = guidePath is null ? null : InputFile.Open(guidePath);
        if (Load(arguments, sources, host) is not { } loaded)
        {
            return Status.Failure;
        }

        var input = new LineReader(host.Input, ReadEncoding(arguments), options.Limits.TextLength);
        var lines = new LineSource(input, guideFile);
        var responder = createResponder(loaded);
        if (host.InputIsTerminal)
        {
            var reloader = new Reloader(this, arguments, sources, createResponder, host);
            return new Prompt(lines, responder, reloader.ReloadIfEdited, host).Run();
        }

        return new Batch(lines, responder, host, workers).Run();
    }

    /// <summary>Reads the command's own options, and says how to answer with any version of the grammar.</summary>
    protected abstract ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host);

    /// <summary>The guide file, which has a line for each sentence, if the command takes one and it is given.</summary>
    protected virtual string? ReadGuidePath(Arguments arguments) => null;

    /// <summary>Remembers the files as they were last read, so that each edit is compiled once, sound or not.</summary>
    private sealed class Reloader(
        SentenceCommand command,
        Arguments arguments,
        Sources sources,
        ResponderFactory createResponder,
        Host host
    )
    {
        public Responder? ReloadIfEdited()
        {
            if (!sources.HaveChanged())
            {
                return null;
            }

            sources = command.ReadSources(arguments);
            if (command.Load(arguments, sources, host) is not { } edited)
            {
                host.Error.WriteLine("The grammar stays as it was.");
                return null;
            }

            host.Error.WriteLine("The grammar is reloaded.");
            return createResponder(edited);
        }
    }
}
