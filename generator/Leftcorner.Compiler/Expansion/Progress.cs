using System.Diagnostics;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>What the daughters of a rule have included so far.</summary>
[Flags]
internal enum Seen
{
    Nothing = 0,
    Daughter = 1,
    Head = 2,

    /// <summary>The first daughter was taken for the head, because the order has no <c>^</c>.</summary>
    StandInHead = 4,

    /// <summary>
    /// A daughter came after a stand-in head. Then the order does not read like one with <c>^</c> on its first
    /// daughter.
    /// </summary>
    Sister = 8,

    /// <summary>A function daughter came before the head.</summary>
    Function = 16,

    /// <summary>A daughter broke an LP statement.</summary>
    Disorder = 32,
}

/// <summary>How far one rule has come.</summary>
/// <param name="Owed">The leaves that are still to come.</param>
/// <param name="Seen">What has come.</param>
/// <param name="Conditions">The conditions since the last daughter, where the walker puts conditions off.</param>
/// <param name="Overtakers">
/// For disorder, the daughters that have come and have predecessors. One of those that comes now breaks the order.
/// </param>
internal readonly record struct Progress(Residual Owed, Seen Seen, LeafList Conditions, LeafSet Overtakers)
{
    public bool Has(Seen seen) => (Seen & seen) != 0;

    public Progress With(Seen seen) => this with { Seen = Seen | seen };
}

/// <summary>A leaf that comes next, the LP statement that it breaks if any, and how far its rule is then.</summary>
internal readonly record struct Move(Leaf Leaf, DaughterMarks Marks, Location? Breaks, Progress Next);

/// <summary>A list of the indexes of a rule's leaves that compares by its contents.</summary>
internal readonly record struct LeafList
{
    public static readonly LeafList Empty = new("");

    // A character for each leaf.
    private readonly string indexes;

    private LeafList(string indexes) => this.indexes = indexes;

    public int Count => indexes.Length;

    public int this[int position] => indexes[position];

    public LeafList Append(Leaf leaf) => new(indexes + (char)leaf.Index);
}

/// <summary>A set of the leaves of a rule that has at most <see cref="Capacity"/> of them.</summary>
internal readonly record struct LeafSet(ulong Bits)
{
    public const int Capacity = 64;

    public bool Contains(Leaf leaf) => (Bits & BitOf(leaf)) != 0;

    public LeafSet With(Leaf leaf) => new(Bits | BitOf(leaf));

    private static ulong BitOf(Leaf leaf)
    {
        Debug.Assert(leaf.Index < Capacity, "Wider rules get no automaton for disorder.");
        return 1UL << leaf.Index;
    }
}
