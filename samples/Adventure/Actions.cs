namespace Adventure;

/// <summary>Carries out commands, and tells the player what happened.</summary>
internal sealed class Actions(World world, TextWriter output)
{
    /// <summary>Says whether the command worked, so that those after it in the line may go ahead.</summary>
    public bool Run(Command command) =>
        command switch
        {
            Look => Done($"{world.Here.Description} You see {List(world.Here)}."),
            Inventory => Done($"You hold {List(world.Hands)}."),
            Go go => Walk(go.Direction),
            Take take => Move(take.Things, world.Hands, names => $"You take {names}."),
            Drop drop => Move(drop.Things, world.Here, names => $"You drop {names}."),
            Put put => PutIn(put.Things, put.Container),
            Examine examine => Describe(examine.Thing),
            Light light => SetFireTo(light.Thing),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };

    private bool Walk(Direction direction)
    {
        if (!world.Here.Exits.TryGetValue(direction, out var room))
        {
            return Refused("You can't go that way.");
        }

        if (room.Needs is var (needed, refusal) && needed.Place != world.Hands)
        {
            return Refused(refusal);
        }

        world.Here = room;
        return Run(new Look());
    }

    private bool PutIn(IReadOnlyList<Thing> things, Thing container)
    {
        if (!container.IsContainer)
        {
            return Refused($"The {container} can't hold anything.");
        }

        var others = things.Where(thing => thing != container);
        return Move(others, container, names => $"You put {names} in the {container}.");
    }

    private bool Move(IEnumerable<Thing> things, Place place, Func<string, string> report)
    {
        Thing[] moved = [.. things.Distinct()];
        if (moved.Length == 0)
        {
            return Refused("That leaves nothing to move.");
        }

        foreach (var thing in moved)
        {
            thing.Place = place;
        }

        world.It = moved is [var only] ? only : null;
        return Done(report(Prose.List(moved.Select(thing => $"the {thing}"), "and")));
    }

    private bool Describe(Thing thing)
    {
        world.It = thing;
        return Done(thing.IsContainer ? $"{thing.Description} In it you see {List(thing)}." : thing.Description);
    }

    private bool SetFireTo(Thing thing)
    {
        world.It = thing;
        if (thing != world.Torch)
        {
            return Refused($"You can't light the {thing}. {thing.Description}");
        }

        if (world.Matches.Place != world.Hands)
        {
            return Refused("You hold nothing to light it with.");
        }

        thing.IsBurning = true;
        return Done($"The {thing} flares up.");
    }

    private string List(Place place) => Prose.List(world.In(place).Select(NameWithContents), "and");

    private string NameWithContents(Thing thing) =>
        world.In(thing).Any() ? $"the {thing} (holding {List(thing)})" : $"the {thing}";

    private bool Done(string message)
    {
        output.WriteLine(message);
        return true;
    }

    private bool Refused(string message)
    {
        output.WriteLine(message);
        return false;
    }
}
