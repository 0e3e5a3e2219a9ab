using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// The ordered rules of one mother, as a deterministic automaton. Each path from the initial state to a final is one
/// ordered rule.
/// </summary>
internal sealed class Automaton(Category mother, List<State> states)
{
    /// <summary>
    /// Stands among a state's live slots for the history: the daughters so far that an LP statement with constants may
    /// apply to.
    /// </summary>
    public const int HistorySlot = int.MaxValue;

    public Category Mother => mother;

    /// <summary>The initial state comes first.</summary>
    public List<State> States => states;

    public State Initial => states[0];

    /// <summary>
    /// Gives each state its place in <see cref="States"/> as its index, and returns the strongly connected components
    /// of those indexes, each after all that it leads to.
    /// </summary>
    public List<int[]> NumberAndSortStates()
    {
        for (int i = 0; i < states.Count; i++)
        {
            states[i].Index = i;
        }

        return Graph.Components(states.Count, i => states[i].Transitions.Select(next => next.Target.Index));
    }
}

internal sealed class State(Category mother, int[] liveSlots, bool isPastHead)
{
    /// <summary>Each pass numbers the states as it needs to. The last gives each its row in the tables.</summary>
    public int Index { get; set; }

    public Category Mother => mother;

    public List<Transition> Transitions { get; } = [];

    public List<Final> Finals { get; } = [];

    /// <summary>The slots that later daughters, conditions or the mother read, in rising order.</summary>
    public int[] LiveSlots => liveSlots;

    /// <summary>Whether the head daughter has been read.</summary>
    public bool IsPastHead => isPastHead;
}

/// <summary>
/// Reads a daughter or, if the symbol is null, runs a condition. <c>ItemLinks</c> is empty unless the automaton was
/// built for listing.
/// </summary>
internal readonly record struct Transition(Symbol? Symbol, Label Label, State Target, ItemLink[] ItemLinks)
{
    /// <summary>How far it departs from the written order of its rules. See <see cref="WrittenOrder"/>.</summary>
    public ushort TieCost { get; init; }

    /// <summary>The first of the rules that take it.</summary>
    public required RuleShape Rule { get; init; }

    /// <summary>The symbol as the tables number it.</summary>
    public int SymbolNumber => Symbol?.Index ?? TableFormat.Condition;

    public bool ReadsWord => Symbol is Terminal or OpenWord;
}

/// <summary>The leaf by which a rule's item in one state leads to its item in the next.</summary>
internal readonly record struct ItemLink(int From, int To, Leaf Leaf);

/// <summary>What a transition does beyond reading its symbol. Equal labels are one object.</summary>
internal sealed class Label(int index, Element element, DaughterMarks marks, Operation? operation, Location? breaks)
{
    public int Index => index;

    /// <summary>
    /// The first daughter or condition that has this label. Others share its name, word tests and lemma, but need not
    /// share its symbol.
    /// </summary>
    public Element Element => element;

    public DaughterMarks Marks => marks;

    public Operation? Operation => operation;

    /// <summary>The LP statement that a daughter breaks by coming here, if it breaks one.</summary>
    public Location? Breaks => breaks;
}

/// <summary>
/// The end of an ordered rule. Its mother's values come from an operation, from a constant, or from neither if they are
/// all free.
/// </summary>
internal sealed class Final(int index, Rule rule, Operation? operation, Structure? constant, int item)
{
    /// <summary>Finals that do the same have the same index.</summary>
    public int Index => index;

    /// <summary>The first written rule that gives it.</summary>
    public Rule Rule => rule;

    public Operation? Operation => operation;

    public Structure? Constant => constant;

    /// <summary>The number of that rule's item, from which a listing follows the links back.</summary>
    public int Item => item;

    /// <summary>What shared transitions could not charge for its rule's order. See <see cref="TieCosts"/>.</summary>
    public ushort TieCost { get; private init; }

    public Final WithTieCost(ushort cost) => new(index, rule, operation, constant, item) { TieCost = cost };
}
