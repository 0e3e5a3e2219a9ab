using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// Checks the LP statements whose sides name values, as in <c>np[case=nom] &lt;&lt; np[case=acc]</c>, which only a
/// parse can decide. A role is one side of such a statement. As a rule reads its daughters it keeps a list of their
/// roles, the latest first. An entry is a role that holds, or a role with the value and pattern that will decide it.
/// </summary>
internal sealed class OrderHistory(TermHeap heap, Unification unification)
{
    /// <summary>Gives the address of a history with a daughter added, if a role applies to it or yet may.</summary>
    public int Add(int history, int role, int value, int pattern)
    {
        var fit = unification.Fits(value, pattern);
        int list = ListAt(history);
        int entry = Cell.Make(Cell.Integer, role);
        if (fit == Fit.Maybe)
        {
            int test = heap.AddPair(heap.Resolve(value), heap.Resolve(pattern));
            entry = heap.AddPair(entry, test);
        }

        bool repeatsLatest = list != Cell.EmptyList && heap.Resolve(TermHeap.HeadOf(list)) == entry;
        if (fit != Fit.No && !repeatsLatest)
        {
            list = heap.AddPair(entry, list);
        }

        return heap.Add(list);
    }

    /// <summary>Whether no daughter in the later role came before one in the earlier role.</summary>
    public bool IsInOrder(int history, int earlier, int later)
    {
        bool earlierFollows = false;
        for (int list = ListAt(history); Cell.IsStructure(list); list = heap.Resolve(TermHeap.TailOf(list)))
        {
            int role = RoleOf(heap.Resolve(TermHeap.HeadOf(list)));
            if (earlierFollows && role == Cell.Make(Cell.Integer, later))
            {
                return false;
            }

            earlierFollows |= role == Cell.Make(Cell.Integer, earlier);
        }

        return true;
    }

    private int ListAt(int history)
    {
        if (history == TableFormat.None)
        {
            return Cell.EmptyList;
        }

        int list = heap.Resolve(history);
        return Cell.IsVariable(list) ? Cell.EmptyList : list;
    }

    /// <summary>The cell of an entry's role, or the empty list if the role does not hold.</summary>
    private int RoleOf(int entry)
    {
        if (!Cell.IsStructure(entry))
        {
            return entry;
        }

        int test = heap.Resolve(TermHeap.TailOf(entry));
        bool holds =
            Cell.IsStructure(test) && unification.Fits(TermHeap.HeadOf(test), TermHeap.TailOf(test)) == Fit.Yes;
        return holds ? heap.Resolve(TermHeap.HeadOf(entry)) : Cell.EmptyList;
    }
}
