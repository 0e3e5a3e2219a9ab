using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// For a category and a position, the edges that want it there and the constituents of it that start there. Whichever
/// comes later finds the others here, so empty rules need no special care and an agenda may choose any order.
/// </summary>
internal sealed class GoalTable
{
    public Pool<Goal> Goals = new(64);
    public Pool<WaitingEdge> WaitingEdges = new(128);

    private HashIndex index = new();
    private Pool<int> lastGoalAt = new(32);

    public long Bytes => Goals.Bytes + WaitingEdges.Bytes + index.Bytes + lastGoalAt.Bytes;

    public void Reset(int positions)
    {
        Goals.Count = 0;
        WaitingEdges.Count = 0;
        index.Clear();
        lastGoalAt.Reset(positions, None);
    }

    /// <summary>The latest goal at a position. The others follow by <see cref="Goal.Next"/>.</summary>
    public int LastAt(int position) => lastGoalAt[position];

    public int FindOrAdd(int position, int category)
    {
        int hash = HashIndex.Hash(position << 12, category);
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (Goals[known].Position == position && Goals[known].Category == category)
            {
                return known;
            }
        }

        int goal = Goals.Add(new(position, category, lastGoalAt[position]));
        lastGoalAt[position] = goal;
        index.Insert(slot, hash, goal);
        return goal;
    }

    public void AddWaitingEdge(int goal, int edge, TransitionRange transitions)
    {
        ref int last = ref Goals[goal].LastWaitingEdge;
        last = WaitingEdges.Add(new(edge, transitions, last));
    }

    internal struct Goal(int position, int category, int next)
    {
        public readonly int Position = position;
        public readonly int Category = category;
        public readonly int Next = next;
        public int LastWaitingEdge = None;

        /// <summary>The others follow by <see cref="Entry.Next"/>.</summary>
        public int LastConstituent = None;
    }

    /// <summary>An edge, with its transitions on the goal's category.</summary>
    internal readonly struct WaitingEdge(int edge, TransitionRange transitions, int next)
    {
        public readonly int Edge = edge;
        public readonly TransitionRange Transitions = transitions;
        public readonly int Next = next;
    }
}
