using System.Globalization;

namespace Home;

/// <summary>A simulated house. It carries out commands and says what happened.</summary>
public sealed class House
{
    private readonly Dictionary<(Room Room, Device Device), Fitting> fittings = [];
    private readonly Dictionary<Room, Song> playing = [];
    private readonly List<string> shopping = [];

    public House()
    {
        Device lamp = new("lamp", "ランプ", Ability.Switch | Ability.Dim | Ability.Paint),
            lights = new("lights", "電気", Ability.Switch | Ability.Dim, IsPlural: true);
        Device fan = new("fan", "扇風機", Ability.Switch),
            coffee = new("coffee maker", "コーヒーメーカー", Ability.Switch);
        Device blinds = new("blinds", "ブラインド", Ability.Move, IsPlural: true),
            door = new("door", "ドア", Ability.Move | Ability.Bolt);
        Fit(new("kitchen", "台所"), lamp, lights, fan, coffee, blinds);
        Fit(new("living room", "居間"), lamp, lights, blinds);
        Fit(new("bedroom", "寝室"), lamp, fan, blinds);
        Fit(new("hall", "玄関"), lights, door);

        void Fit(Room room, params Device[] devices) =>
            Array.ForEach(devices, device => fittings[(room, device)] = new());
    }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public IEnumerable<Room> Rooms => fittings.Keys.Select(key => key.Room).Distinct();

    public IEnumerable<Device> Devices => fittings.Keys.Select(key => key.Device).Distinct();

    public string Run(Command command)
    {
        switch (command)
        {
            case Switch c:
                return Change(c.Device, c.Room, fitting => fitting with { Level = c.On ? 100 : 0 });
            case SwitchAll c:
                return Change(null, c.Room, fitting => fitting with { Level = c.On ? 100 : 0 });
            case Dim c:
                return Change(c.Device, c.Room, fitting => fitting with { Level = c.Percent });
            case Paint c:
                return Change(c.Device, c.Room, fitting =>
                    fitting with
                    {
                        Colour = c.Colour,
                        Level = fitting.Level == 0 ? 100 : fitting.Level,
                    }
                );
            case Move c:
                return Change(c.Device, c.Room, fitting => fitting with { IsOpen = c.Open && !fitting.IsLocked });
            case Bolt c:
                return Change(c.Device, c.Room, fitting =>
                    fitting with
                    {
                        IsLocked = c.Locked,
                        IsOpen = fitting.IsOpen && !c.Locked,
                    }
                );
            case Ask c:
                return (Find(c.Device, c.Room).Any(key => fittings[key].Level > 0 == c.On) ? "Yes. " : "No. ")
                    + Change(c.Device, c.Room, fitting => fitting);
            case Play c:
                Within(c.Room).ForEach(room => playing[room] = c.Song);
                return $"Playing {c.Song} in {(c.Room is null ? "every room" : $"the {c.Room}")}.";
            case StopMusic c:
                return Within(c.Room).Where(playing.Remove).ToList() is []
                    ? "Nothing was playing."
                    : "The music has stopped.";
            case Buy c:
                shopping.Add(c.Item);
                return $"The shopping list has: {string.Join(", ", shopping)}.";
            default:
                return command switch
                {
                    Heat c => $"The {c.Room} is heating to {c.Degrees} degrees.",
                    Volume c => $"The volume is {c.Percent}%.",
                    StartTimer c => Start(c),
                    Alarm c => Set(c),
                    _ => throw new ArgumentOutOfRangeException(nameof(command)),
                };
        }
    }

    private static string Start(StartTimer timer) =>
        timer.Duration switch
        {
            { TotalDays: > 1 } => "A timer runs for a day at most.",
            { Seconds: 0, TotalMinutes: > 1 and var minutes } => $"The timer runs for {(int)minutes} minutes.",
            var length => $"The timer runs for {(int)length.TotalSeconds} seconds.",
        };

    private string Set(Alarm alarm)
    {
        if (alarm.Time.Next(new(Clock))?.Start is not { } moment)
        {
            return "No such time is to come.";
        }

        string when = moment.ToString("H:mm 'on' dddd d MMMM", CultureInfo.InvariantCulture);
        return $"The alarm{(alarm.Room is null ? "" : $" in the {alarm.Room}")} is set for {when}.";
    }

    private List<Room> Within(Room? room) => room is null ? [.. Rooms] : [room];

    /// <summary>No device stands for all that can be switched, and no room for all rooms.</summary>
    private List<(Room Room, Device Device)> Find(Device? device, Room? room) =>
        [
            .. fittings.Keys.Where(key =>
                (room ?? key.Room) == key.Room
                && (device is null ? key.Device.Abilities.HasFlag(Ability.Switch) : device == key.Device)
            ),
        ];

    private string Change(Device? device, Room? room, Func<Fitting, Fitting> change)
    {
        var found = Find(device, room);
        found.ForEach(key => fittings[key] = change(fittings[key]));
        return found.Count == 0
            ? $"The {room} has no {device}."
            : string.Join(
                " ",
                found.Select(key =>
                    $"The {key.Room} {key.Device} {(key.Device.IsPlural ? "are" : "is")} {fittings[key].Describe(key.Device)}."
                )
            );
    }

    private sealed record Fitting(
        int Level = 0,
        Colour Colour = Colour.White,
        bool IsOpen = false,
        bool IsLocked = false
    )
    {
        public string Describe(Device device) =>
            !device.Abilities.HasFlag(Ability.Switch)
                ? (
                    IsLocked ? "locked"
                    : IsOpen ? "open"
                    : "shut"
                )
                : (
                    Level == 0 ? "off"
                    : Level == 100 ? "on"
                    : $"at {Level}%"
                ) + (Colour == Colour.White || Level == 0 ? "" : $" and {Colour.ToString().ToLowerInvariant()}");
    }
}
