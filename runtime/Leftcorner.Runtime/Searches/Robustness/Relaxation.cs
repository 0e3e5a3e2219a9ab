using System.Diagnostics;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Constraint relaxation: a chart may break each kind of constraint to which the grammar's <c>relax</c> statements give
/// a finite cost, and a step pays that cost.
/// </summary>
internal sealed unsafe class Relaxation : PricedLeniency
{
    private readonly GrammarTables grammar;
    private readonly Lattice lattice;
    private readonly RelaxationCosts costs;

    // Null unless the lattice has arcs for missing words.
    private readonly BestFirstAgenda? supplying;

    public Relaxation(GrammarTables grammar, Lattice lattice, BestFirstAgenda? supplying)
    {
        this.supplying = supplying;
        this.grammar = grammar;
        this.lattice = lattice;
        costs = grammar.Settings.Relaxations;
        AllowsClashes = IsAllowed(costs.Value);
        AllowsAnyOrder = IsAllowed(costs.Order);
        SparesStrictRules = true;
        ExtraInitialStates = AllowsAnyOrder ? DisorderedStates() : [];
    }

    public static bool IsAllowed(double cost) => cost < double.PositiveInfinity;

    public override Breach Solve(in Condition condition, int context)
    {
        condition.Run();
        if (condition.Solutions.Count > 0 || !IsAllowed(costs.Condition))
        {
            return default;
        }

        condition.Solutions.Assume();
        return Breach.OfCondition;
    }

    public override float PenaltyOf(in Step step)
    {
        if (IsMadeOfMissingWords(step))
        {
            return float.MaxValue;
        }

        float penalty = (float)PenaltyOfRule(step);
        var last = step.Source.Last;
        if (last.IsWord && lattice.Arcs[last.Leaf].Note is RepairNote repair)
        {
            penalty += repair.Penalty;
        }

        return penalty;
    }

    /// <summary>A missing word may complete a phrase, but not be all of one, which would choose its meaning.</summary>
    private bool IsMadeOfMissingWords(in Step step) =>
        supplying is not null
        && step.Key.IsConstituent
        && step.Key.Start == step.Key.End
        && step.Source.First.IsEntry
        && supplying.PenaltyOf(step.Source.First.Entry) > 0;

    private double PenaltyOfRule(in Step step)
    {
        ref readonly var source = ref step.Source;
        if (step.Key.IsConstituent)
        {
            return source.Breach.IsOfOrder ? costs.Order : 0;
        }

        if (source.Breach.IsOfCondition)
        {
            return costs.Condition;
        }

        bool readsDaughter = source.Row != TableFormat.None && !source.Last.IsSolution;
        if (!readsDaughter)
        {
            return 0;
        }

        double ofValues = source.Clashes > 0 ? source.Clashes * costs.Value : 0;
        double ofOrder = grammar.LabelOf(source.Row).Breaks == TableFormat.None ? 0 : costs.Order;
        return ofValues + ofOrder;
    }

    /// <summary>The first states of the orders that break an LP statement.</summary>
    private int[] DisorderedStates()
    {
        List<int> states = [];
        for (int category = 0; category < grammar.CategoryCount; category++)
        {
            int state = grammar.Categories[category].Disordered;
            Debug.Assert(state < grammar.StateCount, "It is a state, or none.");
            if (state != TableFormat.None && !grammar.Has(category, CategoryTraits.Strict))
            {
                states.Add(state);
            }
        }

        return [.. states];
    }
}
