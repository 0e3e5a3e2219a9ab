using Leftcorner;

namespace Home;

/// <summary>Listens in English and Japanese, and answers for a house.</summary>
public sealed class Assistant
{
    private readonly House house;

    public Assistant(House house)
    {
        this.house = house;
        foreach (var device in house.Devices)
        {
            English.DeviceList.Add(device.Name, device);
            Japanese.DeviceList.Add(device.JapaneseName, device);
        }

        foreach (var room in house.Rooms)
        {
            English.RoomList.Add(room.Name, room);
            Japanese.RoomList.Add(room.JapaneseName, room);
        }
    }

    public HomeParser English { get; } = new();

    public IeParser Japanese { get; } = new();

    public Parser<IReadOnlyList<Command>> ParserFor(string sentence) =>
        sentence.Any(c => c is >= 'ぁ' and <= '龥') ? Japanese : English;

    /// <summary>Carries out a sentence. One that ends in three dots is completed instead.</summary>
    public (bool Understood, IEnumerable<string> Lines) Answer(string sentence)
    {
        var parser = ParserFor(sentence);
        if (sentence.EndsWith("...", StringComparison.Ordinal))
        {
            var completion = parser.Complete(sentence[..^3]);
            var next =
                completion.Next.Count > 0
                    ? completion.Next
                    : completion.Suggestions.Select(suggestion => suggestion.Text);
            return (
                true,
                [$"Next: {string.Join(" | ", next.Concat(completion.IsComplete ? ["(nothing more)"] : []))}"]
            );
        }

        var result = parser.Parse(sentence);
        return result.Success
            ? (
                true,
                [
                    result.Best.ToString(),
                    .. result.Value.SelectMany(command => new[] { command.ToString(), house.Run(command) }),
                ]
            )
            : (false, [result.Error.Message]);
    }
}
