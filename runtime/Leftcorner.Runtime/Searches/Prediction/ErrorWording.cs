using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>What can follow a prefix.</summary>
internal sealed class Expectation(string[] words, bool mayEnd)
{
    public string[] Words => words;

    public bool MayEnd => mayEnd;
}

/// <summary>Puts an error into words, as in: Unknown word "lmap" at offset 8; expected "fan" or "lamp".</summary>
internal static class ErrorWording
{
    private const int MostListed = 8;

    public static ParseError Unfinished(int offset, string[] expected)
    {
        string message = "The sentence is unfinished" + Expecting(new(expected, mayEnd: false), refused: null);
        return new(ParseErrorKind.Unfinished, offset, null, Array.AsReadOnly(expected), message);
    }

    /// <param name="kind">Whether the word is unknown or only unexpected.</param>
    /// <param name="site">The word and its place.</param>
    /// <param name="expected">What could stand there.</param>
    /// <param name="refused">An expected open word that the found one is, but with a wrong value.</param>
    /// <param name="suggestion">A known word that is spelt nearly like it.</param>
    /// <param name="rule">Whether the grammar tells capitals apart.</param>
    public static ParseError WrongWord(
        ParseErrorKind kind,
        ErrorSite site,
        Expectation expected,
        string? refused,
        string? suggestion,
        CaseRule rule
    )
    {
        string found = site.Word!;
        string complaint = kind == ParseErrorKind.UnknownWord ? "Unknown word" : "Unexpected";
        string within = site.WholeWord is null ? "" : $", in {Quote(site.WholeWord)}";
        string message = $"{complaint} {Quote(found)} at offset {site.Offset}{within}{Expecting(expected, refused)}";
        string[] compared = suggestion is null ? expected.Words : [suggestion, .. expected.Words];
        if (LookAlikes.Contrast(found, compared, rule) is { } difference)
        {
            message += " " + difference;
        }
        else if (suggestion is not null)
        {
            message += $" Did you mean {Quote(suggestion)}?";
        }

        return new(kind, site.Offset, found, Array.AsReadOnly(expected.Words), message) { Suggestion = suggestion };
    }

    private static string Quote(string word) => $"\"{LookAlikes.Reveal(word)}\"";

    /// <summary>The end of the error's first sentence.</summary>
    private static string Expecting(Expectation expected, string? refused)
    {
        List<string> choices = [];
        for (int i = 0; i < Math.Min(expected.Words.Length, MostListed); i++)
        {
            choices.Add(Name(expected.Words[i], refused));
        }

        if (expected.Words.Length > MostListed)
        {
            choices.Add($"{expected.Words.Length - MostListed} more");
        }

        if (expected.MayEnd)
        {
            choices.Add("the end");
        }

        var text = new StringBuilder();
        for (int i = 0; i < choices.Count; i++)
        {
            text.Append(Joiner(i, choices.Count)).Append(choices[i]);
        }

        return text.Append('.').ToString();
    }

    private static string Joiner(int index, int count)
    {
        if (index == 0)
        {
            return "; expected ";
        }

        return index == count - 1 ? " or " : ", ";
    }

    private static string Name(string word, string? refused)
    {
        if (word == refused)
        {
            return "another " + word;
        }

        return Vocabulary.IsInBrackets(word) ? word : Quote(word);
    }
}
