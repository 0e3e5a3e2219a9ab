namespace Adventure;

public enum Direction
{
    North,
    South,
    Up,
    Down,
}

/// <summary>Where a thing can be: a room, a container, or the player's hands.</summary>
public class Place;

public sealed class Room(string description) : Place
{
    public string Description => description;

    public Dictionary<Direction, Room> Exits { get; } = [];

    /// <summary>What the player must hold to come in, and what to say to one who does not.</summary>
    public (Thing Thing, string Refusal)? Needs { get; init; }
}

public sealed class Thing(string adjective, string noun, string description) : Place
{
    public string Adjective => adjective;

    public string Noun => noun;

    public string Description => description;

    public required Place Place { get; set; }

    public bool IsContainer { get; init; }

    public bool IsFixed { get; init; }

    public bool IsBurning { get; set; }

    public override string ToString() => $"{Adjective} {Noun}";
}
