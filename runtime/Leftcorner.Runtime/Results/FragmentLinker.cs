using Leftcorner.Collections;

namespace Leftcorner.Results;

/// <summary>
/// Makes one dependency tree of a row of fragments. It takes the guide's likeliest arcs that close no cycle, greedily,
/// as Kruskal's algorithm does. Without a guide, every fragment hangs on the longest.
/// </summary>
/// <param name="root">The tree whose daughters are the fragments.</param>
/// <param name="headWords">For each choice, the index of its head word.</param>
/// <param name="words">The dependencies inside the fragments, to which those between them are added.</param>
internal sealed class FragmentLinker(ParseTree root, int[] headWords, Dependency[] words)
{
    private const int NoHead = -1;

    private readonly IAttachments? guide = root.Derivation.Analyses.Attachments;
    private readonly Budget budget = root.Derivation.Request.NewBudget();

    /// <summary>Gives the word that is the root of them all.</summary>
    public int Link()
    {
        var longestFirst = root.Children.OrderByDescending(fragment => fragment.End - fragment.Start);
        int[] unattached = [.. longestFirst.Select(fragment => headWords[fragment.Choice])];
        int top = unattached.OrderBy(word => CostOf(word, NoHead)).First();

        int[] possibleHeads = guide is null ? [top] : [.. Enumerable.Range(0, words.Length)];
        budget.Check((long)unattached.Length * possibleHeads.Length / 2);
        var arcs = from word in unattached where word != top from head in possibleHeads select (Word: word, Head: head);
        var likeliestFirst = arcs.OrderBy(arc => CostOf(arc.Word, arc.Head))
            .ThenBy(arc => Math.Abs(arc.Word - arc.Head));
        foreach (var (word, head) in likeliestFirst)
        {
            if (words[word].Head == 0 && HighestAbove(head) != word)
            {
                words[word] = words[word] with { Head = head + 1 };
            }
        }

        return top;
    }

    private int HighestAbove(int word)
    {
        while (words[word].Head != 0)
        {
            budget.Spend(1);
            word = words[word].Head - 1;
        }

        return word;
    }

    private double CostOf(int dependent, int head)
    {
        budget.ThrowIfCancelled();
        int headEnd = head == NoHead ? 0 : words[head].Word.Node.End;
        return guide?.ReducedCost(words[dependent].Word.Node.End, headEnd) ?? 0;
    }
}
