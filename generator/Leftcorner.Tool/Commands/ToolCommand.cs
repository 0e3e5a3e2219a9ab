using System.CommandLine;
using System.Globalization;
using System.Numerics;
using System.Text;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

/// <summary>
/// A command that takes files. Each subclass declares its options in its constructor, in the order in which the help
/// lists them, and reads their values when it runs. Numbers are declared as text, so that the tool words their errors.
/// </summary>
internal abstract class ToolCommand : Command
{
    private readonly Argument<string[]> files;
    private readonly Option<string> encoding;

    protected ToolCommand(string name, string description, string filesDescription)
        : base(name, description)
    {
        files = new("FILE") { Description = filesDescription, Arity = ArgumentArity.OneOrMore };
        Arguments.Add(files);
        encoding = DeclareText(
            "--encoding",
            "NAME",
            "The encoding of the input and of files that are not UTF-8, such as shift_jis, windows-874 or latin1."
        );
    }

    public abstract Status Run(Arguments arguments, Host host);

    /// <summary>The value of a numeric option, or null if it is not given.</summary>
    protected static T? ReadNumber<T>(Arguments arguments, Option<string> option, T least, T most)
        where T : struct, INumber<T>
    {
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }

        bool isNumber = T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && number >= least && number <= most)
        {
            return number;
        }

        throw new ToolException($"{option.Name} takes a number from {least} to {most}, not '{text}'.");
    }

    protected static int? ReadInteger(Arguments arguments, Option<string> option, int least = 1) =>
        ReadNumber(arguments, option, least, int.MaxValue);

    protected string[] ReadPaths(Arguments arguments)
    {
        string[] paths = arguments.GetValue(files) ?? [];
        foreach (string path in paths)
        {
            // System.CommandLine takes an option that it does not know for one of the files.
            bool isUnknownOption = path.StartsWith('-') && !File.Exists(path);
            if (isUnknownOption)
            {
                throw new ToolException($"'{Name}' has no option {path}. See 'leftcorner {Name} --help'.");
            }
        }

        return paths;
    }

    protected Encoding? ReadEncoding(Arguments arguments)
    {
        string? name = arguments.GetValue(encoding);
        return name is null ? null : Encodings.Find(name);
    }

    protected Option<bool> DeclareFlag(string name, string description) =>
        Declare(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    protected Option<string> DeclareText(string name, string valueName, string description) =>
        Declare(new Option<string>(name) { HelpName = valueName, Description = description });

    protected Option<string> DeclareChoice(string name, string[] choices, string description)
    {
        var option = new Option<string>(name) { Description = description };
        option.AcceptOnlyFromAmong(choices);
        return Declare(option);
    }

    protected Option<T> Declare<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }
}
