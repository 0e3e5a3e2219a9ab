using Leftcorner;

namespace Adventure;

/// <summary>A command that waits for the player to say which thing is meant.</summary>
internal sealed class Question(ReplyParser parser, ParseResult<Line> command, Ambiguity place)
{
    /// <summary>The command as a reply settles it, or null if the text does not pick just one of the choices.</summary>
    public ParseResult<Line>? Answer(string text)
    {
        var choices = parser.ChoiceList.CreateEmpty();
        foreach (var choice in place.Choices)
        {
            var thing = ThingOf(choice);
            choices.Add(thing.Adjective, choice);
            choices.Add(thing.Noun, choice);
            choices.Add(thing.ToString(), choice);
        }

        var reply = parser.Parse(text, new() { Lists = [choices] });
        return reply.Count == 1 ? command.Choose(reply.Value) : null;
    }

    public override string ToString()
    {
        Thing[] things = [.. place.Choices.Select(ThingOf).OrderBy(thing => thing.ToString(), StringComparer.Ordinal)];
        string noun = things[0].Noun;
        return things.All(thing => thing.Noun == noun)
            ? $"Which {noun}, {Prose.List(things.Select(thing => $"the {thing.Adjective} one"), "or")}?"
            : $"Which do you mean, {Prose.List(things.Select(thing => $"the {thing}"), "or")}?";
    }

    private static Thing ThingOf(AmbiguityChoice choice) => choice.Value!.As<Thing>();
}
