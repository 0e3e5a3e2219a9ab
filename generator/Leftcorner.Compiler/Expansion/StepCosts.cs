namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// What each step of an automaton's ID rules costs by <see cref="WrittenOrder"/>. A data-flow analysis over the items
/// finds the daughters that are sure to have come before each, so that no state has to remember them.
/// </summary>
internal sealed class StepCosts(ItemSets items)
{
    private readonly List<Link> links = [];

    /// <summary>How many steps have been added.</summary>
    public int Count => links.Count;

    /// <summary>Each step must leave the start of its rule, or an item that an earlier step leads to.</summary>
    public void Add(in Step step, int nextItem, WrittenOrder order) =>
        links.Add(new(step.Item, nextItem, step.Leaf, order));

    /// <summary>The cost of each step, in the order in which they were added.</summary>
    public List<int> Find(CancellationToken cancellation)
    {
        // For each item and each place of its rule, the fewest daughters written after that place on any path there.
        int[][] comeFromBeyond = new int[items.Count][];
        bool changed = true;
        while (changed)
        {
            cancellation.ThrowIfCancellationRequested();
            changed = false;
            foreach (var link in links)
            {
                changed |= Follow(link, comeFromBeyond);
            }
        }

        return links.ConvertAll(link => link.Order.CostOf(link.Leaf, OwedAfter(link), comeFromBeyond[link.From]));
    }

    private Residual OwedAfter(in Link link) => items[link.To].Progress.Owed;

    /// <summary>Lowers the counts of the item that a link leads to, and says whether any fell.</summary>
    private bool Follow(in Link link, int[][] counts)
    {
        int[] before = counts[link.From] ??= new int[link.Order.Length];
        int[] after = counts[link.To] ??= [.. Enumerable.Repeat(int.MaxValue, before.Length)];
        int ownPlace = link.Leaf.IsCondition ? 0 : link.Order.PlaceOf(link.Leaf, OwedAfter(link));
        bool fell = false;
        for (int place = 0; place < before.Length; place++)
        {
            int count = before[place] + (place < ownPlace ? 1 : 0);
            if (count < after[place])
            {
                after[place] = count;
                fell = true;
            }
        }

        return fell;
    }

    /// <summary>A step from one item of an ID rule to the next.</summary>
    private readonly record struct Link(int From, int To, Leaf Leaf, WrittenOrder Order);
}
