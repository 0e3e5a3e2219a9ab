using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Resolves the gapping of one analysis. In "Ann goes to Rome and Bob to Oslo", the gap is restored as "goes", and the
/// remnants "Bob" and "to Oslo" have the counterparts "Ann" and "to Rome".
/// </summary>
internal sealed class Gaps(CoordinationTables tables)
{
    private readonly Dictionary<ParseTree, ParseTree> restored = [];
    private readonly Dictionary<ParseTree, ParseTree> counterparts = [];

    public ParseTree? RestoredAt(ParseTree gap) => restored.TryGetValue(gap, out var word) ? word : null;

    public ParseTree? CounterpartOf(ParseTree remnant) =>
        counterparts.TryGetValue(remnant, out var phrase) ? phrase : null;

    /// <summary>Reads each gapped conjunct against the nearest full one before it.</summary>
    public void Resolve(Coordination coordination, Budget budget)
    {
        var full = coordination.Conjuncts[0];
        foreach (var conjunct in coordination.Conjuncts)
        {
            if (tables.RowOf(conjunct).Role == ConjunctRole.Gapped)
            {
                Restore(conjunct, full, budget);
            }
            else
            {
                full = conjunct;
            }
        }
    }

    /// <summary>A tree and the phrases and words in it that are not empty, the highest first.</summary>
    private static List<ParseTree> BreadthFirst(ParseTree tree, Budget budget)
    {
        List<ParseTree> found = [tree];
        for (int i = 0; i < found.Count; i++)
        {
            budget.Spend(1);
            found.AddRange(found[i].Children.Where(child => !child.IsEmpty));
        }

        return found;
    }

    /// <summary>The first candidate that has the remnant's function word, or else the first of all.</summary>
    private static ParseTree? BestCounterpart(ParseTree remnant, IEnumerable<ParseTree> candidates, Budget budget)
    {
        string? function = remnant.FunctionWord?.Text;
        ParseTree? first = null;
        foreach (var candidate in candidates)
        {
            // Finding its function word goes down its chain of heads.
            budget.Spend(DepthOfHead(candidate));
            if (string.Equals(candidate.FunctionWord?.Text, function, StringComparison.OrdinalIgnoreCase))
            {
                return candidate;
            }

            first ??= candidate;
        }

        return first;
    }

    private static int DepthOfHead(ParseTree phrase)
    {
        int depth = 0;
        for (var head = phrase; head is not null; head = head.Head)
        {
            depth++;
        }

        return depth;
    }

    /// <summary>
    /// Pairs each remnant with a phrase of the full conjunct on the same side of the head: one of its category, with
    /// its function word if there is such a one, as high in the tree as can be, and not already paired.
    /// </summary>
    private void Restore(ParseTree gapped, ParseTree full, Budget budget)
    {
        if (full.HeadWord is not { } head)
        {
            return;
        }

        var unpaired = BreadthFirst(full, budget);
        bool isPastGap = false;
        foreach (var daughter in gapped.Children)
        {
            if (tables.RowOf(daughter).Role == ConjunctRole.Gap)
            {
                restored[daughter] = head;
                isPastGap = true;
                continue;
            }

            budget.Spend(unpaired.Count);
            var candidates = unpaired.Where(phrase => phrase.Symbol == daughter.Symbol && IsOnSameSide(phrase));
            if (BestCounterpart(daughter, candidates, budget) is { } counterpart)
            {
                counterparts[daughter] = counterpart;
                unpaired.RemoveAll(phrase => counterpart.Start <= phrase.Start && phrase.End <= counterpart.End);
            }
        }

        bool IsOnSameSide(ParseTree phrase) => isPastGap ? phrase.Start >= head.End : phrase.End <= head.Start;
    }
}
