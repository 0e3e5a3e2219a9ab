namespace Home;

/// <summary>
/// What a sentence asks of the house. Both grammars build these, so nothing else knows which language was spoken.
/// </summary>
public abstract record Command;

public sealed record Switch(Device Device, Room? Room, bool On) : Command;

public sealed record SwitchAll(Room? Room, bool On) : Command;

public sealed record Dim(Device Device, Room? Room, int Percent) : Command;

public sealed record Paint(Device Device, Room? Room, Colour Colour) : Command;

public sealed record Move(Device Device, Room? Room, bool Open) : Command;

public sealed record Bolt(Device Device, Room? Room, bool Locked) : Command;

public sealed record Ask(Device Device, Room? Room, bool On) : Command;

public sealed record Heat(Room Room, int Degrees) : Command;

public sealed record Play(Song Song, Room? Room) : Command;

public sealed record StopMusic(Room? Room) : Command;

public sealed record Volume(int Percent) : Command;

public sealed record StartTimer(TimeSpan Duration) : Command;

public sealed record Buy(string Item) : Command;

public sealed record Alarm(TimeSpan Time) : Command;

public sealed record Song(string Title, string? Artist)
{
    public override string ToString() => Artist is null ? $"\"{Title}\"" : $"\"{Title}\" by {Artist}";
}

public enum Colour
{
    White,
    Red,
    Green,
    Blue,
}
