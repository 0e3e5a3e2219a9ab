using System.CommandLine;
using System.Globalization;
using System.Numerics;
using System.Text;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

/// <summary>A command that takes files. Each declares its options by the methods here.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Argument<string[]> files;
    private readonly Option<string> encoding;

    protected ToolCommand(string name, string description, string filesDescription)
        : base(name, description)
    {
        Arguments.Add(files = new("FILE") { Description = filesDescription, Arity = ArgumentArity.OneOrMore });
        encoding = Text(
            "--encoding",
            "NAME",
            "The encoding of the input and of files that are not UTF-8, such as shift_jis, windows-874 or latin1."
        );
    }

    public abstract Status Run(Arguments arguments, Host host);

    /// <summary>The value of a numeric option, if it is given.</summary>
    protected static T? Number<T>(Arguments arguments, Option<string> option, T least, T most)
        where T : struct, INumber<T> =>
        arguments.GetValue(option) is not { } text ? null
        : T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
        : throw new ToolException($"{option.Name} takes a number from {least} to {most}, not '{text}'.");

    protected static int? Count(Arguments arguments, Option<string> option, int least = 1) =>
        Number(arguments, option, least, int.MaxValue);

    protected string[] Files(Arguments arguments)
    {
        string[] paths = arguments.GetValue(files)!;
        return Array.Find(paths, path => path.StartsWith('-') && !File.Exists(path)) is { } unknown
            ? throw new ToolException($"'{Name}' has no option {unknown}. See 'leftcorner {Name} --help'.")
            : paths;
    }

    protected Encoding? NamedEncoding(Arguments arguments) =>
        arguments.GetValue(encoding) is { } name ? Encodings.Find(name) : null;

    protected Option<bool> Flag(string name, string description) =>
        Declare(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    protected Option<string> Text(string name, string value, string description) =>
        Declare(new Option<string>(name) { HelpName = value, Description = description });

    protected Option<string> Formats(string description, params string[] names) =>
        Declare(new Option<string>("--format") { Description = description }.AcceptOnlyFromAmong(names));

    protected Option<T> Declare<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }
}
