using Home;

namespace Leftcorner.Samples.Tests.Home;

/// <summary>
/// Home's English parser with 5,000 device names, many of them one letter apart, and sentences for it.
/// </summary>
internal sealed class LargeHouse
{
    public const int Names = 5_000;

    private static readonly string[] Owners =
    [
        "",
        "",
        "anna",
        "anne",
        "ben",
        "dan",
        "guest",
        "kids",
        "mum",
        "tom",
        "tim",
        "old",
        "new",
        "big",
        "spare",
    ];

    private static readonly string[] Places =
    [
        "",
        "attic",
        "bathroom",
        "bedroom",
        "bedside",
        "cellar",
        "ceiling",
        "corner",
        "desk",
        "deck",
        "floor",
        "front",
        "back",
        "garage",
        "garden",
        "hall",
        "wall",
        "kitchen",
        "landing",
        "left",
        "loft",
        "office",
        "patio",
        "porch",
        "right",
        "night",
        "shed",
        "stairs",
        "study",
        "table",
        "upstairs",
        "downstairs",
        "utility room",
        "dining room",
        "window",
    ];

    private static readonly (string Name, Ability Abilities)[] Kinds =
    [
        ("lamp", Ability.Switch | Ability.Dim | Ability.Paint),
        ("light", Ability.Switch | Ability.Dim | Ability.Paint),
        ("lights", Ability.Switch | Ability.Dim),
        ("spotlight", Ability.Switch | Ability.Dim),
        ("led strip", Ability.Switch | Ability.Dim | Ability.Paint),
        ("fan", Ability.Switch),
        ("heater", Ability.Switch),
        ("plug", Ability.Switch),
        ("tv", Ability.Switch),
        ("speaker", Ability.Switch),
        ("blinds", Ability.Move),
        ("curtains", Ability.Move),
        ("gate", Ability.Move | Ability.Bolt),
        ("door", Ability.Move | Ability.Bolt),
    ];

    /// <summary>
    /// One or two sentences for each of the grammar's commands. An ability in braces is a device that has it.
    /// </summary>
    private static readonly string[] Patterns =
    [
        "turn on the {Switch}",
        "switch the {Switch} off in the {room}",
        "turn off the {Switch} and the {Switch}",
        "dim the {Dim} to {number} percent",
        "in the {room} dim {Dim} to {number} percent",
        "make the {Paint} {colour}",
        "set the {Paint} {colour} in the {room}",
        "open the {Move}",
        "close the {Move} in the {room}",
        "lock the {Bolt}",
        "please unlock the {Bolt}",
        "{question}",
        "switch everything off in the {room}",
        "heat the {room} to {number} degrees",
        "set the temperature to {number} in the {room}",
        "play {title}",
        "play {title} in the {room}",
        "stop the music in the {room}",
        "set the volume to {number} percent",
        "set a timer for {number} minutes",
        "add {title} to the shopping list",
        "wake me at 7:30 pm",
    ];

    private readonly Random random = new(3);
    private readonly Device[] devices;
    private readonly Room[] rooms = [.. new House().Rooms];

    public LargeHouse()
    {
        var usual = new House().Devices;
        devices =
        [
            .. usual
                .Concat(Enumerable.Range(0, int.MaxValue).Select(_ => AnyDevice()))
                .DistinctBy(device => device.Name)
                .Take(Names),
        ];
        Array.ForEach(devices, device => Parser.DeviceList.Add(device.Name, device));
        Array.ForEach(rooms, room => Parser.RoomList.Add(room.Name, room));
    }

    public HomeParser Parser { get; } = new();

    /// <summary>A sentence. Its free text is in capitals.</summary>
    public string AnySentence() => string.Join(' ', Any(Patterns).Split(' ').Select(Fill));

    private string Fill(string word) =>
        word switch
        {
            "{room}" => Any(rooms).Name,
            "{number}" => $"{random.Next(5, 31)}",
            "{colour}" => Any(["red", "green", "blue", "white"]),
            "{title}" => Any(["OAT MILK", "YESTERDAY", "BLUE MOON"]),
            "{question}" => Question(AnyDevice(Ability.Switch)),
            ['{', .. var ability, '}'] => AnyDevice(Enum.Parse<Ability>(ability)).Name,
            _ => word,
        };

    private string Question(Device device) =>
        $"{(device.IsPlural ? "are" : "is")} the {device.Name} {Any(["on", "off"])}";

    private Device AnyDevice(Ability ability) =>
        Any(Array.FindAll(devices, device => device.Abilities.HasFlag(ability)));

    private Device AnyDevice()
    {
        var (kind, abilities) = Any(Kinds);
        string[] words = [Any(Owners), Any(Places), kind, random.Next(8) == 0 ? $"{random.Next(1, 13)}" : ""];
        return new(string.Join(' ', words.Where(word => word != "")), "", abilities, IsPlural: kind.EndsWith('s'));
    }

    private T Any<T>(T[] items) => items[random.Next(items.Length)];
}
