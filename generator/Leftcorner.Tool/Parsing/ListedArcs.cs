using System.Text.Json;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>
/// The guide for one sentence, read from its line of a guide file. The line <c>[[1, 2, 0.9]]</c> says that the first
/// word depends on the second with the probability 0.9.
/// </summary>
internal sealed class ListedArcs : IDependencyGuide
{
    private readonly List<Arc> listed;

    /// <summary>The file and the line, for messages.</summary>
    private readonly string place;

    private ListedArcs(List<Arc> listed, string place)
    {
        this.listed = listed;
        this.place = place;
    }

    public static ListedArcs Read(Line sentence, string path)
    {
        string place = $"{path}({sentence.Number})";
        if (sentence.GuideLine is not { } line)
        {
            throw new ToolException(
                $"{place}: The guide has ended. It needs a line for each sentence, blank ones too."
            );
        }

        if (line.Fault is not null)
        {
            throw new ToolException(
                $"{place}: The line is not UTF-8, or passes the limit of {LineSource.LongestGuideLine:N0} characters. "
                    + "Save a guide as UTF-8, or as UTF-16 with a byte order mark."
            );
        }

        try
        {
            return new(ReadArcs(line.Text), place);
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
            foreach (var arc in listed)
            {
                arcs.Add(arc.Dependent, arc.Head, arc.Probability);
            }
        }
        catch (ArgumentOutOfRangeException fault)
        {
            throw new ToolException($"{place}: {fault.Message}");
        }
    }

    private static List<Arc> ReadArcs(string text)
    {
        List<Arc> arcs = [];
        if (string.IsNullOrWhiteSpace(text))
        {
            return arcs;
        }

        // JSON knows only four kinds of white space, so all kinds become spaces.
        using var json = JsonDocument.Parse(string.Join(' ', text.Split()));
        foreach (var arc in json.RootElement.EnumerateArray())
        {
            if (arc.GetArrayLength() != 3)
            {
                throw new FormatException();
            }

            arcs.Add(new(ReadWordNumber(arc[0]), ReadWordNumber(arc[1]), arc[2].GetDouble()));
        }

        return arcs;
    }

    /// <summary>Numeric libraries write 2 as 2.0, so any number will do if it is whole.</summary>
    private static int ReadWordNumber(JsonElement element)
    {
        double number = element.GetDouble();
        if (number != (int)number)
        {
            throw new FormatException();
        }

        return (int)number;
    }

    private readonly record struct Arc(int Dependent, int Head, double Probability);
}
