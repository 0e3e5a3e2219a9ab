namespace Home;

/// <summary>What can be done to a device. The grammars name these as atoms, as in <c>{Can(D, dim)}</c>.</summary>
[Flags]
public enum Ability
{
    None = 0,
    Switch = 1,
    Dim = 2,
    Paint = 4,
    Move = 8,
    Bolt = 16,
}

/// <summary>A kind of device, of which each room may have one.</summary>
public sealed record Device(string Name, string JapaneseName, Ability Abilities, bool IsPlural = false)
{
    public override string ToString() => Name;
}

public sealed record Room(string Name, string JapaneseName)
{
    public override string ToString() => Name;
}

/// <summary>A device as a sentence names it: with its room, or without.</summary>
public sealed record Placed(Device Device, Room? Room);
