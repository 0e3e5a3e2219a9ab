using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>What can follow a prefix.</summary>
internal sealed class Expectation(List<ListedWord> words, bool mayEnd)
{
    public List<ListedWord> Words => words;

    public string[] Spellings { get; } = SpellingsOf(words);

    public bool MayEnd => mayEnd;

    private static string[] SpellingsOf(List<ListedWord> words)
    {
        string[] spellings = new string[words.Count];
        for (int i = 0; i < spellings.Length; i++)
        {
            spellings[i] = words[i].Spelling;
        }

        return spellings;
    }
}

/// <summary>Puts an error into words, as in: Unknown word "lmap" at offset 8; expected "fan" or "lamp".</summary>
internal static class ErrorWording
{
    private const int MostListed = 8;

    public static ParseError Unfinished(int offset, Expectation expected)
    {
        string message = "The sentence is unfinished" + Expecting(expected.Spellings, mayEnd: false, refused: null);
        return new(ParseErrorKind.Unfinished, offset, null, Array.AsReadOnly(expected.Spellings), message);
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
        ListedWord? suggestion,
        CaseRule rule
    )
    {
        string found = site.Word!;
        string complaint = kind == ParseErrorKind.UnknownWord ? "Unknown word" : "Unexpected";
        string within = site.WholeWord is null ? "" : $", in {Quote(site.WholeWord)}";
        string expecting = Expecting(expected.Spellings, expected.MayEnd, refused);
        string message = $"{complaint} {Quote(found)} at offset {site.Offset}{within}{expecting}";
        if (LookAlikes.Contrast(found, suggestion, expected.Words, rule) is { } difference)
        {
            message += " " + difference;
        }
        else if (suggestion is not null)
        {
            message += $" Did you mean {Quote(suggestion.Spelling)}?";
        }

        return new(kind, site.Offset, found, Array.AsReadOnly(expected.Spellings), message)
        {
            Suggestion = suggestion?.Spelling,
        };
    }

    private static string Quote(string word) => $"\"{LookAlikes.Reveal(word)}\"";

    /// <summary>The end of the error's first sentence.</summary>
    private static string Expecting(string[] expected, bool mayEnd, string? refused)
    {
        List<string> choices = [];
        for (int i = 0; i < Math.Min(expected.Length, MostListed); i++)
        {
            choices.Add(Name(expected[i], refused));
        }

        if (expected.Length > MostListed)
        {
            choices.Add($"{expected.Length - MostListed} more");
        }

        if (mayEnd)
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
