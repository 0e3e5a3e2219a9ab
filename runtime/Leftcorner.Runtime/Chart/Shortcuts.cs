using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>A constituent that was set aside for the top of its chain, in a list.</summary>
internal sealed class Shortcut(Link link, int entry, Shortcut? next)
{
    public readonly Link Link = link;
    public readonly int Entry = entry;
    public Shortcut? Next = next;
}

/// <summary>
/// Leo's method, which makes right recursion linear. Where a constituent would finish a long chain of rules, it is set
/// aside, and only the top of the chain enters the chart. When a forest needs that top, the constituent is taken up
/// again and the chart builds the chain as it always does. Nothing inside a chain is of use but through its top, so a
/// reader that goes from the root down never meets an entry that lacks a derivation.
/// Derivations that are built late come in another order, and that order breaks ties. So the chart of an ambiguous
/// sentence is filled once more, without the shortcuts that had to be unfolded.
/// </summary>
internal abstract unsafe class Shortcuts : IChainRules
{
    /// <summary>A chart begins to look for shortcuts only this far into the input.</summary>
    public const int FirstPosition = 128;

    /// <summary>And only once a single position has taken this much work.</summary>
    private const int LeastWork = 64;

    /// <summary>The fewest steps that a shortcut saves. A round of recursion takes at least two.</summary>
    private const int ShortestChain = 32;

    /// <summary>What a link takes, in bytes and in the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    private const int BytesPerLink = 150;
    private const int EntriesPerLink = 3;

    protected readonly GrammarTables Grammar;
    protected readonly Lattice Lattice;
    protected readonly int Start;

    private readonly Chains chains;

    // For each end, the shortcuts taken there, and one for each top that this or the earlier filling has unfolded.
    private readonly Shortcut?[] lastAtEnd;
    private readonly Shortcut?[] neededAtEnd;

    // For each state, its outlook and the position for which that was worked out.
    private readonly int[] outlooks;
    private readonly int[] outlookPositions;

    protected Shortcuts(GrammarTables grammar, Lattice lattice, int start, Shortcuts? earlier)
    {
        Grammar = grammar;
        Lattice = lattice;
        Start = start;
        chains = new(this, start);
        lastAtEnd = new Shortcut?[lattice.Length + 1];
        neededAtEnd = earlier?.neededAtEnd ?? new Shortcut?[lattice.Length + 1];
        outlooks = new int[grammar.StateCount];
        outlookPositions = new int[grammar.StateCount];
    }

    public long Bytes => ((long)chains.Count * BytesPerLink) + (2L * lastAtEnd.Length * sizeof(long));

    /// <summary>Whether the chart has begun to build the chains that it cut short. It then cuts no more.</summary>
    public bool IsUnfolding { get; private set; }

    /// <summary>Where the constituent ends whose chain is being followed.</summary>
    protected int Position { get; private set; }

    /// <summary>
    /// Whether a chart should begin to look for shortcuts, given the work that one position has taken.
    /// </summary>
    public static bool MayPay(int position, long work) => position >= FirstPosition && work >= LeastWork;

    public Outlook OutlookOf(int state)
    {
        if (outlookPositions[state] != Position)
        {
            outlookPositions[state] = Position;
            outlooks[state] = (int)LookAhead(Grammar.States + state);
        }

        return (Outlook)outlooks[state];
    }

    public abstract void AddSuccessors(Link link);

    /// <summary>
    /// Enters the top of a constituent's chain in its place, if that chain is long and has been met before. It never
    /// does at the last position, where a lattice may loop.
    /// </summary>
    protected bool TryTake(in EdgeKey constituent, int entry, Budget budget)
    {
        // Values that grow make every chain a new one. The chart is then left to go as far as its own limit allows.
        bool hasRoom = chains.Count < budget.Limits.ChartSize / EntriesPerLink;
        if (IsUnfolding || !hasRoom || constituent.End == Lattice.Length)
        {
            return false;
        }

        Position = constituent.End;
        var link = chains.Follow(constituent, budget);
        if (SavingOf(link) < ShortestChain || IsNeeded(link.Top))
        {
            return false;
        }

        if (link.Top is not null)
        {
            lastAtEnd[Position] = new(link, entry, lastAtEnd[Position]);
            EnterTop(link.Top.Key with { End = Position }, entry, link.CostToTop);
        }

        return true;
    }

    /// <summary>Removes the shortcuts that led to an entry, and gives them, the earliest first.</summary>
    protected Shortcut? TakeBack(in EdgeKey top)
    {
        var sought = top with { End = 0 };
        Shortcut? taken = null;
        ref var place = ref lastAtEnd[top.End];
        while (place is { } shortcut)
        {
            if (shortcut.Link.Top!.Key.IsSameAs(sought))
            {
                place = shortcut.Next;
                shortcut.Next = taken;
                taken = shortcut;
            }
            else
            {
                place = ref shortcut.Next;
            }
        }

        if (taken is not null)
        {
            IsUnfolding = true;
            neededAtEnd[top.End] = new(taken.Link, taken.Entry, neededAtEnd[top.End]);
        }

        return taken;
    }

    /// <summary>The steps that a shortcut from a link would save.</summary>
    protected virtual int SavingOf(Link link) => link.SavingAt(Position);

    /// <summary>
    /// Puts the top of a constituent's chain in the chart, without the steps between, which have a cost.
    /// </summary>
    protected abstract void EnterTop(in EdgeKey top, int constituent, double cost);

    protected bool IsNullable(int category) => BitSets.RowHas(Grammar.Bits, Grammar.Settings.Nullable, category);

    /// <summary>Whether the next word can follow a category.</summary>
    protected abstract bool MayEnd(int category);

    protected virtual Outlook LookAhead(StateRow* state)
    {
        var onWords = new TransitionRange(state->WordTransitions, state[1].Transitions);
        for (int arc = Lattice.FirstArc(Position); arc < Lattice.FirstArc(Position + 1); arc++)
        {
            int word = Lattice.Arcs[arc].Symbol;
            bool goesOn = !onWords.On(Grammar, word).IsEmpty;
            for (int onGoal = state->Transitions; onGoal < onWords.First && !goesOn; onGoal++)
            {
                goesOn = BitSets.RowHas(Grammar.Bits, Grammar.ClassOf(word).Begins, Grammar.Transitions[onGoal].Symbol);
            }

            if (goesOn)
            {
                return Outlook.GoesOn;
            }
        }

        return state->Finals < state[1].Finals && MayEnd(state->Mother) ? Outlook.Finishes : Outlook.None;
    }

    /// <summary>It takes no notice of values, which each filling numbers in its own way.</summary>
    private bool IsNeeded(Link? top)
    {
        for (var needed = neededAtEnd[Position]; needed is not null; needed = needed.Next)
        {
            if (needed.Link.Top!.Key.Symbol == top?.Key.Symbol && needed.Link.Top.Key.Start == top.Key.Start)
            {
                return true;
            }
        }

        return false;
    }
}
