using System.Text.Json;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>One line of a guide file.</summary>
internal sealed class ListedArcs(List<(int Dependent, int Head, double Probability)> listed, string place)
    : IDependencyGuide
{
    public static ListedArcs Read(Line sentence, string path)
    {
        string place = $"{path}({sentence.Number})";
        var line = sentence.Note
            ?? throw new ToolException(
                $"{place}: The guide has ended. It needs a line for each sentence, blank ones too."
            );
        try
        {
            using var json = JsonDocument.Parse(
                line.Fault is null
                    ? Plain(line.Text)
                    : throw new ToolException(
                        $"{place}: The line is not UTF-8, or passes the limit of {LineSource.LongestNote:N0} characters. Save a guide as UTF-8, or as UTF-16 with a byte order mark."
                    )
            );
            return new(
                [
                    .. json
                        .RootElement.EnumerateArray()
                        .Select(arc =>
                            arc.GetArrayLength() == 3
                                ? (Word(arc[0]), Word(arc[1]), arc[2].GetDouble())
                                : throw new FormatException()
                        ),
                ],
                place
            );
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            throw new ToolException($"{place}: The line is not a JSON list of arcs, as in [[1, 2, 0.9], [2, 3, 1]].");
        }
    }

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        try
        {
            listed.ForEach(arc => arcs.Add(arc.Dependent, arc.Head, arc.Probability));
        }
        catch (ArgumentOutOfRangeException fault)
        {
            throw new ToolException($"{place}: {fault.Message}");
        }
    }

    /// <summary>JSON knows only four kinds of white space, and a blank line lists nothing.</summary>
    private static string Plain(string text) =>
        string.IsNullOrWhiteSpace(text) ? "[]" : string.Join(' ', text.Split((char[]?)null));

    /// <summary>Numeric libraries write 2 as 2.0.</summary>
    private static int Word(JsonElement number) =>
        number.GetDouble() is var value && value == (int)value ? (int)value : throw new FormatException();
}
