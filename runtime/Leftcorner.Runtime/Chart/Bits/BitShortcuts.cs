using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// The <see cref="Shortcuts"/> of a <see cref="BitChart"/>. A constituent that is set aside loses its bit in its group,
/// and arrives again when its chain is needed.
/// </summary>
internal sealed unsafe class BitShortcuts(
    BitChart chart,
    BitGoals goals,
    GrammarTables grammar,
    Lattice lattice,
    int start,
    Shortcuts? earlier
) : Shortcuts(grammar, lattice, start, earlier)
{
    // The first of each run of groups that have one end and block, as far as the groups have been gone through.
    private HashIndex runs = new();
    private int indexed;
    private Pool<int> reopened = new(16);

    /// <summary>
    /// Sets aside those pending starts of a group that have shortcuts. It stops at the first that has none, so that an
    /// ambiguous sentence still moves many starts in one step.
    /// </summary>
    public void Take(int index, Budget budget)
    {
        ref var groups = ref chart.Table.Groups;
        while (groups[index].Pending != 0)
        {
            ulong origin = 1UL << BitSets.Highest(groups[index].Pending);
            if (!TryTake(KeyOf(groups[index], origin), index, budget))
            {
                return;
            }

            groups[index].Pending &= ~origin;
            groups[index].Origins &= ~origin;
        }
    }

    /// <summary>Builds the chains that were cut short on the way to some starts of a group.</summary>
    public void Unfold(int index, ulong origins, Budget budget)
    {
        var group = chart.Table.Groups[index];
        for (; origins != 0; origins &= origins - 1)
        {
            for (var shortcut = TakeBack(KeyOf(group, origins)); shortcut is not null; shortcut = shortcut.Next)
            {
                chart.Queue.Postpone(ArrivalOf(shortcut.Link.Key));
            }
        }

        if (chart.Queue.OpenBlocks.Count > 0)
        {
            chart.CompleteAgain(group.End, budget);
        }
    }

    /// <summary>Fills the chart again, without the shortcuts that have been unfolded.</summary>
    public void Refill(Budget budget) => chart.Fill(Grammar, Lattice, Start, forForest: true, budget, earlier: this);

    /// <summary>Lets the table find the groups that an earlier end and block have, and no others.</summary>
    public void Reopen(int end, int block)
    {
        var table = chart.Table;
        IndexNewGroups();
        while (reopened.Count > 0)
        {
            table.Close(reopened.Pop());
        }

        int hash = HashOf(end, block);
        int slot = runs.FirstSlot(hash);
        while (runs.Next(hash, ref slot, out int group))
        {
            for (; group < table.Groups.Count && IsIn(group, end, block); group++)
            {
                table.Reopen(group);
                reopened.Add(group);
            }
        }
    }

    public override void AddSuccessors(Link link)
    {
        int start = link.Key.Start;
        if (!link.Key.IsConstituent)
        {
            if (OutlookOf(link.Key.Symbol) == Outlook.Finishes)
            {
                link.AddSuccessor(KeyOf(EdgeKey.SymbolOf(Grammar.States[link.Key.Symbol].Mother), start));
            }

            return;
        }

        int category = link.Key.Category;
        int row = (start >> BitSets.WordShift) * Grammar.CategoryCount;
        ulong origin = 1UL << start;
        StartRow* end = Grammar.Starts + Grammar.StartOffsets[category + 1];
        for (StartRow* rules = Grammar.Starts + Grammar.StartOffsets[category]; rules < end; rules++)
        {
            bool isLinked = BitSets.Has(goals.Predicted.Items, start * Grammar.SetWords, rules->Mother);
            for (int transition = rules->First; isLinked && transition < rules->End; transition++)
            {
                link.AddSuccessor(KeyOf(Grammar.Transitions[transition].Target, start));
            }
        }

        bool isWanted = (goals.Wanted[row + category] & origin) != 0;
        int next = isWanted ? goals.LatestAt(origin, goals.LastGoal[row + category]).LastWaiting : None;
        for (; next != None; next = goals.WaitingEdges[next].Next)
        {
            ref var edges = ref goals.WaitingEdges[next];
            for (ulong origins = edges.Origins; origins != 0; origins &= origins - 1)
            {
                link.AddSuccessor(KeyOf(edges.State, StartOf(edges.Block, origins)));
            }
        }
    }

    protected override void EnterTop(in EdgeKey top, int constituent, double cost)
    {
        var arrival = ArrivalOf(top);
        if (arrival.Block == chart.Table.OpenBlock)
        {
            chart.Table.AddWithoutCause(arrival.State, arrival.Origins);
        }
        else
        {
            chart.Queue.Postpone(arrival);
        }
    }

    protected override bool MayEnd(int category) => chart.Table.MayEnd(category);

    private static int HashOf(int end, int block) => HashIndex.Hash(end, block, 0, 0);

    /// <summary>The earliest of some starts in a block.</summary>
    private static int StartOf(int block, ulong origins) => (block * BitSets.WordBits) + BitSets.Lowest(origins);

    private static EdgeKey KeyOf(int symbol, int start) => new() { Symbol = symbol, Start = start };

    private EdgeKey KeyOf(in Group group, ulong origins)
    {
        int category = group.Symbol - Grammar.StateCount;
        int symbol = category < 0 ? group.Symbol : EdgeKey.SymbolOf(category);
        return KeyOf(symbol, StartOf(group.Block, origins)) with { End = group.End };
    }

    private Arrival ArrivalOf(in EdgeKey key)
    {
        int symbol = key.IsConstituent ? Grammar.StateCount + key.Category : key.Symbol;
        return new(1UL << key.Start, key.Start >> BitSets.WordShift, symbol, None, Child.None, Child.None);
    }

    private bool IsIn(int group, int end, int block) =>
        chart.Table.Groups[group].End == end && chart.Table.Groups[group].Block == block;

    private void IndexNewGroups()
    {
        for (; indexed < chart.Table.Groups.Count; indexed++)
        {
            ref var group = ref chart.Table.Groups[indexed];
            chart.Table.Close(indexed);
            if (indexed == 0 || !IsIn(indexed - 1, group.End, group.Block))
            {
                runs.Add(HashOf(group.End, group.Block), indexed);
            }
        }
    }
}
