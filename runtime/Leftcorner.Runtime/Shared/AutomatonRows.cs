// The rows that describe each mother's automaton.
// The compiler and the runtime each assign or read only some fields.
#pragma warning disable CS0649

namespace Leftcorner.Shared;

/// <summary>A state's transitions and finals run up to those of the next row.</summary>
internal struct StateRow
{
    public int Mother;
    public int Transitions;

    /// <summary>Where transitions on categories end and those on words begin.</summary>
    public int WordTransitions;
    public int Finals;

    /// <summary>A list of the slots that later steps read. An edge's value holds just these.</summary>
    public int Live;
    public int IsPastHead;
}

/// <summary>Sorted by symbol and then by their label's key.</summary>
internal record struct TransitionRow(int Symbol, int Target, int Label);

[Flags]
internal enum DaughterMarks : ushort
{
    None = 0,
    Head = 1,
    Function = 2,

    /// <summary>A function daughter came earlier, so this head does not give the function word.</summary>
    AfterFunction = 4,

    /// <summary>It follows a <c>&amp;</c>, so it may be written against the daughter before it.</summary>
    Joined = 8,

    /// <summary>It is the first daughter of a join, and can be empty. A twin has <see cref="EmptyAtSeam"/>.</summary>
    BeginsJoin = 16,

    /// <summary>
    /// That daughter where it is empty and inside a written word. The next daughter is not joined to it.
    /// </summary>
    EmptyAtSeam = 32,
}

/// <summary>What a rule says about a daughter or condition, beyond its symbol.</summary>
internal record struct LabelRow
{
    public int Operation;
    public DaughterMarks Marks;

    /// <summary>How far this step departs from its rule's written order. Before format 3 it is 0.</summary>
    public ushort TieCost;
    public TextRow Name;
    public int Key;

    /// <summary>The function-word test of a daughter whose head word is tested too.</summary>
    public int SecondKey;

    /// <summary>The lemma of a word daughter, or 0 if nothing tests it.</summary>
    public int Lemma;

    /// <summary>Where in <see cref="Table.Bits"/> lie the packed features that clash with this daughter.</summary>
    public int Clashes;

    /// <summary>A list of a condition's slots. Those that it is the first to use are complemented.</summary>
    public int Slots;
    public int Place;

    /// <summary>The place of the LP statement that this step breaks.</summary>
    public int Breaks;

    /// <summary>Whether a daughter with this label and a symbol is one that a target or builder means.</summary>
    public readonly bool IsPickedBy(Reference reference, int name, int symbol) =>
        reference switch
        {
            Reference.Label => Name.Length > 0 && Name.Offset == name,
            Reference.UnlabelledSymbol => Name.Length == 0 && symbol == name,
            _ => reference == Reference.Symbol && symbol == name,
        };
}

/// <summary>
/// The end of an ordered rule. Its mother's value is built by an operation or is a constant list of cells. After the
/// mother's fields, the operation builds <c>Extras</c> more for the target to inflect by. <c>Action</c> is the number
/// of a builder, or the list of a target. <c>TieCost</c> is what the transitions have left of the rule's
/// <see cref="LabelRow.TieCost"/>.
/// </summary>
internal record struct FinalRow(double Cost, int Operation, int Value, int Action, ushort Extras, ushort TieCost);

/// <summary>The transitions by which one symbol begins one mother.</summary>
internal record struct StartRow(int Mother, int First, int End);
