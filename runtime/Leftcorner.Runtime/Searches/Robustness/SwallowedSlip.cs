using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Free text takes anything, so "play jazz in the kitchn" is a sentence, with a long title. This says when a repair is
/// the better guess. It asks much, since the title may be just what was meant: the grammar's own costs must prefer the
/// repair, and one slip must be all that hides a list entry and another known word.
/// </summary>
internal static class SwallowedSlip
{
    private const int FewestWordsFreed = 2;

    /// <summary>Whether the best analysis has free text, and costs more than a slip does.</summary>
    public static bool MayBeIn(Analyses exact, double slipCost)
    {
        var grammar = exact.Request.Grammar;
        return exact.Forest.Words.Any(arc => WordKinds.Is(grammar, arc.Symbol, OpenWordKind.Text))
            && exact.Best().Cost > slipCost;
    }

    public static bool IsShownBy(ParseTree repaired, ParseTree exact)
    {
        if (repaired.Violations is not [{ Kind: ViolationKind.Spelling }] || repaired.Cost + Liberty.Cost >= exact.Cost)
        {
            return false;
        }

        var grammar = exact.Derivation.Grammar;
        var texts = WordsOf(exact).Where(word => WordKinds.Is(grammar, word.Symbol, OpenWordKind.Text)).ToList();
        var freed = WordsOf(repaired)
            .Where(word => WordKinds.IsKnown(grammar, word.Symbol))
            .Where(word => texts.Exists(text => text.Start <= word.Start && word.End <= text.End))
            .ToList();
        return freed.Count >= FewestWordsFreed
            && freed.Exists(word => WordKinds.Is(grammar, word.Symbol, OpenWordKind.List));
    }

    private static IEnumerable<ParseTree> WordsOf(ParseTree root) =>
        root.DescendantsAndSelf().Where(tree => tree.IsWord);
}
