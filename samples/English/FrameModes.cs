using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.English;

/// <summary>Says who did what: as JSON for each line of the input, or for people about one sentence.</summary>
internal static class FrameModes
{
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>Writes one line for each line, whatever it holds. Gives 1 if some sentence had no analysis.</summary>
    public static int Filter(Analyser analyser, TextReader input, TextWriter output)
    {
        int status = 0;
        while (input.ReadLine() is { } line)
        {
            var json = ToJson(analyser, line);
            status = json.ContainsKey("error") ? 1 : status;
            output.Write(json.ToJsonString(Plain) + "\n");
        }

        return status;
    }

    public static int Show(Analyser analyser, string text, TextWriter output, TextWriter errors)
    {
        var (_, words, result) = analyser.Analyse(text);
        if (!result.Success)
        {
            errors.WriteLine(result.Error);
            return 1;
        }

        foreach (var (i, reading) in Readings.Of(result).Index())
        {
            output.WriteLine(FormattableString.Invariant($"{i + 1}. {reading}   cost {reading.Cost:F1}"));
        }

        output.WriteLine($"\n{string.Join('\n', [result.Best, .. result.Violations])}\n");
        ConlluSentence.FromTokens(words, text).WithTree(result.Best).WriteTo(output);
        return 0;
    }

    private static JsonObject ToJson(Analyser analyser, string line)
    {
        var json = new JsonObject { ["readings"] = new JsonArray(), ["coordinations"] = new JsonArray() };
        if (string.IsNullOrWhiteSpace(line))
        {
            return json;
        }

        var analysis = line.Length <= Analyser.MostCharacters ? analyser.Analyse(line) : null;
        if (analysis?.Result is not { Success: true } result)
        {
            json["error"] = analysis?.Result.Error?.ToString()
                ?? $"The line has {line.Length} characters, and a sentence may have {Analyser.MostCharacters}.";
            return json;
        }

        var textOf = Quoter(analysis);
        json["readings"] = ArrayOf(Readings.Of(result), reading =>
        {
            var main = JsonNode.Parse(reading.Frames[0].ToJson(textOf))!;
            main["frames"] = ArrayOf(reading.Frames.Skip(1), frame => JsonNode.Parse(frame.ToJson(textOf)));
            main["cost"] = Math.Round(reading.Cost, 2);
            return main;
        });
        json["coordinations"] = ArrayOf(result.Coordinations, coordination => new JsonObject
        {
            ["conjuncts"] = ArrayOf(coordination.Conjuncts, conjunct => Trimmed(conjunct)),
        });
        json["parse"] = result.Violations.Count == 0 ? "full" : "partial";
        return json;

        string Trimmed(ParseTree phrase) =>
            phrase.DescendantsAndSelf().Where(word => word.Token is { Tags: [not "PUNCT", ..] }).ToList()
                is [var first, ..] words
                ? textOf(first.Start, words[^1].End)
                : textOf(phrase.Start, phrase.End);
    }

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> write) =>
        new([.. items.Select(write)]);

    /// <summary>
    /// Gives words as they were written, less a capital that only says that the sentence begins. So a phrase reads the
    /// same wherever it stands.
    /// </summary>
    private static Func<int, int, string> Quoter(Analysis analysis)
    {
        var (text, words, _) = analysis;
        int[] starts = RawWords.StartsOf(words, text);
        if (words[0] is { Tags: [not "PROPN", ..], Text: not "I" and var first } && !first.Skip(1).Any(char.IsUpper))
        {
            text = $"{text[..starts[0]]}{char.ToLowerInvariant(first[0])}{text[(starts[0] + 1)..]}";
        }

        return (start, end) => start == end ? "" : text[starts[start]..(starts[end - 1] + words[end - 1].Text.Length)];
    }
}
