using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>Tells whether an analysis with missing words puts words in the speaker's mouth.</summary>
internal static class Invention
{
    /// <summary>How many analyses are looked at for another that supplies something else.</summary>
    private const int MostRivals = 32;

    /// <summary>
    /// It does if it supplies more words than it knows, or one before a word that could be anything. It does too if
    /// another word would serve as well and mean something else, as "on" and "off" do in "turn the lamp".
    /// </summary>
    /// <param name="analyses">The analyses of a search that may supply words.</param>
    /// <param name="margin">How much dearer a rival may be.</param>
    public static bool IsIn(Analyses analyses, double margin)
    {
        var best = analyses.Best();
        var words = best.DescendantsAndSelf().Where(tree => tree.IsWord).ToList();
        bool suppliesMoreThanItKnows = Supplied(best).Count() > words.Count(word => !word.IsEmpty && IsKnown(word));
        if (suppliesMoreThanItKnows || SuppliesBeforeGuess(words))
        {
            return true;
        }

        var near = analyses.All().Take(MostRivals).TakeWhile(tree => tree.Cost <= best.Cost + margin);
        return near.Any(tree => IsRival(tree, best));
    }

    /// <summary>A word that is supplied has an empty span.</summary>
    private static bool SuppliesBeforeGuess(List<ParseTree> words)
    {
        for (int i = 1; i < words.Count; i++)
        {
            if (words[i - 1].IsEmpty && !words[i].IsEmpty && !IsKnown(words[i]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An unknown word that was taken for a category has that category's symbol.</summary>
    private static bool IsKnown(ParseTree word)
    {
        var grammar = word.Derivation.Grammar;
        return word.Symbol >= grammar.CategoryCount && WordKinds.IsKnown(grammar, word.Symbol);
    }

    private static bool IsRival(ParseTree tree, ParseTree best) =>
        KindsOf(tree).SequenceEqual(KindsOf(best))
        && !Supplied(tree).SequenceEqual(Supplied(best))
        && !MeaningOf(tree).SequenceEqual(MeaningOf(best));

    private static IEnumerable<ViolationKind> KindsOf(ParseTree tree) =>
        tree.Violations.Select(violation => violation.Kind).OrderBy(kind => kind);

    /// <summary>A category's violation has no correction, so its message stands for it.</summary>
    private static IEnumerable<string> Supplied(ParseTree tree) =>
        tree
            .Violations.Where(violation => violation.Kind == ViolationKind.Missing)
            .Select(violation => violation.Message)
            .OrderBy(message => message, StringComparer.Ordinal);

    /// <summary>
    /// All that a builder can see: each phrase with its builder and values, and each label. A phrase with no builder
    /// and no values may be read by its words.
    /// </summary>
    private static IEnumerable<string> MeaningOf(ParseTree root) =>
        root.DescendantsAndSelf()
            .Where(tree => !tree.IsWord || tree.Label is not null)
            .Select(tree => tree.IsWord ? $"{tree.Label} {tree.CorrectedText}" : MeaningOfPhrase(tree))
            .OrderBy(part => part, StringComparer.Ordinal);

    private static string MeaningOfPhrase(ParseTree phrase)
    {
        string values = string.Join(" ", phrase.Arguments.Concat(phrase.Features.Values));
        bool isReadByWords = values.Length == 0 && !phrase.HasOwnBuilder && phrase.Children.All(child => child.IsWord);
        return $"{phrase.Label} {phrase.Symbol} {phrase.Action} {(isReadByWords ? phrase.CorrectedText : values)}";
    }
}
