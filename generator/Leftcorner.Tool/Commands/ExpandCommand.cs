using System.CommandLine;
using System.Globalization;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class ExpandCommand : GrammarCommand
{
    private readonly Option<bool> count;
    private readonly Option<string> format;

    public ExpandCommand()
        : base("expand", "Prints the ordered rules that a grammar stands for.")
    {
        count = DeclareFlag("--count", "Prints only their number, without listing them.");
        format = DeclareChoice(
            "--format",
            ["text", "json", "prolog"],
            "As a grammar, as JSON lines, or as a DCG for SWI-Prolog."
        );
    }

    public override Status Run(Arguments arguments, Host host)
    {
        var builder = new ParserBuilder(ReadSources(arguments), host.Error);
        if (builder.Compile() is not { } grammar)
        {
            return Status.Failure;
        }

        using var output = new Output();
        try
        {
            Write(grammar, arguments, output, host);
        }
        catch (InvalidOperationException refusal)
        {
            // The message is a diagnostic, with its place.
            host.Error.WriteLine(refusal.Message);
            return Status.Failure;
        }

        output.MoveTo(host.Output);
        return Status.Success;
    }

    private static void WriteCount(OrderedRules rules, Output output) =>
        output.WriteLine(rules.Count()?.ToString(CultureInfo.InvariantCulture) ?? "infinite");

    private static void WriteProlog(CompiledGrammar grammar, Output output, Host host)
    {
        foreach (string line in grammar.ToProlog())
        {
            output.WriteLine(line);
            output.MoveIfFull(host.Output);
        }
    }

    private static void WriteRules(OrderedRules rules, Action<OrderedRule, Output> writeRule, Output output, Host host)
    {
        if (rules.Count() is null)
        {
            host.Error.WriteLine("A repetition makes the ordered rules infinitely many. Only the shortest are listed.");
        }

        foreach (var rule in rules.List())
        {
            writeRule(rule, output);
            output.MoveIfFull(host.Output);
        }
    }

    private static void WriteAsJson(OrderedRule rule, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("mother", rule.Mother);
        json.WriteStrings("daughters", rule.Daughters);
        json.WriteIfGiven("origin", rule.Origin);
        output.EndJson();
    }

    private static void WriteAsText(OrderedRule rule, Output output)
    {
        output.Write(rule.Text);
        if (rule.Origin is not null)
        {
            output.Write($"  % {rule.Origin.ReplaceLineEndings(" ")}");
        }

        output.WriteLine();
    }

    private void Write(CompiledGrammar grammar, Arguments arguments, Output output, Host host)
    {
        if (arguments.GetValue(count))
        {
            WriteCount(grammar.Expand(), output);
            return;
        }

        switch (arguments.GetValue(format))
        {
            case "prolog":
                WriteProlog(grammar, output, host);
                break;
            case "json":
                WriteRules(grammar.Expand(), WriteAsJson, output, host);
                break;
            default:
                WriteRules(grammar.Expand(), WriteAsText, output, host);
                break;
        }
    }
}
