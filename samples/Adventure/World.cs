namespace Adventure;

/// <summary>Which things a verb can mean. The grammar names these as atoms, as in <c>things(held)</c>.</summary>
public enum Scope
{
    Seen,
    Loose,
    Held,
}

/// <summary>A lighthouse, and where everything in it is. It is the grammar's context.</summary>
public sealed class World
{
    public World()
    {
        var kitchen = new Room("You are in the keeper's kitchen. A door leads north, and steps go down.");
        var lamp = new Thing("oil", "lamp", "It glows behind sealed glass.") { Place = kitchen };
        var key = new Thing("iron", "key", "Its tag says GALLERY.") { Place = kitchen };
        var hall = new Room("You are at the foot of the tower. Stairs wind up, and the kitchen is south.");
        var cellar = new Room("You are in a cellar that smells of tar. Steps go up.")
        {
            Needs = (lamp, "It is too dark down there without a lamp."),
        };
        var gallery = new Room("You are on the gallery, high above the sea. Stairs wind down.")
        {
            Needs = (key, "The hatch at the top is locked, and you hold no key."),
        };
        Join(kitchen, Direction.North, hall, Direction.South);
        Join(kitchen, Direction.Down, cellar, Direction.Up);
        Join(hall, Direction.Up, gallery, Direction.Down);

        Here = kitchen;
        Torch = new("old", "torch", "A stick, wrapped in tarry rags.") { Place = cellar };
        Matches = new("dry", "matches", "There are plenty left.") { Place = hall };
        Beacon = new("great", "beacon", "An iron basket of driftwood. It would take more than a match.")
        {
            Place = gallery,
            IsContainer = true,
            IsFixed = true,
        };
        Things =
        [
            lamp,
            key,
            new("tin", "box", "It once held biscuits.") { Place = kitchen, IsContainer = true },
            new("damp", "note", "\"Gone for help. Put a burning torch in the beacon!\"") { Place = kitchen },
            new("brass", "torch", "It is electric, and its battery is flat.") { Place = cellar },
            Torch,
            Matches,
            Beacon,
        ];
    }

    public IReadOnlyList<Thing> Things { get; }

    public Thing Torch { get; }

    public Thing Matches { get; }

    public Thing Beacon { get; }

    public Place Hands { get; } = new();

    public Room Here { get; set; }

    /// <summary>The last thing that a command was about, if it was about just one.</summary>
    public Thing? It { get; set; }

    public bool IsWon => Torch.IsBurning && Torch.Place == Beacon;

    public IEnumerable<Thing> In(Place place) => Things.Where(thing => thing.Place == place);

    /// <summary>What "all" means. It leaves things in their containers.</summary>
    public IEnumerable<Thing> All(Scope scope) => In(scope == Scope.Held ? Hands : Here).Where(thing => !thing.IsFixed);

    public bool IsIn(Thing thing, Scope scope) =>
        scope switch
        {
            Scope.Held => thing.Place == Hands,
            Scope.Loose => thing.Place != Hands && !thing.IsFixed && IsInSight(thing),
            _ => IsInSight(thing),
        };

    private bool IsInSight(Thing thing) =>
        thing.Place == Here || thing.Place == Hands || (thing.Place is Thing container && IsInSight(container));

    private static void Join(Room from, Direction there, Room to, Direction back)
    {
        from.Exits[there] = to;
        to.Exits[back] = from;
    }
}
