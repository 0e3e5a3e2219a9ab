using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

internal enum ResidualKind
{
    /// <summary>Nothing more is owed.</summary>
    Nothing,
    Leaf,

    /// <summary>The first part, and then the second.</summary>
    Sequence,

    /// <summary>All parts, interleaved in any way.</summary>
    Shuffle,

    /// <summary>Any one part.</summary>
    Choice,

    /// <summary>The only part, any number of times.</summary>
    Star,

    /// <summary>The first part, and then the second written against it. Nothing comes between them.</summary>
    Join,

    /// <summary>The only part, any number of times, each copy written against the one before.</summary>
    JoinedStar,

    /// <summary>The only part, written against the daughter that has just come.</summary>
    Attached,
}

/// <summary>
/// What a rule still owes, as a regular expression with shuffle over its leaves. Equal residuals of one rule are one
/// object, which <see cref="Residuals"/> sees to.
/// </summary>
internal sealed class Residual(int id, ResidualKind kind, Leaf? leaf, Residual[] parts)
{
    public static readonly Residual Nothing = new(0, ResidualKind.Nothing, null, []);

    public int Id => id;

    public ResidualKind Kind => kind;

    /// <summary>Null unless the residual is a single leaf.</summary>
    public Leaf? Leaf => leaf;

    public Residual[] Parts => parts;

    /// <summary>Whether the rule may end here.</summary>
    public bool MayEnd { get; } =
        kind switch
        {
            ResidualKind.Leaf => false,
            ResidualKind.Choice => Array.Exists(parts, part => part.MayEnd),
            ResidualKind.Star or ResidualKind.JoinedStar => true,
            _ => Array.TrueForAll(parts, part => part.MayEnd),
        };

    /// <summary>The rule's variables that may still occur.</summary>
    public VariableSet Variables { get; } = leaf?.Variables ?? VariablesOf(parts);

    /// <summary>An upper bound on the sets of its leaves that can have come.</summary>
    public double Breadth =>
        kind switch
        {
            // A leaf has come, or it has not. The branches of a choice share the set in which nothing has.
            ResidualKind.Leaf => 2,
            ResidualKind.Choice => parts.Sum(part => part.Breadth - 1) + 1,
            _ => parts.Aggregate(1.0, (product, part) => product * part.Breadth),
        };

    /// <summary>How many leaves that pass a test must still come, whichever way the rule goes on.</summary>
    public int Fewest(Func<Leaf, bool> counts)
    {
        if (MayEnd)
        {
            return 0;
        }

        if (leaf is not null)
        {
            return counts(leaf) ? 1 : 0;
        }

        int fewest = parts[0].Fewest(counts);
        for (int i = 1; i < parts.Length; i++)
        {
            int inPart = parts[i].Fewest(counts);
            fewest = kind == ResidualKind.Choice ? Math.Min(fewest, inPart) : fewest + inPart;
        }

        return fewest;
    }

    /// <summary>Whether a leaf may still come.</summary>
    public bool Contains(Leaf wanted) => leaf == wanted || Array.Exists(parts, part => part.Contains(wanted));

    private static VariableSet VariablesOf(Residual[] parts)
    {
        VariableSet variables = default;
        foreach (var part in parts)
        {
            variables = variables.Union(part.Variables);
        }

        return variables;
    }
}

/// <summary>A leaf that can come next, and what is owed after it.</summary>
internal readonly record struct Derivative(Leaf Leaf, Residual Owed)
{
    /// <summary>
    /// What is left of the leaf's join. It comes before all that is owed, whatever is shuffled there.
    /// </summary>
    public Residual RestOfJoin { get; init; } = Residual.Nothing;

    /// <summary>Whether the leaf is joined to the daughter before it, or else begins a join.</summary>
    public DaughterMarks Marks { get; init; }
}
