using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Forest.Node;

namespace Leftcorner.Forest;

/// <summary>
/// Marks the part of a <see cref="BitChart"/> that some analysis uses. Marks spread down from the root in one sweep
/// from the latest group to the earliest, since a group is nearly always made after its children.
/// </summary>
internal sealed class UsefulGroups(BitChart chart, Lattice lattice)
{
    /// <summary>The useful groups, in the order in which the sweep has passed them.</summary>
    public Pool<int> Groups = new(64);

    /// <summary>For each group of the chart, its marks.</summary>
    public Pool<Marks> MarksOf = new(256);

    /// <summary>For each arc of the lattice, its number among the useful ones, or none.</summary>
    public Pool<int> NumberOfArc = new(32);
    public int ArcCount;

    /// <summary>How many causes the useful starts of all groups have between them.</summary>
    public long Derivations;

    // The groups whose marks are still to be passed down: a set of those before the sweep, and a stack of the others.
    private Pool<ulong> ahead = new(8);
    private Pool<int> reached = new(32);
    private int sweep;

    public long Bytes => Groups.Bytes + MarksOf.Bytes + NumberOfArc.Bytes + ahead.Bytes + reached.Bytes;

    public void MarkFromRoot(Budget budget)
    {
        Reset();
        MarkGroup(chart.Root, origins: 1);
        for (int word = ahead.Count - 1; word >= 0; word--)
        {
            while (ahead[word] != 0)
            {
                sweep = (word * BitSets.WordBits) + BitSets.Highest(ahead[word]);
                ahead[word] &= ~(1UL << sweep);
                reached.Add(sweep);
                Groups.Add(sweep);
                while (reached.Count > 0)
                {
                    int group = reached.Pop();
                    if (chart.Shortcuts is not null)
                    {
                        chart.Shortcuts.Unfold(group, MarksOf[group].Pending, budget);
                        MarksOf.Extend(chart.Table.Groups.Count - MarksOf.Count);
                    }

                    long derivations = PassDown(group);
                    Derivations += derivations;
                    budget.Spend(derivations);
                }
            }
        }
    }

    private void Reset()
    {
        // Most groups are useless, so only the marks of the last sentence are cleared. All other rows are still zero.
        for (int i = 0; i < Groups.Count; i++)
        {
            MarksOf[Groups[i]] = default;
        }

        // A sweep that was stopped at a limit has left marks ahead of it.
        for (int word = 0; word < ahead.Count; word++)
        {
            for (ulong left = ahead[word]; left != 0; left &= left - 1)
            {
                MarksOf[(word * BitSets.WordBits) + BitSets.Lowest(left)] = default;
            }
        }

        int groups = chart.Table.Groups.Count;
        MarksOf.Count = 0;
        MarksOf.Extend(groups);
        Groups.Count = 0;
        NumberOfArc.Reset(lattice.Arcs.Count, None);
        ArcCount = 0;
        Derivations = 0;
        ahead.Clear((groups / BitSets.WordBits) + 1);
        reached.Count = 0;
        sweep = groups;
    }

    /// <summary>
    /// Passes a group's new marks to its children, and gives the number of derivations that they have.
    /// </summary>
    private long PassDown(int index)
    {
        var table = chart.Table;
        ulong pending = MarksOf[index].Pending;
        MarksOf[index].Pending = 0;

        long derivations = 0;
        int next = table.Groups[index].LastCause;
        while (next != None)
        {
            var (found, origins) = FindCause(next, pending);
            if (found == None)
            {
                break;
            }

            var cause = table.Causes[found];
            next = cause.Next;
            derivations += BitSets.Count(origins);
            Mark(cause.First, origins);
            if (!cause.Second.IsNone)
            {
                Mark(cause.Second, 1UL << table.Groups[cause.First.Entry].End);
            }
        }

        return derivations;
    }

    /// <summary>
    /// The first cause from one on that serves some starts, and which of them. In a long sentence most serve none, and
    /// a loop that calls nothing keeps its place in a register.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Cause, ulong Origins) FindCause(int from, ulong starts)
    {
        var groups = chart.Table.Groups.Items;
        var causes = chart.Table.Causes.Items;
        for (int next = from; next != None; next = causes[next].Next)
        {
            var first = causes[next].First;
            ulong served = first.IsEntry ? groups[first.Entry].Origins : 1UL << lattice.Arcs[first.Leaf].From;
            if ((served & starts) != 0)
            {
                return (next, served & starts);
            }
        }

        return (None, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(Child child, ulong origins)
    {
        if (child.IsEntry)
        {
            MarkGroup(child.Entry, origins);
        }
        else if (NumberOfArc[child.Leaf] == None)
        {
            NumberOfArc[child.Leaf] = ArcCount;
            ArcCount++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkGroup(int group, ulong origins)
    {
        ref var marks = ref MarksOf[group];
        ulong fresh = origins & ~marks.Origins;
        if (fresh == 0)
        {
            return;
        }

        // A group with the same end may have been made later. The sweep has passed it, so it is taken up again.
        if (group < sweep)
        {
            ahead[group >> BitSets.WordShift] |= 1UL << group;
        }
        else if (marks.Pending == 0)
        {
            reached.Add(group);
            if (marks.Origins == 0)
            {
                Groups.Add(group);
            }
        }

        marks.Origins |= fresh;
        marks.Pending |= fresh;
    }

    internal struct Marks
    {
        /// <summary>The starts that some analysis uses.</summary>
        public ulong Origins;

        /// <summary>Those that have not been passed down yet.</summary>
        public ulong Pending;

        /// <summary>The node of the earliest of them, once there is a forest. Those of the others follow it.</summary>
        public int FirstNode;
    }
}
