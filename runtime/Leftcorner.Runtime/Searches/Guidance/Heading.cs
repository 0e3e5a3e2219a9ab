namespace Leftcorner.Searches.Guidance;

/// <summary>How an edge holds its head word.</summary>
internal enum HeadRole
{
    /// <summary>It has read its head, or has no words yet.</summary>
    Read,

    /// <summary>The head lies ahead, and the edge's dependents have paid for their arcs to it.</summary>
    Promised,

    /// <summary>The first dependent stands in, on the chance that the head will be empty.</summary>
    StandIn,
}

/// <summary>What the best-first search keeps in an entry's annotation, and so keeps entries apart by.</summary>
internal readonly struct Heading(int annotation)
{
    public const int MostPenalties = int.MaxValue >> PenaltyShift;

    // From the lowest bit up: the role, the word, and the number of a sum of penalties.
    private const int RoleBits = 2;
    private const int PenaltyShift = 20;
    private const int WordAndRole = (1 << PenaltyShift) - 1;

    public Heading(int word, HeadRole role)
        : this((word << RoleBits) | (int)role) { }

    public int Annotation => annotation;

    /// <summary>The number of the head word, or 0 if the entry has no words.</summary>
    public int Word => (annotation & WordAndRole) >> RoleBits;

    public HeadRole Role => (HeadRole)(annotation & ((1 << RoleBits) - 1));

    public Heading WithPenalty(int number) => new(annotation | (number << PenaltyShift));

    public Heading WithoutPenalty() => new(annotation & WordAndRole);
}
