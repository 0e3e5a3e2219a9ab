namespace Adventure;

/// <summary>The first command of a line, and the text of any that follow it.</summary>
public sealed record Line(Command Command, string? Rest);

public abstract record Command;

public sealed record Look : Command;

public sealed record Inventory : Command;

public sealed record Go(Direction Direction) : Command;

public sealed record Take(IReadOnlyList<Thing> Things) : Command;

public sealed record Drop(IReadOnlyList<Thing> Things) : Command;

public sealed record Put(IReadOnlyList<Thing> Things, Thing Container) : Command;

public sealed record Examine(Thing Thing) : Command;

public sealed record Light(Thing Thing) : Command;
