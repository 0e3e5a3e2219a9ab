using Leftcorner;

namespace Adventure;

/// <summary>The conversation: it reads each line, and acts, asks or objects.</summary>
public sealed class Game
{
    private readonly AdventureParser parser = new();
    private readonly ReplyParser replies = new();
    private readonly ParseOptions robust = new() { Robust = true };
    private readonly World world = new();
    private readonly Actions actions;
    private readonly TextWriter output;
    private Question? question;

    public Game(TextWriter output)
    {
        this.output = output;
        actions = new(world, output);
        foreach (var thing in world.Things)
        {
            parser.ThingList.Add(thing.Noun, thing);
            parser.ThingList.Add(thing.ToString(), thing);
        }
    }

    public bool IsWon => world.IsWon;

    public void Begin()
    {
        output.WriteLine(
            "A ship is making for the rocks, and the lighthouse is dark. (End a line with ... for hints.)"
        );
        actions.Run(new Look());
    }

    public void Hear(string text)
    {
        if (text.EndsWith("...", StringComparison.Ordinal))
        {
            Hint(text[..^3]);
            return;
        }

        // Whatever does not answer the question is a new command.
        var result = question?.Answer(text) ?? parser.Parse(text, world, robust);
        question = null;
        while (Obey(result) && !world.IsWon && result.Value.Rest is { } rest)
        {
            result = parser.Parse(rest, world, robust);
        }

        if (world.IsWon)
        {
            output.WriteLine("The beacon roars into flame. Far out, the ship turns away. You have won!");
        }
    }

    private void Hint(string prefix)
    {
        var labels = parser.Complete(prefix, world).Items.Select(item => item.Label).Distinct();
        output.WriteLine($"Next: {string.Join(" | ", labels.DefaultIfEmpty("(nothing)"))}");
    }

    /// <summary>Carries out a line's first command if there is no doubt about it, and says whether it worked.</summary>
    private bool Obey(ParseResult<Line> result)
    {
        if (Objections.To(result) is { } objection)
        {
            output.WriteLine(objection);
            return false;
        }

        if (result.Ambiguities is [var place, ..])
        {
            Ask(result, place);
            return false;
        }

        var command = result.Best!.Children[0];
        if (result.Violations.Any(slip => slip.Start < command.End))
        {
            output.WriteLine($"(I read that as \"{command.CorrectedText}\".)");
        }

        return actions.Run(result.Value.Command);
    }

    private void Ask(ParseResult<Line> result, Ambiguity place)
    {
        if (place.Choices.All(choice => choice.Value?.Value is Thing))
        {
            question = new(replies, result, place);
            output.WriteLine(question);
            return;
        }

        var readings = place.Choices.Select(choice => $"\"{result.Choose(choice).Best!.CorrectedText}\"");
        output.WriteLine($"That could be {Prose.List(readings, "or")}. Please say it again.");
    }
}
