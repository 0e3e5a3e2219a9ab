using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Terms;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds the cheapest phrase of unseen words for each category that has no value of its own, but has values or
/// conditions below it. It runs no condition, since the answer could depend on the call. Those that would be run all
/// hold in one parse and all fail in another, and a cost on which the two agree is sure.
/// </summary>
internal sealed class CategoryProbe(bool hasOpenWords, bool isHopeful) : Leniency
{
    /// <summary>The cost of each category, or null if the values are too many to try.</summary>
    public static unsafe double[]? Costs(Request request, ShortestEndings endings, bool isHopeful)
    {
        var grammar = request.Grammar;
        var table = new PrefixTable();
        var words = new Lattice();
        var steps = new PrefixSteps(table, words);
        var budget = Restriction.TrialBudget(new(ParseLimits.Default, request.Cancellation), arcs: 0, entries: 0);
        var conditions = new CategoryProbe(grammar.FirstOpenWord < grammar.SymbolCount, isHopeful);
        table.Reset(grammar, weighsEntries: true);
        steps.Reset(new(request.Code, words, request.Start, budget) { Leniency = conditions });
        steps.Attach(request.Code, budget);
        steps.AddWildcards();
        steps.Unseen = endings;
        steps.ValueDepth = ValueCopier.AnyDepth;
        for (int category = 0; category < grammar.CategoryCount; category++)
        {
            if (endings.IsWorthProbing(category))
            {
                table.Predict(category);
            }
        }

        try
        {
            steps.Close(mayBegin: null, mayEnd: null);
        }
        catch (ParseLimitException)
        {
            return null;
        }

        // A category with no value has one constituent at most.
        double[] costs = ShortestEndings.Infinities(grammar.CategoryCount);
        for (int entry = 0; entry < table.Entries.Count; entry++)
        {
            if (table.Entries[entry].Key.IsConstituent)
            {
                costs[table.Entries[entry].Key.Category] = table.Costs[entry];
            }
        }

        return costs;
    }

    /// <summary>It assumes at least what <see cref="UnseenConditions"/> does.</summary>
    public override Breach Solve(in Condition condition, int context)
    {
        if (isHopeful || (hasOpenWords && condition.Solutions.ReadsUnboundVariable()))
        {
            condition.Solutions.Assume();
        }

        return default;
    }
}
