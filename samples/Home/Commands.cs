using Leftcorner.Times;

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

public sealed record StartTimer(TimeSpan Duration) : Command
{
    /// <summary>A grammar takes "a million centuries" too, which the house will refuse.</summary>
    public static TimeSpan LengthOf(Duration duration) =>
        duration.TryGetTimeSpan(out var span) ? span : TimeSpan.MaxValue;
}

public sealed record Buy(string Item) : Command;

/// <summary>The time is as it was said. The house's clock says which "seven" comes next.</summary>
public sealed record Alarm(TimeExpression Time, Room? Room) : Command
{
    public static Alarm Of(TimeExpression clock, TimeExpression? day, Room? room) =>
        new(day is null ? clock : clock.PlacedIn(day), room);
}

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
