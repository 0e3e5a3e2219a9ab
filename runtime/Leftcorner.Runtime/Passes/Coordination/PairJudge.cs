using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// A linear model of two neighbouring conjuncts: it measures how far they fall short of each preference, and their cost
/// is the weighted sum. It serves one forest, on one thread.
/// </summary>
internal sealed class PairJudge
{
    // What judging counts for in the budget.
    private const int StepsInPair = 4;
    private const int WordsInStep = 8;

    private readonly CoordinationPass pass;
    private readonly Budget budget;
    private readonly SentenceWords words;
    private readonly WordAlignment alignment;
    private readonly double[] amounts = new double[Preferences.Count];

    // The farthest end that any analysis gives a last link.
    private readonly Dictionary<(int Category, int Start), int> farthestEnds = [];

    public PairJudge(CoordinationPass pass, in Input input, PackedForest forest, Budget budget)
    {
        this.pass = pass;
        this.budget = budget;
        words = new(forest.Words, new WordDescriber(pass.Grammar, pass.Tables, input, budget));
        alignment = new(words, budget);

        budget.Spend(forest.Nodes.Length);
        foreach (ref readonly var node in forest.Nodes.AsSpan())
        {
            if (pass.IsLastLink(node))
            {
                farthestEnds.TryGetValue((node.Symbol, node.Start), out int end);
                farthestEnds[(node.Symbol, node.Start)] = Math.Max(end, node.End);
            }
        }
    }

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => alignment.Size;

    /// <summary>What <see cref="Measure"/> gives, weighted and summed.</summary>
    public double Cost(in Outline left, in Outline right, in Node link, bool leftIsFirst)
    {
        var measured = Measure(left, right, link, leftIsFirst);
        var weights = pass.Weights;
        double cost = 0;
        for (int i = 0; i < measured.Length; i++)
        {
            cost += measured[i] * weights[i];
        }

        return cost;
    }

    /// <summary>The amounts, in the order of <see cref="Preference"/>. The next call overwrites them.</summary>
    /// <param name="left">The earlier conjunct.</param>
    /// <param name="right">The later conjunct.</param>
    /// <param name="link">The link that holds the later conjunct.</param>
    /// <param name="leftIsFirst">Whether the earlier conjunct is the first of its coordination.</param>
    public ReadOnlySpan<double> Measure(in Outline left, in Outline right, in Node link, bool leftIsFirst)
    {
        var row = pass.Tables.RowOf(link.Symbol);
        var pair = new ConjunctPair(words, left, right, row.Level, leftIsFirst);
        int wordsSearched = pair.IsGapped ? pair.LeftWords.Length : 0;
        budget.Spend(StepsInPair + (wordsSearched / WordsInStep));

        Set(Preference.Clause, row.Level != ConjunctLevel.Clause);
        Set(Preference.Word, pair.DistanceFromWords);
        Set(Preference.Near, pair.FirstLength);
        Set(Preference.Reach, row.Role == ConjunctRole.Last ? Shortfall(link, right, pair.RightWords.Length) : 0);
        Set(Preference.Function, pair.FunctionWordDifference);
        Set(Preference.Opening, !pair.SharesOpening);
        Set(Preference.Shape, pair.DiffersInShape);
        Set(Preference.Modifier, pair.ModifierDifference);
        Set(Preference.Head, pair.DiffersInHead);
        Set(Preference.Form, pair.DiffersInForm);
        Set(Preference.Class, pair.HasUnrelatedHeads);
        Set(Preference.List, pair.FollowsPlainList);
        Set(Preference.Comma, pair.NeedlessComma);
        Set(Preference.Scope, pair.CutsScopeShort);
        Set(Preference.Complement, pair.TakesComplementForClause);
        Set(Preference.Gap, pair.GapRemoteness());
        Set(Preference.Balance, pair.Imbalance);

        var resemblance = alignment.Compare(left, right);
        Set(Preference.Similarity, 1 - resemblance.Similarity);
        Set(Preference.Parallel, -resemblance.Surplus);

        // A link without words could be part of a cycle, which must not get cheaper with each turn.
        bool hasJoiningWords = right.Start > link.Start;
        Set(Preference.Separator, hasJoiningWords && !row.HasConjunction ? -1 : 0);
        Set(Preference.Conjunction, hasJoiningWords && row.HasConjunction ? -1 : 0);
        return amounts;
    }

    /// <summary>The log of how many times longer a last conjunct could have been.</summary>
    private double Shortfall(in Node link, in Outline conjunct, int length)
    {
        int longest = words.Between(conjunct.Start, farthestEnds[(link.Symbol, link.Start)]).Length;
        return ConjunctPair.LogOfRatio(longest, length);
    }

    private void Set(Preference preference, bool fallsShort) => Set(preference, fallsShort ? 1 : 0);

    private void Set(Preference preference, double amount) => amounts[(int)preference] = amount;
}
