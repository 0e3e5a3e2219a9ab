namespace Leftcorner.Chart;

/// <summary>What a move of a <see cref="CodeGeneration.DeterministicRun"/> has found.</summary>
internal enum MoveKind
{
    Word,

    /// <summary>A finished rule, whose last daughter or condition is the move before.</summary>
    Phrase,

    /// <summary>A solution of a condition.</summary>
    Condition,

    /// <summary>Nothing: it begins a rule that has no left corner.</summary>
    Seed,
}

/// <summary>
/// One entry of the run's stack. First it is a corner: a word or phrase that has been found for a goal. Then a rule
/// takes it, and it is that rule's edge. If the edge wants another daughter, it is the goal of the moves above it. Each
/// rule that can take the corner writes over the edge of the one before.
/// </summary>
internal unsafe struct Move
{
    /// <summary>The words that come next, as in <see cref="Shared.RunMasks"/>.</summary>
    public ulong Next;

    /// <summary>The edge that was waiting where the corner starts.</summary>
    public Move* Goal;
    public MoveKind Kind;
    public int Symbol;

    /// <summary>A word's arc, or a phrase's final.</summary>
    public int Row;
    public int End;

    /// <summary>The address of a phrase's fields, or of a condition's own variables.</summary>
    public int Value;

    /// <summary>The transition by which the edge took the corner.</summary>
    public int Transition;

    /// <summary>The edge that was waiting where this edge's rule starts.</summary>
    public Move* Parent;

    /// <summary>The mothers that can begin a daughter which the goal wants.</summary>
    public ulong Link;
    public int State;

    /// <summary>The address of the goal's live variables.</summary>
    public int Kept;

    /// <summary>The lemmas of the edge's head word and function word, where the grammar tests words.</summary>
    public int HeadWord;
    public int FunctionWord;

    /// <summary>Whether the corner is the first thing that its rule has read.</summary>
    public readonly bool BeginsRule => Parent == Goal;
}
