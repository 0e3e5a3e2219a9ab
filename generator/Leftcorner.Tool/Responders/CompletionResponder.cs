using System.Text.Json;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Responders;

/// <summary>
/// Answers a line with the words that can follow it, and with those that its last word may be the beginning of.
/// </summary>
internal sealed class CompletionResponder(Parser parser, ParseOptions options, bool asJson) : Responder
{
    // A line may have hundreds of items, so what they all repeat is encoded once.
    private static readonly JsonEncodedText KindKey = JsonEncodedText.Encode("kind");
    private static readonly JsonEncodedText LabelKey = JsonEncodedText.Encode("label");
    private static readonly JsonEncodedText StartKey = JsonEncodedText.Encode("start");
    private static readonly JsonEncodedText EndKey = JsonEncodedText.Encode("end");
    private static readonly JsonEncodedText ReplacementKey = JsonEncodedText.Encode("replacement");
    private static readonly JsonEncodedText[] KindNames = Array.ConvertAll(Enum.GetNames<CompletionItemKind>(), name =>
        JsonEncodedText.Encode(JsonNamingPolicy.CamelCase.ConvertName(name))
    );

    protected override bool Answer(Line line, Output output)
    {
        var completion = parser.Complete(line.Text, options);
        var begun = completion.Suggestions.TakeWhile(suggestion => suggestion.Start < line.Text.Length).ToList();
        if (asJson)
        {
            WriteJson(line, completion, begun, output);
        }
        else
        {
            WriteText(completion, begun, output);
        }

        return completion.IsComplete || completion.Next.Count > 0 || begun.Count > 0;
    }

    protected override void Refuse(Line line, string message, Output output)
    {
        if (!asJson)
        {
            output.WriteLine(SentenceError.AsLine(message));
            return;
        }

        var json = BeginJson(line, next: [], isComplete: false, output);
        JsonError.WriteRefusal(json, message);
        output.EndJson();
    }

    private static void WriteText(Completion completion, List<Suggestion> begun, Output output)
    {
        List<string> words = [.. completion.Next];
        words.AddRange(begun.Select(suggestion => $"…{suggestion.Text}"));
        if (completion.IsComplete)
        {
            words.Add("<end>");
        }

        output.WriteLine(string.Join('\t', words.Select(Terminal.Printable)));
    }

    private static void WriteJson(Line line, Completion completion, List<Suggestion> begun, Output output)
    {
        var json = BeginJson(line, completion.Next, completion.IsComplete, output);
        json.WriteObjects("begun", begun, suggestion =>
        {
            json.WriteNumber("start", suggestion.Start);
            json.WriteString("text", suggestion.Text);
        });
        json.WriteObjects("items", completion.Items, item => WriteItem(json, item));
        output.EndJson();
    }

    private static void WriteItem(Utf8JsonWriter json, CompletionItem item)
    {
        json.WriteString(KindKey, KindNames[(int)item.Kind]);
        json.WriteString(LabelKey, item.Label);
        json.WriteIfGiven("openWord", item.OpenWord);
        JsonAnalysis.WriteValue(json, item.Value is null ? null : ShapeReader.Of(item.Value));
        json.WriteNumber(StartKey, item.Start);
        json.WriteNumber(EndKey, item.End);
        json.WriteString(ReplacementKey, item.Replacement);
    }

    private static Utf8JsonWriter BeginJson(Line line, IEnumerable<string> next, bool isComplete, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input", line.Text);
        json.WriteStrings("next", next);
        json.WriteBoolean("complete", isComplete);
        return json;
    }
}
