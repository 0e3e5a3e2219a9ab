using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The ordered rules of one mother, as a deterministic automaton: each path from its initial state to a final is one.</summary>
internal sealed class Automaton(Category mother, List<State> states)
{
    /// <summary>Stands among live slots for the history that LP constants are checked against.</summary>
    public const int HistorySlot = int.MaxValue;

    public Category Mother => mother;

    /// <summary>The initial state comes first.</summary>
    public List<State> States => states;
}

internal sealed class State(int[] live, bool isPastHead)
{
    /// <summary>Scratch for whichever pass is running, and in the end its row.</summary>
    public int Index { get; set; }

    public List<Transition> Transitions { get; } = [];

    public List<Final> Finals { get; } = [];

    public int[] Live => live;

    public bool IsPastHead => isPastHead;
}

/// <summary>The symbol is null for a condition. <c>Sources</c> is kept only for listing.</summary>
internal readonly record struct Transition(Symbol? Symbol, Label Label, State Target, Source[]? Sources);

/// <summary>The leaf by which one rule's thread of a state leads to its thread of the next.</summary>
internal readonly record struct Source(int From, int To, Leaf Leaf);

/// <summary>What a transition does beyond reading its symbol. Equal labels are one object.</summary>
internal sealed class Label(int index, Element element, DaughterMarks marks, Operation? operation, Location? breaks)
{
    public int Index => index;

    /// <summary>A daughter or condition that has this label. Only its label, tests and lemma are those of all.</summary>
    public Element Element => element;

    public DaughterMarks Marks => marks;

    public Operation? Operation => operation;

    public Location? Breaks => breaks;
}

/// <summary>The end of an ordered rule. Its mother's values come from an operation, from a constant, or from neither if they are all free.</summary>
internal sealed class Final(int index, Rule rule, Operation? operation, Structure? constant, int thread)
{
    /// <summary>Finals that do the same have the same index.</summary>
    public int Index => index;

    /// <summary>The first written rule that gives it.</summary>
    public Rule Rule => rule;

    public Operation? Operation => operation;

    public Structure? Constant => constant;

    /// <summary>That rule's thread, for listing.</summary>
    public int Thread => thread;
}

/// <summary>Work for generated code: unify fields with a structure or run calls, over slots, and then note roles or check guards.</summary>
internal sealed class Operation(
    int index,
    Pattern pattern,
    Role[] roles,
    (Role Earlier, Role Later)[] guards,
    Rule? rule,
    Location location
)
{
    public int Index => index;

    public Pattern Pattern => pattern;

    public Role[] Roles => roles;

    public (Role Earlier, Role Later)[] Guards => guards;

    /// <summary>The first rule that needs it, and the place there.</summary>
    public Rule? Rule => rule;

    public Location Location => location;
}
