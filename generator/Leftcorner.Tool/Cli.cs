using System.CommandLine;
using System.Globalization;
using Leftcorner.Tool.Commands;

namespace Leftcorner.Tool;

/// <summary>Reads the command line, runs its command, and turns what goes wrong into a message and a status.</summary>
internal static class Cli
{
    private static readonly string[] Names =
    [
        "check",
        "expand",
        "parse",
        "translate",
        "generate",
        "complete",
        "explain",
        "test",
        "train",
    ];

    public static int Run(string[] args, Host host)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            return (int)Dispatch(args, host);
        }
        catch (Exception fault) when (Host.IsClosedPipe(fault))
        {
            return (int)Status.Success;
        }
        catch (Exception fault)
            when (fault is ToolException or IOException or UnauthorizedAccessException or InvalidDataException)
        {
            host.Error.WriteLine($"leftcorner: {fault.Message}");
            return (int)((fault as ToolException)?.Status ?? Status.Misuse);
        }
    }

    private static ToolCommand? Create(string name) =>
        name switch
        {
            "check" => new CheckCommand(),
            "expand" => new ExpandCommand(),
            "parse" => new ParseCommand(),
            "translate" => new TranslateCommand(),
            "generate" => new GenerateCommand(),
            "complete" => new CompleteCommand(),
            "explain" => new ExplainCommand(),
            "test" => new TestCommand(),
            "train" => new TrainCommand(),
            _ => null,
        };

    private static Status Dispatch(string[] args, Host host)
    {
        // Declaring the commands that will not run would only slow start-up.
        var root = new RootCommand(
            "Checks, expands and runs Leftcorner grammars. All files on one command line are one grammar."
        );
        foreach (string name in args.Length > 0 && Names.Contains(args[0]) ? [args[0]] : Names)
        {
            root.Subcommands.Add(Create(name)!);
        }

        var arguments = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (arguments.Errors.Count > 0)
        {
            throw new ToolException(
                $"{arguments.Errors[^1].Message} See 'leftcorner {(arguments.CommandResult.Command is ToolCommand named ? named.Name + " " : "")}--help'."
            );
        }

        if (arguments is { Action: null, CommandResult.Command: ToolCommand command })
        {
            return command.Run(arguments, host);
        }

        using var help = new StreamWriter(host.Output, leaveOpen: true);
        return (Status)arguments.Invoke(new() { Output = help, Error = host.Error });
    }
}
