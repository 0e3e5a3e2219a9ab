using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Measures how far a step takes an ID rule from the order in which it is written, by counting inversions: the pairs of
/// daughters that come the other way round. Of two analyses of equal cost, the parser puts first the one with fewer.
/// </summary>
/// <remarks>
/// A pair is charged half at each of its daughters: when one comes early, and when the other comes late. So it still
/// shows where one of those steps is shared with a rule that is written in that order. A state does not know whether an
/// optional daughter will come, or whether a repeated one has, and then the other daughter pays both halves.
/// </remarks>
internal sealed class WrittenOrder
{
    private const int HalfInversion = 16;
    private const int Inversion = 2 * HalfInversion;

    /// <summary>What b pays in <c>(a:np), (b:np)</c> for a phrase that a could have had.</summary>
    private const int QueueJump = 1;

    // Both are indexed by leaf. Equal daughters are one leaf with several places.
    private readonly Places[] places;
    private readonly Leaf[][] earlierRivals;

    public WrittenOrder(RuleShape rule, Residuals residuals)
    {
        var copies = rule.Leaves.ToLookup(residuals.StandInFor);
        places = [.. rule.Leaves.Select(leaf => PlacesOf(copies[residuals.StandInFor(leaf)], rule))];
        earlierRivals = [.. rule.Leaves.Select(leaf => EarlierRivalsOf(leaf, rule))];
        var distinct = copies.Select(same => same.Key).Where(leaf => leaf.Symbol is not (null or Terminal));
        HasLookalikes = distinct.GroupBy(leaf => leaf.Symbol).Any(MayShareAPhrase);
    }

    /// <summary>Whether one phrase may fit two daughters, which then tie in most sentences.</summary>
    public bool HasLookalikes { get; }

    /// <summary>How many places the rule has.</summary>
    public int Length => places.Length;

    /// <summary>The earliest place at which a daughter that has just come can be written.</summary>
    public int PlaceOf(Leaf daughter, Residual owed) => RangeOf(daughter, owed).First;

    /// <param name="leaf">The daughter or condition that comes.</param>
    /// <param name="owed">What is owed after it.</param>
    /// <param name="comeFromBeyond">For each place, how many daughters written after it are sure to have come.</param>
    public int CostOf(Leaf leaf, Residual owed, int[] comeFromBeyond)
    {
        if (leaf.IsCondition)
        {
            return 0;
        }

        var (first, last) = RangeOf(leaf, owed);
        int overtaken = owed.Fewest(other => !other.IsCondition && places[other.Index].Last < first);
        int forComingEarly = overtaken * (leaf.Scope.IsRepeated ? Inversion : HalfInversion);
        int forComingLate = comeFromBeyond[last] * (leaf.Scope.IsOptional ? Inversion : HalfInversion);
        bool jumpsQueue = Array.Exists(earlierRivals[leaf.Index], owed.Contains);
        return forComingEarly + forComingLate + (jumpsQueue ? QueueJump : 0);
    }

    /// <summary>
    /// <c>np(nom)</c> and <c>np(acc)</c> seldom tie, and are not worth the edges that more states cost.
    /// </summary>
    private static bool MayShareAPhrase(IEnumerable<Leaf> ofOneSymbol) =>
        ofOneSymbol.Any(first =>
            ofOneSymbol.Any(second => first != second && Pattern.Fits(first.Pattern, second.Pattern) != Fit.Never)
        );

    private static Places PlacesOf(IEnumerable<Leaf> copies, RuleShape rule) =>
        new([.. copies.Select(copy => PlaceInText(copy, rule))], copies.All(copy => copy.Scope == Scope.Top));

    /// <summary>All in a repetition have one place, since <c>&lt;a | b&gt;*</c> gives them no order.</summary>
    private static int PlaceInText(Leaf leaf, RuleShape rule) =>
        leaf.Scope.IsRepeated
            ? rule.Leaves.FindIndex(other => ReferenceEquals(other.Scope.Repetition, leaf.Scope.Repetition))
            : leaf.Index;

    /// <summary>The optional daughters of the same symbol that are written before an optional one.</summary>
    private Leaf[] EarlierRivalsOf(Leaf leaf, RuleShape rule)
    {
        return leaf.Scope.IsOptional ? [.. rule.Leaves.Where(IsEarlierRival)] : [];

        bool IsEarlierRival(Leaf other) =>
            other.Symbol == leaf.Symbol
            && other.Scope.IsOptional
            && places[other.Index].Last < places[leaf.Index].First;
    }

    /// <summary>Where equal daughters are all required, the number still owed tells which one has come.</summary>
    private (int First, int Last) RangeOf(Leaf daughter, Residual owed)
    {
        var own = places[daughter.Index];
        if (own.All.Length == 1 || !own.AreRequired)
        {
            return (own.First, own.Last);
        }

        int place = own.All[own.All.Length - 1 - owed.Fewest(other => other == daughter)];
        return (place, place);
    }

    /// <summary>Where a daughter and those that equal it are written, in rising order.</summary>
    private readonly record struct Places(int[] All, bool AreRequired)
    {
        public int First => All[0];

        public int Last => All[All.Length - 1];
    }
}
