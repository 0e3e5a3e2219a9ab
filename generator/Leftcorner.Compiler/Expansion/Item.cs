namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// A rule part of the way through its daughters, like a dotted rule. In an ID rule the daughters still owed take the
/// place of the dot.
/// </summary>
internal readonly record struct Item(RuleWalker Walker, Progress Progress, SlotMap Slots)
{
    public RuleShape Rule => Walker.Rule;

    public static Item AtStart(RuleWalker walker) =>
        new(walker, walker.Start, SlotMap.Empty(walker.Rule.VariableCount));
}

/// <summary>A move of one item.</summary>
/// <param name="Item">The item's number.</param>
/// <param name="Move">The daughter or condition that comes next, and how far the rule is then.</param>
/// <param name="Pattern">The pattern of that daughter or condition, given the item's slots.</param>
/// <param name="Live">The rule's variables that may occur afterwards.</param>
internal readonly record struct Step(int Item, Move Move, CanonicalPattern Pattern, VariableSet Live)
{
    public Leaf Leaf => Move.Leaf;

    /// <summary>Whether the fresh variable at a place of the pattern may occur afterwards.</summary>
    public bool IsLiveAt(int place) => Live.Contains(Pattern.Fresh[place]);
}
