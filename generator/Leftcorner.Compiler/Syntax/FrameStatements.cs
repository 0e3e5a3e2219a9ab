using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A test of a phrase: a category or open word on its chain of heads, its head word, or both.</summary>
internal sealed record HeadTest(Word? Symbol, WordTest? Word)
{
    public override string ToString()
    {
        string classMark = Word is { IsClass: true } ? "#" : "";
        return $"{Symbol?.Text}@{classMark}{Word?.Text}";
    }
}

/// <summary>A function's name, a quoted marker, or in an action a role too.</summary>
internal sealed record SlotName(string Text, bool IsQuoted, Location Location)
{
    public Functions Function => IsQuoted ? Functions.Oblique : FunctionNames.Find(Text);

    public override string ToString() => IsQuoted ? $"\"{Text}\"" : Text;
}

/// <summary>A place in a case frame: how its phrase is marked, what the phrase must be, and the role it gets.</summary>
internal sealed record FrameSlot(
    IReadOnlyList<SlotName> Markers,
    IReadOnlyList<HeadTest> Condition,
    string Role,
    Location Location
)
{
    public Need Need { get; init; }

    public double Cost { get; init; }

    public IReadOnlyList<SlotName> Skips { get; init; } = [];

    public IReadOnlyList<SlotName> Swaps { get; init; } = [];

    public IReadOnlyList<SlotName> Actors { get; init; } = [];

    public Functions Functions => Markers.Aggregate(Functions.None, (all, marker) => all | marker.Function);

    /// <summary>The other slots that its actions name.</summary>
    public IEnumerable<SlotName> SlotsActedOn => Skips.Concat(Swaps).Concat(Actors);

    /// <summary>Whether a name is its role or one of its markers.</summary>
    public bool IsCalled(SlotName name)
    {
        bool isRole = !name.IsQuoted && name.Text == Role;
        return isRole || Markers.Any(marker => marker.IsQuoted == name.IsQuoted && marker.Text == name.Text);
    }

    /// <summary>
    /// Whether two slots of a frame cannot both be filled: one closes the other, or they give one role.
    /// </summary>
    public bool Excludes(FrameSlot other)
    {
        if (ReferenceEquals(this, other))
        {
            return false;
        }

        return Role == other.Role || Skips.Any(other.IsCalled) || other.Skips.Any(IsCalled);
    }
}

/// <summary><c>frame</c>, <c>slots</c> or <c>prefer</c>.</summary>
internal sealed record FrameStatement(
    IReadOnlyList<HeadTest> Heads,
    FrameKind Kind,
    IReadOnlyList<FrameSlot> Slots,
    Location Location
) : Statement(Location)
{
    /// <summary>Matching takes time for each set of a frame's slots.</summary>
    public const int MostSlots = 12;

    public string Category { get; init; } = "";

    public string Meaning { get; init; } = "";

    public double Cost { get; init; }

    /// <summary>The tests of its heads, and then those of its slots.</summary>
    public IEnumerable<HeadTest> Tests => Heads.Concat(Slots.SelectMany(slot => slot.Condition));
}

/// <summary>Gives a function to some labels, categories and open words.</summary>
internal sealed record FunctionStatement(Functions Function, IReadOnlyList<Word> Names, Location Location)
    : Statement(Location);

internal sealed record TenseStatement(string Name, IReadOnlyList<HeadTest> Tests, Location Location)
    : Statement(Location);

internal sealed record ActorStatement(IReadOnlyList<Word> Markers, Location Location) : Statement(Location);

internal sealed record FrameCostStatement(string Kind, double Cost, Location Location) : Statement(Location)
{
    public static readonly string[] Kinds = ["missing", "expected", "extra", "stray", "unfit", "unknown", "neutral"];
}
