using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that answers each line of standard input.</summary>
internal abstract class SentenceCommand : ParserCommand
{
    private const int MostThreads = 1024;

    private readonly Option<string> threads;

    protected SentenceCommand(string name, string description)
        : base(name, description) =>
        threads = Text("--threads", "N", "Works on N sentences at once. The output keeps the input's order.");

    public sealed override Status Run(Arguments arguments, Host host)
    {
        var (sources, options) = (ReadSources(arguments), ReadOptions(arguments));
        int workers = Number(arguments, threads, 1, MostThreads) ?? 1;
        var prepare = Prepare(arguments, options, host);
        using var notes = NotesPath(arguments) is { } path ? InputFile.Open(path) : null;
        if (Load(arguments, sources, host) is not { } parser)
        {
            return Status.Failure;
        }

        var lines = new LineSource(
            new(host.Input, NamedEncoding(arguments), options.Limits.TextLength),
            notes is null ? null : new(notes, null, LineSource.LongestNote)
        );
        return host.InputIsTerminal
            ? Prompt.Run(lines, prepare(parser), Reload, host)
            : new Batch(lines, prepare(parser), host).Run(workers);

        Responder? Reload()
        {
            if (!sources.HaveChanged())
            {
                return null;
            }

            var edited = Load(arguments, sources = ReadSources(arguments), host);
            host.Error.WriteLine(edited is null ? "The grammar stays as it was." : "The grammar is reloaded.");
            return edited is null ? null : prepare(edited);
        }
    }

    /// <summary>Reads the command's own options, and says how to answer with any version of the grammar.</summary>
    protected abstract Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host);

    /// <summary>A file that has a line for each sentence.</summary>
    protected virtual string? NotesPath(Arguments arguments) => null;
}
