using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The <see cref="Shortcuts"/> of one filling of a <see cref="PrefixChart"/>. No tree is read from that chart, so they
/// are never unfolded. A top only has to know what its chain costs.
/// </summary>
internal sealed unsafe class PrefixShortcuts(PrefixChart chart)
    : Shortcuts(chart.Request.Grammar, ByStart(chart.Words), chart.Request.Start, earlier: null)
{
    private readonly PrefixTable table = chart.Table;
    private readonly PrefixSteps steps = chart.Steps;

    // For each category, an earlier goal that has all its empty constituents, and how far one has been sought.
    private readonly int?[] goalWithEmpties = new int?[chart.Request.Grammar.CategoryCount];
    private readonly int[] soughtUpTo = new int[chart.Request.Grammar.CategoryCount];

    /// <summary>Says whether a constituent was set aside. None is where the next word may not be the text's.</summary>
    public bool TryTake(int constituent, EdgeKey key)
    {
        if (
            key.Start == key.End
            || key.End >= chart.Words.FirstOpenPosition
            || !TryTake(key, constituent, steps.Budget)
        )
        {
            return false;
        }

        table.NoteShortcut();
        return true;
    }

    public override void AddSuccessors(Link link)
    {
        var key = link.Key with { End = Position };
        int entry = table.AddForMoment(key);
        steps.Followed = link;
        if (key.IsConstituent)
        {
            steps.Complete(entry, key);
        }
        else
        {
            Advance(entry, key);
        }

        steps.Followed = null;
        table.RemoveLast();
    }

    /// <summary>
    /// Even a chain that is new is left out, since a kept chart would otherwise hold one for each word.
    /// </summary>
    protected override int SavingOf(Link link) => link.Length;

    protected override void EnterTop(in EdgeKey top, int constituent, double cost) =>
        table.Add(top, constituent, Child.None, cost);

    protected override bool MayEnd(int category) => chart.Words.MayEnd(Position, category);

    protected override Outlook LookAhead(StateRow* state)
    {
        for (int onGoal = state->Transitions; onGoal < state->WordTransitions; onGoal++)
        {
            int category = Grammar.Transitions[onGoal].Symbol;
            if (IsNullable(category) && (IsSeam(Position) || GoalWithEmpties(category) is null))
            {
                return Outlook.GoesOn;
            }
        }

        return base.LookAhead(state);
    }

    /// <summary>The text's arcs, indexed by the positions that they leave.</summary>
    private static Lattice ByStart(PrefixWords words)
    {
        var lattice = new Lattice();
        lattice.Clear(words.Lattice.Text, words.Lattice.Length);
        foreach (ref var arc in words.Lattice.Arcs.Span)
        {
            lattice.Arcs.Add(arc);
        }

        lattice.Index();
        return lattice;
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
            int category = Grammar.Transitions[next].Symbol;
            int last = IsNullable(category) ? table.Goals[GoalWithEmpties(category)!.Value].LastConstituent : None;
            for (int empty = last; empty != None; empty = table.Entries[empty].Next)
            {
                var here = table.Entries[empty].Key with { Start = Position, End = Position };
                steps.Advance(edge, onCategory, Child.OfEntry(empty), here, cost: 0);
            }

            next = onCategory.End;
        }

        steps.PassConditions(edge, key);
    }

    private bool IsSeam(int position) => chart.Words.Lattice.IsSeam(position);

    /// <summary>
    /// Empty constituents are alike wherever the look-ahead lets them be built, outside written words.
    /// </summary>
    private int? GoalWithEmpties(int category)
    {
        ref int next = ref soughtUpTo[category];
        for (; goalWithEmpties[category] is null && next < table.FirstGoal(Position); next++)
        {
            int position = table.Goals[next].Position;
            if (table.Goals[next].Category == category && chart.Words.MayEnd(position, category) && !IsSeam(position))
            {
                goalWithEmpties[category] = next;
            }
        }

        return goalWithEmpties[category];
    }
}
