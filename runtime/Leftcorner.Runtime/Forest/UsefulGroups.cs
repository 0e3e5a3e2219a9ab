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
    /// <summary>The useful groups, in the order in which they were reached.</summary>
    public Pool<int> Groups = new(64);

    /// <summary>For each group of the chart, its marks.</summary>
    public Pool<Marks> MarksOf = new(256);

    /// <summary>For each arc of the lattice, its number among the useful ones, or none.</summary>
    public Pool<int> NumberOfArc = new(32);
    public int ArcCount;

    // The groups that the sweep has reached, and whose marks are still to be passed down.
    private Pool<int> ready = new(32);
    private int sweep;

    public long Bytes => Groups.Bytes + MarksOf.Bytes + NumberOfArc.Bytes + ready.Bytes;

    public void MarkFromRoot(Budget budget)
    {
        Groups.Count = 0;
        ready.Count = 0;
        MarksOf.Clear(chart.Table.Groups.Count);
        NumberOfArc.Reset(lattice.Arcs.Count, None);
        ArcCount = 0;

        sweep = chart.Root;
        MarkGroup(chart.Root, origins: 1);
        for (; sweep >= 0; sweep--)
        {
            if (MarksOf[sweep].Pending == 0)
            {
                continue;
            }

            ready.Add(sweep);
            while (ready.Count > 0)
            {
                budget.Spend(PassDown(ready.Pop()));
            }
        }
    }

    /// <summary>
    /// Passes a group's new marks to its children, and gives the number of derivations that they have.
    /// </summary>
    private long PassDown(int index)
    {
        var groups = chart.Table.Groups.Items;
        var causes = chart.Table.Causes.Items;
        ulong pending = MarksOf[index].Pending;
        MarksOf[index].Pending = 0;

        long derivations = 0;
        for (int next = groups[index].LastCause; next != None; next = causes[next].Next)
        {
            var first = causes[next].First;
            var second = causes[next].Second;
            ulong starts = first.IsEntry ? groups[first.Entry].Origins : 1UL << lattice.Arcs[first.Leaf].From;
            ulong origins = pending & starts;
            if (origins == 0)
            {
                continue;
            }

            derivations += BitSets.Count(origins);
            Mark(first, origins);
            if (!second.IsNone)
            {
                Mark(second, 1UL << groups[first.Entry].End);
            }
        }

        return derivations;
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

        if (marks.Origins == 0)
        {
            Groups.Add(group);
        }

        // A group with the same end may have been made later. The sweep has passed it, so it is taken up again.
        if (group >= sweep && marks.Pending == 0)
        {
            ready.Add(group);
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
