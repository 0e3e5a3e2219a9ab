using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// What each preference says about each coordination of one analysis. Conjuncts are judged as this analysis reads them,
/// where <see cref="ConjunctCosts"/> judges them by their cheapest readings.
/// </summary>
internal sealed class TreeCosts
{
    /// <summary>A smaller difference of costs is an error of rounding.</summary>
    private const double Rounding = 1e-9;

    // In the order of the preferences, for each coordination and over all of them.
    private readonly Dictionary<Coordination, PreferenceCost[]> byCoordination = [];
    private readonly double[] totalAmounts = new double[Preferences.Count];
    private readonly double[] totalCosts = new double[Preferences.Count];

    public TreeCosts(CoordinationPass pass, Derivation derivation, List<Coordination> coordinations)
    {
        var budget = derivation.Request.NewBudget();
        var outlines = OutlinesOf(derivation, new Outliner(pass.Grammar, pass.Tables, derivation.Forest), budget);
        var judge = new PairJudge(pass, derivation.Input, derivation.Forest, budget);
        foreach (var coordination in coordinations)
        {
            double[] amounts = AmountsOf(coordination, outlines, judge);
            var costs = new PreferenceCost[amounts.Length];
            for (int i = 0; i < costs.Length; i++)
            {
                costs[i] = new(Preferences.Defaults[i].Name, amounts[i], amounts[i] * pass.Weights[i]);
                totalAmounts[i] += costs[i].Amount;
                totalCosts[i] += costs[i].Cost;
            }

            byCoordination[coordination] = costs;
        }
    }

    /// <summary>A copy, which the caller may keep.</summary>
    public PreferenceCost[] Of(Coordination coordination) => [.. byCoordination[coordination]];

    /// <summary>The preferences for which another analysis pays more than this one, and how much, most first.</summary>
    /// <param name="rival">Null for an analysis without coordinations.</param>
    public PreferenceCost[] AdvantagesOver(TreeCosts? rival)
    {
        List<PreferenceCost> advantages = [];
        for (int i = 0; i < Preferences.Count; i++)
        {
            double amount = (rival?.totalAmounts[i] ?? 0) - totalAmounts[i];
            double cost = (rival?.totalCosts[i] ?? 0) - totalCosts[i];
            if (cost > Rounding)
            {
                advantages.Add(new(Preferences.Defaults[i].Name, amount, cost));
            }
        }

        return [.. advantages.OrderByDescending(advantage => advantage.Cost)];
    }

    /// <summary>
    /// The outline of each choice. They are in post-order, so a stack holds the children of the next.
    /// </summary>
    private static Outline[] OutlinesOf(Derivation derivation, Outliner outliner, Budget budget)
    {
        var outlines = new Outline[derivation.Choices.Length];
        Stack<int> children = [];
        for (int i = 0; i < outlines.Length; i++)
        {
            budget.Spend(1);
            var choice = derivation.Choices[i];
            if (choice.Packed == Node.None)
            {
                outlines[i] = Outliner.OfLeaf(derivation.NodeAt(i));
            }
            else
            {
                var (firstChild, secondChild) = derivation.Forest.ChildrenOf(choice);
                var second = secondChild == Node.None ? default : outlines[children.Pop()];
                var first = firstChild == Node.None ? default : outlines[children.Pop()];
                outlines[i] = outliner.Of(derivation.NodeAt(i), derivation.PackedAt(i), firstChild, first, second);
            }

            children.Push(i);
        }

        return outlines;
    }

    /// <summary>The amount of each preference, summed over the pairs of neighbouring conjuncts.</summary>
    private static double[] AmountsOf(Coordination coordination, Outline[] outlines, PairJudge judge)
    {
        double[] sums = new double[Preferences.Count];
        var first = coordination.Conjuncts[0];
        var left = first;
        foreach (var link in coordination.Links)
        {
            var amounts = judge.Measure(outlines[left.Choice], outlines[link.Choice], link.Node, left == first);
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += amounts[i];
            }

            left = link;
        }

        return sums;
    }
}
