using Leftcorner;

namespace SearchBox;

/// <summary>Words that can be read in several ways, and the answers on offer.</summary>
public sealed record Question(string Text, IReadOnlyList<Answer> Answers)
{
    public static Question About(Ambiguity place)
    {
        var answers = place.Choices.Select(choice => new Answer(choice.ToString(), Pick.Of(place, choice)));
        return new(place.Text, [.. answers.OrderBy(answer => answer.Label, StringComparer.Ordinal)]);
    }
}

public sealed record Answer(string Label, Pick Pick);

/// <summary>
/// What the words that end at an offset mean: a contact's address, or else a choice's description. The page sends its
/// picks with each search, so the server keeps nothing between requests.
/// </summary>
public sealed record Pick(int End, string Meaning)
{
    public static Pick Of(Ambiguity place, AmbiguityChoice choice) =>
        new(place.End, choice.Value?.Value is Contact contact ? contact.Address : choice.ToString());
}
