using System.CommandLine;
using Leftcorner.Tool.Building;

namespace Leftcorner.Tool.Commands;

/// <summary>A command whose files are a grammar.</summary>
internal abstract class GrammarCommand : ToolCommand
{
    private readonly Option<string> transitions;
    private readonly Option<string[]> libraries;

    protected GrammarCommand(string name, string description)
        : base(name, description, "The grammar's files, and any .cs files with its C# goals and types.")
    {
        transitions = DeclareText(
            "--max-transitions",
            "N",
            "Sets the limit Transitions, the size of the grammar's automata."
        );
        libraries = Declare(
            new Option<string[]>("--library")
            {
                HelpName = "PATH",
                Description =
                    "A library's grammar file, its .dll or a folder of them, if no built project supplies it.",
            }
        );
    }

    protected Sources ReadSources(Arguments arguments) =>
        new(
            ReadPaths(arguments),
            ReadEncoding(arguments),
            ReadInteger(arguments, transitions),
            arguments.GetValue(libraries) ?? []
        );
}
