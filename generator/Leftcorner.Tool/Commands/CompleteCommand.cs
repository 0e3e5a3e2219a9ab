using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class CompleteCommand : SentenceCommand
{
    private readonly Option<string> format;

    public CompleteCommand()
        : base("complete", "Prints the words that can follow each line of standard input.") =>
        format = Formats(
            "The default is words between tabs, with <end> where the line is a sentence already.",
            "text",
            "json"
        );

    protected override Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host) =>
        loaded => new Completer(loaded.Parser, options, arguments.GetValue(format) == "json");

    private sealed class Completer(Parser parser, ParseOptions options, bool asJson) : Responder
    {
        public override bool Answer(Line line, Output output)
        {
            var completion = parser.Complete(line.Text, options);
            var begun = completion.Suggestions.Where(suggestion => suggestion.Start < line.Text.Length).ToList();
            if (asJson)
            {
                var json = Open(line, completion, output);
                json.WriteObjects("begun", begun, suggestion =>
                {
                    json.WriteNumber("start", suggestion.Start);
                    json.WriteString("text", suggestion.Text);
                });
                output.EndJson();
            }
            else
            {
                IEnumerable<string> words =
                [
                    .. completion.Next,
                    .. begun.Select(suggestion => $"…{suggestion.Text}"),
                    .. completion.IsComplete ? ["<end>"] : (string[])[],
                ];
                output.Line(string.Join('\t', words.Select(Terminal.Printable)));
            }

            return completion.IsComplete || completion.Next.Count + begun.Count > 0;
        }

        public override void Refuse(Line line, string message, Output output)
        {
            if (!asJson)
            {
                WriteError(message, output);
                return;
            }

            JsonFormat.WriteRefusal(Open(line, null, output), message);
            output.EndJson();
        }

        private static System.Text.Json.Utf8JsonWriter Open(Line line, Completion? completion, Output output)
        {
            var json = output.BeginJson();
            json.WriteString("input", line.Text);
            json.WriteStrings("next", completion?.Next ?? []);
            json.WriteBoolean("complete", completion?.IsComplete == true);
            return json;
        }
    }
}
