using System.CommandLine;
using System.Globalization;
using Leftcorner.Tool.Commands;

namespace Leftcorner.Tool;

/// <summary>Reads the command line, runs its command, and turns what goes wrong into a message and a status.</summary>
internal static class Cli
{
    private const string Description =
        "Checks, expands and runs Leftcorner grammars. All files on one command line are one grammar.";

    private static readonly string[] CommandNames =
    [
        "check",
        "expand",
        "parse",
        "find",
        "translate",
        "generate",
        "complete",
        "explain",
        "test",
        "train",
        "help",
    ];

    public static int Run(string[] args, Host host)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            return (int)Dispatch(args, host);
        }
        catch (Exception fault) when (Faults.IsClosedPipe(fault))
        {
            return (int)Status.Success;
        }
        catch (ToolException fault)
        {
            host.Error.WriteLine($"leftcorner: {fault.Message}");
            return (int)fault.Status;
        }
        catch (Exception fault) when (Faults.IsFileFault(fault) || fault is InvalidDataException)
        {
            host.Error.WriteLine($"leftcorner: {fault.Message}");
            return (int)Status.Misuse;
        }
    }

    private static Status Dispatch(string[] args, Host host)
    {
        // Declaring the commands that will not run would only slow start-up.
        bool namesCommand = args.Length > 0 && CommandNames.Contains(args[0]);
        string[] declared = namesCommand ? [args[0]] : CommandNames;
        var root = new RootCommand(Description);
        foreach (string name in declared)
        {
            root.Subcommands.Add(Create(name));
        }

        var arguments = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        var command = arguments.CommandResult.Command as ToolCommand;
        if (arguments.Errors.Count > 0)
        {
            string help = command is null ? "leftcorner --help" : $"leftcorner {command.Name} --help";
            throw new ToolException($"{arguments.Errors[^1].Message} See '{help}'.");
        }

        // The only actions are System.CommandLine's own, such as --help and --version.
        if (command is not null && arguments.Action is null)
        {
            return command.Run(arguments, host);
        }

        if (arguments is { Action: null, CommandResult.Command: HelpCommand manual })
        {
            return manual.Run(arguments, host);
        }

        using var output = new StreamWriter(host.Output, leaveOpen: true);
        return (Status)arguments.Invoke(new() { Output = output, Error = host.Error });
    }

    private static Command Create(string name) =>
        name switch
        {
            "check" => new CheckCommand(),
            "expand" => new ExpandCommand(),
            "parse" => new ParseCommand(),
            "find" => new FindCommand(),
            "translate" => new TranslateCommand(),
            "generate" => new GenerateCommand(),
            "complete" => new CompleteCommand(),
            "explain" => new ExplainCommand(),
            "test" => new TestCommand(),
            "train" => new TrainCommand(),
            "help" => new HelpCommand(),
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };
}
