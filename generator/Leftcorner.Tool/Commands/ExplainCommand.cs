using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

internal sealed class ExplainCommand : AnalysisCommand
{
    private readonly Option<string> format;

    public ExplainCommand()
        : base(
            "explain",
            "Says why each line of standard input is not a sentence, with the grammar's file and line."
        ) => format = Formats("The default is text.", "text", "json");

    protected override Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        var search = ReadSearch(arguments, options);
        return loaded => new Explainer(search(loaded), arguments.GetValue(format) == "json", host);
    }

    /// <summary>The strict parse says where the sentence stops making sense, and the robust one what it breaks.</summary>
    private sealed class Explainer(SentenceParser strict, bool asJson, Host host) : Responder
    {
        private readonly SentenceParser robust = strict with { Options = strict.Options with { Robust = true } };

        public override bool Answer(Line line, Output output)
        {
            var parsed = strict.Parse(line, best: 1);
            var nearest =
                parsed.Error is { Kind: not ParseErrorKind.Limit } && !string.IsNullOrWhiteSpace(line.Text)
                    ? robust.Parse(line, best: 1).Result.Best
                    : null;
            if (asJson)
            {
                WriteJson(parsed, nearest, output);
            }
            else
            {
                WriteText(parsed, nearest, output);
            }

            return parsed.Result.Success;
        }

        public override void Refuse(Line line, string message, Output output)
        {
            if (asJson)
            {
                new JsonFormat().Refuse(line, message, output);
                return;
            }

            WriteError(message, output).Line();
        }

        private static void WriteJson(Parsed parsed, ParseTree? nearest, Output output)
        {
            var json = JsonFormat.Open(parsed, output);
            json.WriteIfGiven("nearest", nearest?.ToString());
            JsonAnalysis.WriteViolations(json, nearest?.Violations ?? [], parsed);
            JsonFormat.Close(json, parsed, output);
        }

        private void WriteText(Parsed parsed, ParseTree? nearest, Output output)
        {
            output
                .Line(Terminal.Printable(parsed.Line.Text))
                .Line(parsed.Remark ?? $"This is a sentence: {Terminal.Printable(parsed.Result.ToString())}");
            foreach (var violation in nearest?.Violations ?? [])
            {
                output.Line(Terminal.Printable(violation.ToString()));
                TreeFormat.Point(parsed, parsed.SpanOf(violation.Start, violation.End), host.Width, output);
            }

            output
                .Write(nearest is null ? "" : $"The nearest analysis: {Terminal.Printable(nearest.ToString())}\n")
                .Line();
        }
    }
}
