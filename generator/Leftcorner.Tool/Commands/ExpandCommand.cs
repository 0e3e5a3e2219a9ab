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
        count = Flag("--count", "Prints only their number, without listing them.");
        format = Formats("As a grammar, as JSON lines, or as a DCG for SWI-Prolog.", "text", "json", "prolog");
    }

    public override Status Run(Arguments arguments, Host host)
    {
        if (new ParserBuilder(ReadSources(arguments), host.Error).Compile() is not { } grammar)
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

    private static void WriteJson(OrderedRule rule, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("mother", rule.Mother);
        json.WriteStrings("daughters", rule.Daughters);
        json.WriteIfGiven("origin", rule.Origin);
        output.EndJson();
    }

    private static void WriteText(OrderedRule rule, Output output) =>
        output.Line(rule.Origin is null ? rule.Text : $"{rule.Text}  % {rule.Origin.ReplaceLineEndings(" ")}");

    private void Write(CompiledGrammar grammar, Arguments arguments, Output output, Host host)
    {
        if (arguments.GetValue(format) == "prolog" && !arguments.GetValue(count))
        {
            foreach (string line in grammar.ToProlog())
            {
                output.Line(line).MoveIfFull(host.Output);
            }

            return;
        }

        var rules = grammar.Expand();
        if (arguments.GetValue(count))
        {
            output.Line(rules.Count()?.ToString(CultureInfo.InvariantCulture) ?? "infinite");
            return;
        }

        if (rules.Count() is null)
        {
            host.Error.WriteLine("A repetition makes the ordered rules infinitely many. Only the shortest are listed.");
        }

        Action<OrderedRule, Output> write = arguments.GetValue(format) == "json" ? WriteJson : WriteText;
        foreach (var rule in rules.List())
        {
            write(rule, output);
            output.MoveIfFull(host.Output);
        }
    }
}
