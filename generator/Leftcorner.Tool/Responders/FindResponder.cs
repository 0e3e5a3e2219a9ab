using System.Text.Json;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Responders;

/// <summary>Answers a line with the sentences inside it. A line that has none is no failure.</summary>
internal sealed class FindResponder(LoadedParser loaded, ParseOptions options, bool asJson) : Responder
{
    protected override bool Answer(Line line, Output output)
    {
        var matches = loaded.Parser.Find(line.Text, loaded.WithContext(options));
        if (!asJson)
        {
            output.WriteLine(
                string.Join('\t', matches.Select(match => Terminal.Printable(match.Text.Replace('\t', ' '))))
            );
            return true;
        }

        BeginJson(line, matches, output);
        output.EndJson();
        return true;
    }

    protected override void Refuse(Line line, string message, Output output)
    {
        if (!asJson)
        {
            output.WriteLine(SentenceError.AsLine(message));
            return;
        }

        JsonError.WriteRefusal(BeginJson(line, matches: [], output), message);
        output.EndJson();
    }

    private Utf8JsonWriter BeginJson(Line line, IEnumerable<SentenceMatch> matches, Output output)
    {
        var json = output.BeginJson();
        json.WriteString("input", line.Text);
        json.WriteObjects("matches", matches, match =>
        {
            var parsed = new Parsed(line, match.Result, mostTrees: 1, tokens: null, isGuided: false)
            {
                Values = loaded.Values,
            };
            json.WriteNumber("start", match.Start);
            json.WriteNumber("end", match.End);
            JsonAnalysis.Write(json, match.Result.Best!, parsed);
        });
        return json;
    }
}
