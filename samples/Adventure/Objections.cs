using Leftcorner;

namespace Adventure;

/// <summary>Says why a line is not obeyed: it is no sentence, or it names a thing that is elsewhere.</summary>
internal static class Objections
{
    public static string? To(ParseResult<Line> result)
    {
        if (!result.Success)
        {
            return To(result.Error);
        }

        var absent = result.Violations.FirstOrDefault(violation => violation.Kind == ViolationKind.Condition);
        return absent is null ? null : ToAbsentThing(result.Best, absent);
    }

    private static string To(ParseError error) =>
        error.Kind switch
        {
            ParseErrorKind.UnknownWord => $"I don't know the word \"{error.Found}\".",
            ParseErrorKind.UnexpectedWord => $"I didn't expect \"{error.Found}\" there.",
            ParseErrorKind.Unfinished => "I need more than that.",
            _ => error.Message,
        };

    private static string ToAbsentThing(ParseTree line, Violation absent)
    {
        var thing = line.DescendantsAndSelf().First(tree => tree.Category == "thing" && tree.End >= absent.End);
        var name = thing.Children[^1];
        if (name.Category != "$thing")
        {
            return "I'm not sure what \"it\" means here.";
        }

        return thing.Arguments[0].As<Scope>() switch
        {
            Scope.Held => $"You hold no {name.CorrectedText}.",
            Scope.Loose => $"You see no {name.CorrectedText} that you could take.",
            _ => $"You see no {name.CorrectedText} here.",
        };
    }
}
