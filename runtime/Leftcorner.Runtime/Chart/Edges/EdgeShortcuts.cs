using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// The <see cref="Shortcuts"/> of an <see cref="EdgeChart"/>. A chain is followed by the chart's own inference rules,
/// on entries that are in the table just for that moment, so values, conditions and word tests need no special care.
/// </summary>
internal sealed unsafe class EdgeShortcuts(
    EdgeChart chart,
    StepMaker steps,
    GoalTable goals,
    CategoryFilters filters,
    ChartSetup setup,
    Shortcuts? earlier
) : Shortcuts(chart.Grammar, chart.Lattice, chart.Start, earlier)
{
    private readonly Successors successors = new();

    // For each category, its empty constituents, which are alike everywhere, and how far they have been sought.
    private readonly int[]?[] empties = new int[chart.Grammar.CategoryCount][];
    private readonly int[] soughtUpTo = new int[chart.Grammar.CategoryCount];

    /// <summary>
    /// Says whether a constituent was set aside. None is where conditions are solved otherwise than at position 0.
    /// </summary>
    public bool TryTake(int constituent)
    {
        var key = chart[constituent];
        var leniency = setup.Leniency;
        bool isOrdinaryEnd = leniency.ContextAt(key.End) == leniency.ContextAt(0);
        return key.Start < key.End && isOrdinaryEnd && TryTake(key, constituent, chart.Budget);
    }

    /// <summary>Builds the chains that were cut short on the way to an entry.</summary>
    public void Unfold(int entry)
    {
        for (var shortcut = TakeBack(chart[entry]); shortcut is not null; shortcut = shortcut.Next)
        {
            chart.ProcessAgain(shortcut.Entry);
        }
    }

    /// <summary>Fills the chart again, without the shortcuts that have been unfolded.</summary>
    public void Refill() => chart.Fill(setup, earlier: this);

    public override void AddSuccessors(Link link)
    {
        var key = link.Key with { End = Position };
        successors.Link = link;
        var agenda = chart.Divert(successors);
        steps.LooksAhead = false;
        int entry = chart.Table.Entries.Add(new() { Key = key });
        if (key.IsConstituent)
        {
            chart.Use(entry, key, goals.FindOrAdd(key.Start, key.Category));
        }
        else
        {
            Advance(entry, key);
        }

        chart.Table.Entries.Count = entry;
        steps.LooksAhead = true;
        chart.Divert(agenda);
    }

    protected override void EnterTop(in EdgeKey top, int constituent, double cost) => chart.EnqueueWithoutSource(top);

    protected override bool MayEnd(int category) => filters.Has(Position, CategorySet.MayEnd, category);

    protected override Outlook LookAhead(StateRow* state)
    {
        var outlook = base.LookAhead(state);
        for (int onGoal = state->Transitions; onGoal < state->WordTransitions; onGoal++)
        {
            int[]? found = EmptiesOf(Grammar.Transitions[onGoal].Symbol);
            if (found is null)
            {
                return Outlook.GoesOn;
            }

            if (found.Length > 0 && Lattice.IsSeam(Position))
            {
                outlook |= Outlook.AtSeam;
            }
        }

        return outlook;
    }

    /// <summary>Lets an edge finish, read empty daughters and pass conditions.</summary>
    private void Advance(int edge, in EdgeKey key)
    {
        if ((OutlookOf(key.Symbol) & Outlook.Finishes) != 0)
        {
            steps.Finish(edge, key);
        }

        StateRow* state = Grammar.States + key.Symbol;
        int next = state->Transitions;
        while (next < state->WordTransitions)
        {
            var onCategory = new TransitionRange(next, state->WordTransitions).FirstGroup(Grammar);
            foreach (int empty in EmptiesOf(Grammar.Transitions[next].Symbol)!)
            {
                int here = chart.Table.Entries.Add(
                    new() { Key = chart[empty] with { Start = key.End, End = key.End } }
                );
                steps.Advance(edge, onCategory, Child.OfEntry(here));
            }

            next = onCategory.End;
        }

        for (int last = state[1].Transitions - 1; last >= next && IsCondition(last); last--)
        {
            steps.PassCondition(edge, key, last);
        }
    }

    private bool IsCondition(int transition) => Grammar.Transitions[transition].Symbol == TableFormat.Condition;

    /// <summary>A category's empty constituents, or null until the filters have let them be built somewhere.</summary>
    private int[]? EmptiesOf(int category)
    {
        if (!IsNullable(category))
        {
            return [];
        }

        for (ref int at = ref soughtUpTo[category]; empties[category] is null && at < Position; at++)
        {
            if (filters.Has(at, CategorySet.Predicted, category) && filters.Has(at, CategorySet.MayEnd, category))
            {
                empties[category] = EmptiesAt(at, category);
            }
        }

        return empties[category];
    }

    private int[] EmptiesAt(int position, int category)
    {
        var found = new Pool<int>(1);
        int goal = goals.FindOrAdd(position, category);
        for (int entry = goals.Goals[goal].LastConstituent; entry != None; entry = chart.Table.Entries[entry].Next)
        {
            if (chart[entry].End == position)
            {
                found.Add(entry);
            }
        }

        return found.ToArray();
    }

    /// <summary>Hands steps to a link, and keeps them out of the chart.</summary>
    private sealed class Successors : Agenda
    {
        public Link Link = null!;

        public override void Offer(in Step step) => Link.AddSuccessor(step.Key);
    }
}
