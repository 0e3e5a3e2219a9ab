using System.CommandLine;
using System.Text.RegularExpressions;

namespace Leftcorner.Tool.Commands;

/// <summary>Prints entries of docs/diagnostics.md, of which the tool holds a copy.</summary>
internal sealed partial class HelpCommand : Command
{
    private readonly Argument<string[]> ids = new("ID")
    {
        Description = "Such as LC0101. With none, all are listed.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public HelpCommand()
        : base("help", "Explains errors and warnings, each with a wrong and a right example.") => Arguments.Add(ids);

    public Status Run(Arguments arguments, Host host)
    {
        var entries = ReadEntries();
        string[] asked = arguments.GetValue(ids) ?? [];
        string text =
            asked.Length == 0
                ? string.Join("\n", entries.Select(entry => entry.Groups["heading"].Value))
                : string.Join("\n\n", asked.Select(id => AsPlainText(Find(entries, id))));
        using var output = new StreamWriter(host.Output, leaveOpen: true);
        output.Write(text + "\n");
        return Status.Success;
    }

    private static MatchCollection ReadEntries()
    {
        using var page = new StreamReader(typeof(HelpCommand).Assembly.GetManifestResourceStream("diagnostics.md")!);
        return Entry().Matches(page.ReadToEnd().ReplaceLineEndings("\n"));
    }

    private static Match Find(MatchCollection entries, string id) =>
        entries.FirstOrDefault(entry => entry.Groups["id"].Value.Equals(id, StringComparison.OrdinalIgnoreCase))
        ?? throw new ToolException(
            $"There is no diagnostic '{id}'. 'leftcorner help' lists them, and 'leftcorner --help' the commands."
        );

    /// <summary>Each example is indented, under its mark in the page: wrong, right, or with another file.</summary>
    private static string AsPlainText(Match entry)
    {
        string body = Fence()
            .Replace(entry.Groups["body"].Value, example =>
            {
                string mark = example.Groups["mark"].Value.Trim();
                var lines = example.Groups["code"].Value.Split('\n').Select(line => ("    " + line).TrimEnd());
                return (mark.Length == 0 ? "" : mark + ":\n") + string.Join("\n", lines);
            });
        return entry.Groups["heading"].Value + body.TrimEnd();
    }

    [GeneratedRegex(@"^### (?<heading>(?<id>LC\d+): .*)(?<body>(?s:.*?))(?=^##|\z)", RegexOptions.Multiline)]
    private static partial Regex Entry();

    [GeneratedRegex(@"^```\w*(?<mark>.*)\n(?<code>(?s:.*?))\n```$", RegexOptions.Multiline)]
    private static partial Regex Fence();
}
